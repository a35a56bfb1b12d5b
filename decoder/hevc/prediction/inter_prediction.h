#pragma once

#include "decoder/core/kernels/kernels.h"
#include "decoder/hevc/picture/slice_context.h"

namespace codeclens::hevc {

/// 8.5.3.3
class InterPredictor {
public:
    InterPredictor(Frame& frame, ComponentDepths depths) : frame_(frame), format_(frame.format()), depths_(depths) {}

    /// Returns whether it used explicit weights.
    bool predict(const SliceContext& slice, const Rect& area, const MotionInfo& motion);

private:
    static constexpr int kMaxSize = 64;
    static constexpr int kWindowSide = kMaxSize + 8;

    /// Where one list predicts a block of one component from.
    struct Source {
        dsp::Samples samples;
        dsp::InterpolationTaps taps;
    };

    Source locate(const Frame& reference, Component c, const Rect& block, Vector vector, int list);
    View<const dsp::Prediction> interpolate(const Source& source, Component c, Size size, int list);

    Frame& frame_;
    FrameFormat format_;
    ComponentDepths depths_;
    /// By list: a reference's samples where they reach beyond the picture, and the prediction.
    std::array<std::array<Sample, std::size_t{kWindowSide} * kWindowSide>, 2> windows_;
    alignas(32) std::array<std::array<dsp::Prediction, std::size_t{kMaxSize} * kMaxSize>, 2> predictions_;
};

} // namespace codeclens::hevc
