#pragma once

#include "decoder/core/geometry.h"

#include <array>
#include <vector>

// Groups of values that several headers can carry.

namespace codeclens::vvc {

/// Sizes are in luma samples, for the chroma tree too.
struct PartitionLimits {
    int minQtSize = 0;
    int maxBtSize = 0;
    int maxTtSize = 0;
    int maxMttDepth = 0;
};

struct Partitioning {
    PartitionLimits intraLuma;
    PartitionLimits intraChroma; ///< Set where the SPS has a dual tree.
    PartitionLimits inter;
};

/// Positions in luma samples: multiples of 8, at most three each way.
struct VirtualBoundaries {
    std::vector<int> x;
    std::vector<int> y;
};

struct DeblockingParameters {
    bool disabled = false;
    std::array<int, 3> betaOffsetDiv2{}; ///< By Component.
    std::array<int, 3> tcOffsetDiv2{};
};

/// For Cb, Cr and joint CbCr.
using ChromaQpOffsets = std::array<int, 3>;

/// As coded: in chroma samples.
struct WindowOffsets {
    int left = 0;
    int right = 0;
    int top = 0;
    int bottom = 0;
};

} // namespace codeclens::vvc
