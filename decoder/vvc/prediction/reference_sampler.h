#pragma once

#include "decoder/vvc/kernels/kernels.h"
#include "decoder/vvc/picture/reference_picture.h"

namespace codeclens::vvc {

class PredictionRecorder;

/// What to predict from one list of a motion.
struct SamplingRequest {
    const MotionInfo& motion;
    int list;
    Component component;
    Rect area;           ///< In luma samples.
    bool affine = false; ///< A 4x4 of an affine block, which has shorter luma filters.
    /// Also writes a ring of the nearest whole samples around the prediction, for optical flow.
    bool border = false;
    /// After DMVR: the vector before refinement. Only the samples that it would have needed are read.
    std::optional<Point> unrefined{};
};

/// Where a block's samples lie in a resampled reference, along one axis, in 1/1024 sample.
struct ResampledAxis {
    int start;
    int step;
    int filterStrength; ///< 0 up to a ratio of 1.25, 1 up to 1.75, and 2 above.
};

/// Fractional sample interpolation (8.5.6.3), with all its ways of handling the reference's edges.
class ReferenceSampler {
public:
    ReferenceSampler(const SliceContext& slice, const ResolvedReferences& references, PredictionRecorder& recorder)
        : slice_(slice), references_(references), recorder_(recorder) {}

    void predict(const SamplingRequest& request, View<Prediction> out);
    /// The same, rounded to samples, from a reference that is not resampled.
    void predictSamples(const SamplingRequest& request, Target target);
    /// The samples of an area of a reference, given in the component's samples. Valid until the next call.
    View<const Sample> window(const SamplingRequest& request, const Rect& wanted, const Rect& limit);

    [[nodiscard]] bool isResampled(const MotionInfo& motion, int list) const {
        return motion.uses(list) && slice_.reference(list, motion.reference[list]).rprConstraintsActive;
    }

private:
    struct Source {
        View<const Sample> samples;
        dsp::InterpolationTaps taps;
        Point phase;
    };

    Source locate(const SamplingRequest& request);
    [[nodiscard]] std::array<ResampledAxis, 2> resampledAxes(const SamplingRequest& request) const;
    void predictResampled(const SamplingRequest& request, View<Prediction> out);

    const SliceContext& slice_;
    const ResolvedReferences& references_;
    PredictionRecorder& recorder_;
    std::vector<Sample> padded_;
    std::vector<Prediction> resampledRows_;
};

} // namespace codeclens::vvc
