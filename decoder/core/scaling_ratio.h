#pragma once

#include "decoder/core/geometry.h"

#include <climits>
#include <cstdint>

namespace codeclens {

/// A ratio of 1:1 in fixed point.
inline constexpr int kUnitRatio = 1 << 14;

/// ((reference << 14) + (current >> 1)) / current, for one side of two scaling windows.
constexpr int scalingRatio(std::int64_t reference, std::int64_t current) {
    return int(
        std::min<std::int64_t>((reference * kUnitRatio + current / 2) / std::max<std::int64_t>(current, 1), INT_MAX));
}

} // namespace codeclens
