#pragma once

#include "decoder/avs3/motion/affine_motion.h"
#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// The prediction of an affine block from one list.
class AffinePredictor {
public:
    AffinePredictor(const PictureState& state, const Rect& area, const AffineModel& model, int list, int subblockSize,
                    View<const Point> vectors);

    /// Whether luma samples are corrected towards their own vectors.
    [[nodiscard]] bool correctsSamples() const { return correctsX_ || correctsY_; }
    void predict(Component c, ReferenceSampler& sampler, View<Sample> out) const;

private:
    [[nodiscard]] Point deviation(Point quarterSamples) const;
    [[nodiscard]] Rect footprint(Component c) const;
    void predictSubblocks(Component c, View<const Point> vectors, ReferenceSampler& sampler, View<Sample> out) const;
    void predictCorrected(Point subblock, ReferenceSampler& sampler, View<Sample> out) const;

    const Frame& reference_;
    Rect area_;
    AffineField field_;
    int size_;
    View<const Point> vectors_;
    bool correctsX_ = false;
    bool correctsY_ = false;
};

} // namespace codeclens::avs3
