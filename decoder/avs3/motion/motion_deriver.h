#pragma once

#include "decoder/avs3/motion/affine_motion.h"
#include "decoder/avs3/motion/awp_candidates.h"
#include "decoder/avs3/prediction/angular_mask.h"

namespace codeclens::avs3 {

/// How a block is to be predicted, beyond what the motion field holds.
struct BlockMotion {
    struct Blend {
        AwpMotion motion;
        int maskIndex = 0;
        AngularMask mask;
    };

    Size subblock; ///< The pieces that have one motion each.
    bool refinable = false;
    std::optional<AffineModel> affine;
    std::array<View<const Point>, 2> affineVectors; ///< By list and sub-block. Valid until the next block.
    std::optional<Blend> blend;
};

/// Derives the motion of a picture's blocks, in decode order.
class MotionDeriver {
public:
    MotionDeriver(const CodedBlocks& blocks, const ReferencePictures& references, PictureEvents& events);

    [[nodiscard]] const MotionField& field() const { return field_; }
    /// At the start of each CTU row of a patch.
    void clearHistory() { history_.clear(); }
    /// For an inter block with luma.
    BlockMotion derive(RecordIndex index, const Rect& patch);
    /// Once the CTU is complete.
    void keepCollocated(const Rect& ctu, CollocatedField& kept) const;

private:
    BlockMotion deriveCandidate(const BlockContext& block, const MotionSyntax& syntax);
    BlockMotion deriveAffine(const BlockContext& block, const AffineModel& model);
    BlockMotion deriveAwp(const BlockContext& block, const MotionSyntax& syntax);
    BlockMotion storeUniform(const BlockContext& block, const MotionSyntax& syntax, MotionInfo motion);
    void noteTool(RecordIndex index, Tool tool);
    void recordMotion(RecordIndex index, const Rect& area, Size subblock);
    RecordRange recordHistory();

    const CodedBlocks& blocks_;
    const ReferencePictures& references_;
    PictureEvents& events_;
    MotionField field_;
    std::vector<MotionInfo> history_;
    std::vector<std::uint8_t> cornerCounts_; ///< By coding unit.
    std::array<std::array<Point, kMostAffineSubblocks>, 2> affineVectors_;
    bool bandwidthExceeded_ = false;
};

} // namespace codeclens::avs3
