#pragma once

#include "decoder/core/headers/buffer_parameters.h"

namespace codeclens::vvc {

DpbParameters parseDpbParameters(SyntaxReader& in, int maxSublayersMinus1, bool sublayerInfo);

} // namespace codeclens::vvc
