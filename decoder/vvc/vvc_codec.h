#pragma once

#include "decoder/core/codec.h"

namespace codeclens::vvc {

/// H.266/VVC, version 1.
const Codec& codec();

} // namespace codeclens::vvc
