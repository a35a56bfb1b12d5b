#pragma once

#include "decoder/core/stages.h"
#include "decoder/vvc/picture/picture_state.h"
#include "decoder/vvc/prediction/block_copy_buffer.h"
#include "decoder/vvc/prediction/inter_prediction.h"
#include "decoder/vvc/prediction/intra_prediction.h"
#include "decoder/vvc/transform/residual_builder.h"

namespace codeclens::vvc {

/// Prediction plus residual, for the CTUs of one slice in decode order.
class SliceReconstructor {
public:
    SliceReconstructor(const PictureState& state, int sliceIndex);

    void reconstructCtu(Point position);

private:
    void reconstructUnit(RecordIndex index);
    void copyBlock(const CodingUnit& cu, Point vector);
    void addIntraToInter(const CodingUnit& cu);
    void reconstructTransformUnit(const CodingUnit& cu, RecordIndex index);
    void predictLumaIntra(const CodingUnit& cu, const TransformUnit& tu, RecordIndex index);
    void predictChromaIntra(const CodingUnit& cu, const TransformUnit& tu, RecordIndex index);
    /// Returns, by Component, which residuals there are.
    std::array<bool, 3> buildChromaResiduals(const TransformUnit& tu, int count);
    void addResidual(const CodingUnit& cu, Component c, const Rect& lumaArea);
    void recordPrediction(Channel channel, const Rect& lumaArea) const;
    void recordResidual(TransformStep step, Component c, const Rect& lumaArea) const;

    [[nodiscard]] IntraBlock intraBlock(const CodingUnit& cu, Component c, const Rect& lumaArea,
                                        RecordIndex decodedUnits) const;
    [[nodiscard]] View<Sample> samplesAt(Component c, const Rect& lumaArea) const;

    const PictureState& state_;
    const SliceContext& slice_;
    const CodedBlocks& blocks_;
    Frame& frame_;
    PictureStages* stages_;
    const LumaMapping* lumaMapping_;
    TemporalPredictor temporal_;
    PredictionRecorder recorder_;
    InterPredictor inter_;
    Neighbourhood neighbourhood_;
    std::optional<BlockCopyBuffer> copyBuffer_;
    Rect scaledUnit_; ///< The pipeline unit that `chromaScale_` holds for.
    int chromaScale_ = 0;
    alignas(32) std::array<ResidualBlock, 3> residuals_{};
};

} // namespace codeclens::vvc
