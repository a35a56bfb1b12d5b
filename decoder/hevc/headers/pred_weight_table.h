#pragma once

#include "decoder/core/headers/prediction_weights.h"

namespace codeclens::hevc {

/// The standard allows 15, and encoders are known to write 16.
inline constexpr int kMaxActiveReferences = 16;

} // namespace codeclens::hevc
