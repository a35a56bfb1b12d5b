#pragma once

#include "decoder/core/math.h"
#include "decoder/vvc/picture/coding_unit.h"

namespace codeclens::vvc {

/// In an oblong block, the directions beyond its diagonal give way to wide angles at the other end (8.4.5.2.7).
constexpr int wideAngleMode(int mode, Size block) {
    const int ratio = floorLog2(std::max(block.w, block.h)) - floorLog2(std::min(block.w, block.h));
    const int replaced = ratio > 1 ? 6 + 2 * ratio : 6;
    if (block.w > block.h && mode >= intra_mode::kFirstAngular && mode < intra_mode::kFirstAngular + replaced)
        return mode + 65;
    if (block.h > block.w && mode <= intra_mode::kLastAngular && mode > intra_mode::kLastAngular - replaced)
        return mode - 67;
    return mode;
}

/// intraPredAngle: the shift along the reference line, in 1/32 sample, for each line of distance from it.
constexpr int intraAngle(int wideMode) {
    constexpr std::array<std::int16_t, 31> kTangents{0,  1,  2,  3,   4,   6,   8,   10,  12, 14, 16,
                                                     18, 20, 23, 26,  29,  32,  35,  39,  45, 51, 57,
                                                     64, 73, 86, 102, 128, 171, 256, 341, 512};
    // Negative modes continue below mode 2, skipping the numbers of planar and DC.
    const int continuous = wideMode < 0 ? wideMode + 2 : wideMode;
    const int step =
        wideMode >= intra_mode::kDiagonal ? wideMode - intra_mode::kVertical : intra_mode::kHorizontal - continuous;
    return step < 0 ? -kTangents[-step] : kTangents[step];
}

/// mipSizeId
constexpr int matrixSizeId(Size block) {
    if (block == Size{4, 4})
        return 0;
    return std::min(block.w, block.h) == 4 || block == Size{8, 8} ? 1 : 2;
}

} // namespace codeclens::vvc
