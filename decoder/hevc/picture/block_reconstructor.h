#pragma once

#include "decoder/hevc/prediction/inter_prediction.h"
#include "decoder/hevc/transform/residual_builder.h"

namespace codeclens::hevc {

/// Derives motion, predicts and adds residuals, a CTU at a time in decode order.
class BlockReconstructor {
public:
    explicit BlockReconstructor(PictureState& state)
        : state_(state), inter_(state.picture.frame, state.blocks.layout.depths), residuals_(state) {}

    void reconstructCtu(const SliceContext& slice, Point position);

private:
    void predictInter(const SliceContext& slice, const Neighbourhood& neighbourhood, RecordIndex block);
    void store(const SliceContext& slice, const Rect& area, const PlacedMotion& placed);
    void placePcmSamples(const CodingUnit& cu) const;

    PictureState& state_;
    InterPredictor inter_;
    ResidualBuilder residuals_;
};

} // namespace codeclens::hevc
