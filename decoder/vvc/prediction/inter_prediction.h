#pragma once

#include "decoder/vvc/motion/motion_deriver.h"
#include "decoder/vvc/prediction/prediction_recorder.h"

namespace codeclens::vvc {

/// Predicts the inter blocks of one slice (8.5.6, 8.5.7) into the picture, and leaves their motion for later pictures.
class InterPredictor {
public:
    InterPredictor(const SliceContext& slice, const ResolvedReferences& references, const MotionField& field,
                   ReferencePicture& picture, PredictionRecorder& recorder);

    void predict(const CodingUnit& cu, const MotionSyntax& syntax, const BlockMotion& motion);

private:
    static constexpr int kMaxBlockSize = 128;
    /// Leaves room for a border, and keeps rows aligned.
    static constexpr int kMargin = 16;
    static constexpr int kStride = kMaxBlockSize + kMargin;

    [[nodiscard]] View<Prediction> buffer(int list) { return {buffers_[list].data() + kStride + kMargin, kStride}; }
    [[nodiscard]] Target targetOf(Component c, const Rect& area) const;
    [[nodiscard]] bool isSymmetricBi(const CodingUnit& cu, const MotionInfo& motion) const;
    [[nodiscard]] std::optional<Weighting> weightingOf(const MotionInfo& motion, Component c) const;

    void predictWhole(const CodingUnit& cu, const MotionSyntax& syntax, MotionInfo motion);
    void predictPlain(const MotionInfo& motion, const Rect& area);
    void predictRefined(const MotionInfo& motion, const Rect& area, bool dmvr, bool bdof);
    void predictSubblocks(const Rect& area);
    void predictAffine(const AffineMotion& affine, const Rect& area);
    void predictAffineLuma(const AffineMotion& affine, int list, const Rect& area);
    void predictAffineChroma(Component c, int list, const Rect& area);
    void predictGpm(const std::array<MotionInfo, 2>& parts, int partitionIndex, const Rect& area);
    /// Turns the buffers of the lists that a motion uses into samples.
    void combine(const MotionInfo& motion, Component c, const Rect& area);
    void noteTools(const MotionInfo& motion);
    void keepStoredMotion(const Rect& area);

    const SliceContext& slice_;
    const MotionField& field_;
    ReferencePicture& picture_;
    PredictionRecorder& recorder_;
    ReferenceSampler sampler_;
    std::array<std::vector<Prediction>, 2> buffers_;
};

} // namespace codeclens::vvc
