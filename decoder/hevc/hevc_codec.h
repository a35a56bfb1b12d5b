#pragma once

#include "decoder/core/codec.h"

namespace codeclens::hevc {

const Codec& codec();

} // namespace codeclens::hevc
