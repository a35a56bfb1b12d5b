#pragma once

#include "decoder/vvc/motion/block_context.h"

namespace codeclens::vvc {

/// What prediction needs of a block beside the motion field.
struct BlockMotion {
    /// The block's motion, or those of the two GPM parts. Unset for sub-block motion.
    std::array<MotionInfo, 2> parts;
    const AffineMotion* affine = nullptr;
};

/// Turns the motion syntax of a picture's blocks into motion, in decode order.
class MotionDeriver {
public:
    MotionDeriver(const CodedBlocks& blocks, PictureEvents& events);

    /// At the start of each CTU row of a tile.
    void forgetHistory();
    BlockMotion derive(const SliceContext& slice, const Neighbourhood& neighbourhood, const TemporalPredictor& temporal,
                       RecordIndex codingUnit);
    [[nodiscard]] const MotionField& field() const { return field_; }

private:
    BlockMotion deriveAndStore(const BlockContext& block);
    RecordRange recordHistory(const MotionHistory& history);
    void recordMotion(const SliceContext& slice, RecordIndex codingUnit, const BlockMotion& motion);

    const CodedBlocks& blocks_;
    PictureEvents& events_;
    MotionField field_;
    std::vector<AffineMotion> affineMotions_;
    MotionHistory interHistory_;
    MotionHistory ibcHistory_;
};

} // namespace codeclens::vvc
