#pragma once

#include "decoder/avs3/prediction/block_border.h"
#include "decoder/avs3/prediction/block_copy.h"
#include "decoder/avs3/prediction/inter_prediction.h"
#include "decoder/avs3/transform/residual_builder.h"

namespace codeclens::avs3 {

/// Predicts the blocks of a picture and adds their residuals. It is too large for the stack.
class BlockReconstructor {
public:
    BlockReconstructor(const PictureState& state, MotionDeriver& motion)
        : state_(state), motion_(motion), blender_(state), inter_(state, motion.field(), blender_), copier_(state),
          residuals_(state) {}

    /// In decode order.
    void reconstructCtu(int address);

private:
    void reconstructBlock(RecordIndex index, const Rect& patch);
    void predictIntraLuma(RecordIndex index, const Rect& area, int part, const Neighbourhood& neighbours);
    void predictIntraChroma(const CodingUnit& cu, Component c, const Neighbourhood& neighbours);
    [[nodiscard]] AngularMask sawpMaskOf(const CodingUnit& cu, int maskIndex) const;
    void predictSawp(const CodingUnit& cu, Component c, const BlockBorder& border, const AngularMask& mask);
    void storeRawSamples(const TransformBlock& block) const;
    void recordPrediction(Component c, const Rect& lumaArea) const;

    const PictureState& state_;
    MotionDeriver& motion_;
    Blender blender_;
    InterPredictor inter_;
    BlockCopier copier_;
    ResidualBuilder residuals_;
};

} // namespace codeclens::avs3
