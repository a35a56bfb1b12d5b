#pragma once

#include "decoder/core/kernels/kernels.h"

// Fractional sample interpolation as H.265 and H.266 scale it.

namespace codeclens::dsp {

inline Kernels::Interpolate interpolatorOf(Component c) {
    return c == Luma ? kernels().interpolate8 : kernels().interpolate4;
}

inline void interpolatePrediction(Component c, Samples source, InterpolationTaps taps, View<Prediction> out, Size size,
                                  int bitDepth) {
    if (!taps.any()) {
        kernels().lift(source, out, size, bitDepth);
        return;
    }
    const Scaling first{-(kPredictionBias << (bitDepth - 8)), bitDepth - 8};
    interpolatorOf(c)(source, {taps, first, taps.horizontal && taps.vertical ? Scaling{0, 6} : first}, out, size);
}

/// For samples, which fit the signed type too.
inline void interpolateInto(Component c, Samples source, const Interpolation& how, Target target) {
    interpolatorOf(c)(source, how, {reinterpret_cast<std::int16_t*>(target.samples.data), target.samples.stride},
                      target.size);
}

/// Equals interpolatePrediction and then Kernels::round.
inline void interpolateSamples(Component c, Samples source, InterpolationTaps taps, Target target) {
    if (!taps.any()) {
        kernels().copy(source, target);
        return;
    }
    const int depth = target.bitDepth;
    const Scaling first{-(kPredictionBias << (depth - 8)), depth - 8};
    const auto highest = std::int16_t((1 << depth) - 1);
    const Scaling last = taps.horizontal && taps.vertical
                             ? Scaling{(kPredictionBias << 6) + (1 << (19 - depth)), 20 - depth, 0, highest}
                             : Scaling{32, 6, 0, highest};
    interpolateInto(c, source, {taps, first, last}, target);
}

} // namespace codeclens::dsp
