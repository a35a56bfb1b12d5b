#pragma once

#include "decoder/vvc/motion/motion_info.h"

namespace codeclens::vvc {

/// The motion at a block's top-left, top-right and, with three points, bottom-left corner.
struct AffineMotion {
    std::array<MotionInfo, 3> points; ///< All have the same references; the first has the BCW index.
    int pointCount = 0;               ///< 0 for a block that is not affine.
};

inline Candidate asCandidate(const AffineMotion& motion) {
    return {.points = {motion.points[0], motion.points[1], motion.points[2]},
            .pointCount = std::uint8_t(motion.pointCount)};
}

/// One list's vector as a linear function of the position in a block.
struct AffineModel {
    static constexpr int kPrecision = 7;

    AffineModel(const AffineMotion& motion, int list, Size block);

    /// The position is relative to the block's corner, and may lie outside it.
    [[nodiscard]] Point at(Point position) const;
    /// Whether the sub-blocks would spread over too large a reference area, so that they all take one vector.
    [[nodiscard]] bool exceedsBandwidth(bool bi) const;

    Point origin;
    Point perColumn; ///< In 1/(1 << kPrecision) of a vector unit, like `perRow`.
    Point perRow;
};

/// Gives each 4x4 of an affine block its motion (8.5.5.9).
void storeAffineMotion(const AffineMotion& motion, const Rect& area, MotionField& field);

} // namespace codeclens::vvc
