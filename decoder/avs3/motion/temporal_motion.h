#pragma once

#include "decoder/avs3/motion/block_context.h"

namespace codeclens::avs3 {

/// Enhanced temporal prediction: each 8x8 takes the motion of a block of the collocated picture, which can be
/// displaced by 8 samples within the CTU.
class TemporalBlock {
public:
    TemporalBlock(const BlockContext& block, int candidate);

    /// For the 8x8 with this corner, relative to the block.
    [[nodiscard]] MotionInfo motionAt(Point corner) const;

private:
    [[nodiscard]] MotionInfo collocatedAt(Point p) const;
    [[nodiscard]] bool changesMotion(Point displacement) const;

    const BlockContext& block_;
    Rect ctu_;
    Rect source_;
    MotionInfo fallback_;
};

} // namespace codeclens::avs3
