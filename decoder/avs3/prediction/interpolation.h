#pragma once

#include "decoder/core/kernels/interpolation.h"

namespace codeclens::avs3 {

constexpr dsp::Scaling rounding(int shift) {
    return {1 << shift >> 1, shift};
}

/// Unlike H.266, AVS3 rounds after each filter, and keeps no bits for the mean of two predictions.
inline void interpolateBlock(Component c, dsp::Samples source, dsp::InterpolationTaps taps, dsp::Target target) {
    if (!taps.any()) {
        dsp::kernels().copy(source, target);
        return;
    }
    dsp::Scaling last = rounding(taps.horizontal && taps.vertical ? 20 - target.bitDepth : 6);
    last.lowest = 0;
    last.highest = std::int16_t((1 << target.bitDepth) - 1);
    dsp::interpolateInto(c, source, {taps, rounding(target.bitDepth - 8), last}, target);
}

} // namespace codeclens::avs3
