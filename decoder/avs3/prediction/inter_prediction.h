#pragma once

#include "decoder/avs3/motion/motion_deriver.h"
#include "decoder/avs3/prediction/blender.h"
#include "decoder/avs3/prediction/motion_refinement.h"

namespace codeclens::avs3 {

/// Writes the prediction of inter blocks into the picture.
class InterPredictor {
public:
    InterPredictor(const PictureState& state, const MotionField& field, Blender& blender)
        : state_(state), field_(field), blender_(blender) {}

    void predict(RecordIndex index, const BlockMotion& motion, const Neighbourhood& neighbours);
    /// For a chroma-only block, which takes the motion of its last luma samples.
    void predictChroma(const CodingUnit& cu);

private:
    struct Options {
        bool refine = false;
        bool flow = false;
    };

    void predictTranslation(const CodingUnit& cu, const Rect& area, const MotionInfo& motion, Options options);
    void predictPair(const CodingUnit& cu, const Rect& area, const MotionInfo& motion,
                     const std::array<ReadVectors, 2>& vectors, bool flow);
    void predictAffine(const CodingUnit& cu, const BlockMotion& motion);
    void predictBlend(const CodingUnit& cu, const MotionSyntax& syntax, const BlockMotion::Blend& blend);
    void adjustToBorder(const CodingUnit& cu, const MotionSyntax& syntax, Size subblock,
                        const Neighbourhood& neighbours) const;
    void applyLean(Lean lean, Samples first, Samples second, Target target) const;

    const PictureState& state_;
    const MotionField& field_;
    Blender& blender_;
    RecordIndex block_ = 0;
    std::array<ReferenceSampler, 2> samplers_;
    std::array<Scratch<Sample>, 2> predictions_;
    std::array<Scratch<Signed>, 2> gradientsX_;
    std::array<Scratch<Signed>, 2> gradientsY_;
};

} // namespace codeclens::avs3
