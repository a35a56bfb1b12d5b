#pragma once

#include "decoder/core/frame.h"

namespace codeclens {
class SyntaxReader;
}

namespace codeclens::hevc {

struct ScalingMatrix {
    /// In raster order: the first 16 for a 4x4 block, else 8x8 values that are repeated to fill the block.
    std::array<std::uint8_t, 64> values{};
    std::uint8_t dc = 16; ///< The factor at (0, 0), whatever the size.
};

/// By log2 of the block size less 2, and by matrixId: the Component, plus 3 for an inter block. All 24 are filled in.
using ScalingLists = std::array<std::array<ScalingMatrix, 6>, 4>;

[[nodiscard]] const ScalingLists& defaultScalingLists();
ScalingLists parseScalingListData(SyntaxReader& in);

} // namespace codeclens::hevc
