#pragma once

#include "decoder/core/events.h"
#include "decoder/vvc/prediction/reference_sampler.h"
#include "decoder/vvc/tools.h"

namespace codeclens::vvc {

/// Reports what inter prediction does with the current block, as far as the events' detail asks.
class PredictionRecorder {
public:
    PredictionRecorder(const SliceContext& slice, PictureEvents& events) : slice_(slice), events_(events) {}

    void beginBlock(RecordIndex block) { block_ = block; }
    void noteTool(Tool tool, bool used = true) {
        if (used && events_.detail != Detail::None)
            events_.blocks[block_].tools |= toolBit(tool);
    }
    /// A tool that the block would have used, were its reference not resampled.
    void noteLostToResampling(const Term& tool);
    void noteResampled(const SamplingRequest& request, const std::array<ResampledAxis, 2>& axes);

    void beginBlend(const std::array<MotionInfo, 2>& parts, int partitionIndex);
    void noteBlendMask(Component c, View<const std::uint8_t> mask, Size size);
    /// For luma, with the samples just written.
    void noteBlendSamples(const std::array<View<const Prediction>, 2>& predictions, Target blended);
    /// Any luma residual of the current block; it is kept if the block is a blend.
    void noteResidual(const Rect& area, const Residual* residual);

private:
    const SliceContext& slice_;
    PictureEvents& events_;
    RecordIndex block_ = 0;
};

} // namespace codeclens::vvc
