#pragma once

#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

/// Turns the levels of a transform block into its residual.
class ResidualBuilder {
public:
    explicit ResidualBuilder(const PictureState& state) : state_(state) {}

    /// Valid until the next call. The block must be coded, and not raw.
    View<const Signed> build(const TransformBlock& block);

private:
    /// Returns the top-left part that holds all coefficients, in multiples of 4.
    Size dequantise(const TransformBlock& block, Size size);
    void undoSecondary(const Transform& transform);
    void invertTransform(const Transform& transform, Size used, Size size);
    void skipTransform(Size size, bool rotated);

    const PictureState& state_;
    Scratch<Signed, 64> coefficients_;
    Scratch<Signed, 64> residual_;
};

} // namespace codeclens::avs3
