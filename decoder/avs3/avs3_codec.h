#pragma once

#include "decoder/core/codec.h"

namespace codeclens::avs3 {

[[nodiscard]] const Codec& codec();

} // namespace codeclens::avs3
