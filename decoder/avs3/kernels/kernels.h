#pragma once

#include "decoder/core/frame.h"
#include "decoder/core/instruction_set.h"

// The sample loops that take most of the time, behind a table so that each can be compiled for the processor at hand.

namespace codeclens::avs3 {

using Samples = View<const Sample>;
/// A residual, a coefficient or a gradient.
using Signed = std::int16_t;

inline constexpr int kMaxBlockSize = 128;

struct Target {
    View<Sample> samples;
    Size size;
    int bitDepth = 8;
};

/// Null for a direction that needs no filter.
struct FilterTaps {
    const std::int16_t* horizontal = nullptr;
    const std::int16_t* vertical = nullptr;
};

/// One prediction of a bi-predicted block, with its gradients.
struct FlowInput {
    Samples samples;
    View<const Signed> gradientX;
    View<const Signed> gradientY;
};

/// out[y][x] = the sum over k < terms of left[y * rowStep + k * termStep] * right[k][x], rounded and clipped.
struct MatrixProduct {
    const Signed* left = nullptr;
    int rowStep = 0;
    int termStep = 0;
    View<const Signed> right;
    int terms = 0;
    int shift = 0;
    int bits = 16; ///< Of the result, with its sign.
};

struct Kernels {
    /// For luma with 8 taps, and for chroma with 4.
    std::array<void (*)(Samples source, FilterTaps taps, Target target), 2> interpolate;
    void (*average)(Samples first, Samples second, Target target);
    /// Adds an eighth of the difference.
    void (*lean)(Samples towards, Samples away, Target target);
    /// The mask has the first prediction's weights in eighths, in raster order.
    void (*blend)(Samples first, Samples second, const std::uint8_t* mask, Target target);
    int (*sumOfDifferences)(Samples first, Samples second, Size size);
    /// Both taps are needed.
    void (*gradient)(Samples source, FilterTaps taps, View<Signed> out, Size size);
    void (*averageAlongFlow)(const FlowInput& first, const FlowInput& second, Target target);

    /// One row of angular intra prediction, with 4 taps and with 8. The source is at the first tap.
    std::array<void (*)(const Signed* source, const std::int16_t* taps, Signed* out, int count), 2> filterRow;
    void (*storeClipped)(View<const Signed> values, Target target);
    /// The width is a multiple of 4.
    void (*multiply)(const MatrixProduct& product, View<Signed> out, Size size);
    void (*addResidual)(View<const Signed> residual, Target target);

    /// Two pairs of bands, out of 32.
    void (*offsetBands)(Samples source, std::array<std::uint8_t, 2> bands, std::array<std::int8_t, 4> offsets,
                        Target target);
    /// Compares each sample with those `step` before and after it.
    void (*offsetEdges)(Samples source, std::ptrdiff_t step, std::array<std::int8_t, 4> offsets, Target target);
    /// For the small shape and for the large one.
    std::array<void (*)(Samples source, const std::array<std::int16_t, 15>& taps, int shift, Target target), 2>
        filterAdaptively;
};

[[nodiscard]] Kernels kernelsFor(InstructionSet set);
/// For this processor.
[[nodiscard]] const Kernels& kernels();

void bindPredictionKernels(Kernels& table, InstructionSet set);
void bindResidualKernels(Kernels& table, InstructionSet set);
void bindFilterKernels(Kernels& table, InstructionSet set);

} // namespace codeclens::avs3
