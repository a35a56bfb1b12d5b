#pragma once

#include "decoder/avs3/motion/angular_motion.h"

namespace codeclens::avs3 {

struct DirectCandidate {
    MotionInfo motion; ///< Where it varies across the block, that of the first 8x8.
    std::optional<AngularMotion::Direction> angle;
    bool byQuarters = false; ///< SbTMVP: each quarter takes the collocated motion at its outer corner.
};

[[nodiscard]] constexpr Size quarterOf(const Rect& block) {
    return {block.w / 2, block.h / 2};
}
/// For the quarter with this corner, relative to the block.
[[nodiscard]] MotionInfo quarterMotion(const BlockContext& block, Point corner, const MotionInfo& fallback);

/// An entry of the skip and direct list.
[[nodiscard]] DirectCandidate directCandidate(const BlockContext& block, int index);
/// For MotionCoding::Umve.
[[nodiscard]] MotionInfo movedCandidate(const BlockContext& block, const MotionSyntax& syntax);

} // namespace codeclens::avs3
