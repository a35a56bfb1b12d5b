#pragma once

#include "decoder/avs3/motion/affine_motion.h"
#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// The prediction of an affine block from one list.
class AffinePredictor {
public:
    AffinePredictor(const PictureState& state, const Rect& area, const AffineModel& model, int list, int subblockSize);

    /// Whether luma samples are corrected towards their own vectors.
    [[nodiscard]] bool correctsSamples() const { return correctsX_ || correctsY_; }
    void predict(Component c, ReferenceSampler& sampler, View<Sample> out) const;

private:
    [[nodiscard]] Point vectorOf(Point subblock) const { return field_.at(field_.anchorOf(subblock, size_)); }
    [[nodiscard]] Point deviation(Point quarterSamples) const;
    void predictCorrected(Point subblock, ReferenceSampler& sampler, View<Sample> out) const;

    const Frame& reference_;
    Rect area_;
    AffineField field_;
    int size_;
    bool correctsX_ = false;
    bool correctsY_ = false;
};

} // namespace codeclens::avs3
