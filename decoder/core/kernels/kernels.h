#pragma once

#include "decoder/core/kernels/dispatch.h"
#include "decoder/core/math.h"
#include "decoder/core/table.h"

// The loops over samples that the standards share, apart from the decisions that lead to them. Samples have at most
// 12 bits. Input and output never overlap unless one argument is both, and nothing beyond a block is read or written.

namespace codeclens::dsp {

using Samples = View<const Sample>;
using Residual = std::int16_t;

/// An inter prediction at 14 bits, less kPredictionBias so that overshoots fit.
using Prediction = std::int16_t;
inline constexpr int kPredictionBits = 14;
inline constexpr int kPredictionBias = 1 << (kPredictionBits - 1);
inline constexpr int kMaxBlockSize = 128;

/// A block of output samples.
struct Target {
    View<Sample> samples;
    Size size;
    int bitDepth = 8;
};

/// Null in a direction whose phase is 0.
struct InterpolationTaps {
    const std::int16_t* horizontal = nullptr;
    const std::int16_t* vertical = nullptr;

    [[nodiscard]] bool any() const { return horizontal || vertical; }
};

/// clip((sum + offset) >> shift), where the shifted sum fits 16 bits.
struct Scaling {
    int offset = 0;
    int shift = 0;
    std::int16_t lowest = INT16_MIN;
    std::int16_t highest = INT16_MAX;
};

/// At least one direction has taps. Each filter is centred on the source position.
struct Interpolation {
    InterpolationTaps taps;
    Scaling between; ///< After the horizontal filter, where both run. It does not clip.
    Scaling last;
};

/// sample = (first * weights[0] + second * weights[1] + offset) >> shift, of unbiased predictions.
struct Weighting {
    std::array<int, 2> weights;
    int offset;
    int shift;
};

/// Where a transform's matrix has the entry of a frequency at a position. Two frequencies go together, as vector
/// units multiply pairs.
constexpr int matrixIndex(int size, int frequency, int position) {
    return (frequency & ~1) * size + 2 * position + (frequency & 1);
}

/// Vertical, then horizontal. Both passes round and saturate. Sides are 2 to 64.
struct InverseTransform {
    const std::int16_t* horizontal;
    const std::int16_t* vertical;
    Size size;
    Size coded; ///< The part whose coefficients are read. Even, and at most 64 by 64.
    int firstShift;
    int secondShift;
    int bits = 16; ///< Of the residual, with its sign.
};

/// Angular prediction from the row above. Horizontal modes use it transposed.
struct AngularPrediction {
    /// A sample at a whole offset of 0 is reference[x + 1], and all four taps are readable.
    const Sample* reference;
    int angle;
    int firstOffset;                           ///< In 1/32 sample, for the first row.
    const Table<std::int16_t, 32, 4>* filters; ///< Null for linear interpolation.
};

/// Four lines of samples across an edge. P is the side before it and Q the side after it.
struct EdgeSegment {
    Sample* q0; ///< The first line's first sample after the edge. Four on each side are readable.
    std::ptrdiff_t stride;
    int beta;
    int tc;
    int bitDepth;
    int length;                              ///< How many samples a side may change: 1, 2, or 3 for the strong filter.
    std::array<std::uint8_t, 3> strongReach; ///< How far the strong filter may move each sample, in tc.
    bool keepP;
    bool keepQ;
};

using FourOffsets = std::array<std::int16_t, 4>;

struct Kernels {
    using Interpolate = void (*)(Samples source, const Interpolation& how, View<std::int16_t> out, Size size);

    // Inter prediction. Widths are even, but for `copy`.
    Interpolate interpolate8;
    Interpolate interpolate4;
    void (*copy)(Samples source, Target target);
    /// Whole samples as a prediction.
    void (*lift)(Samples source, View<Prediction> out, Size size, int bitDepth);
    void (*round)(View<const Prediction> first, Target target);
    void (*average)(View<const Prediction> first, View<const Prediction> second, Target target);
    void (*averageSamples)(Samples first, Samples second, Target target);
    void (*weigh)(View<const Prediction> first, View<const Prediction> second, Weighting weighting, Target target);

    // Intra prediction.
    /// `above` and `left` start beside the block's first sample, and have one more than its side.
    void (*planar)(const Sample* above, const Sample* left, Target target);
    void (*angular)(const AngularPrediction& prediction, Target target);
    void (*transpose)(Samples source, Target target);

    // Residuals.
    void (*inverseTransform)(View<const Residual> coefficients, const InverseTransform& transform, View<Residual> out);
    void (*addResidual)(View<const Residual> residual, Target target);

    // Loop filters.
    /// For a horizontal edge, and for a vertical one.
    std::array<void (*)(const EdgeSegment& edge), 2> deblockLuma;
    /// Adds its offset to the samples of each of four bands, out of 32.
    void (*saoBand)(Samples source, const FourOffsets& bands, const FourOffsets& offsets, Target target);
    /// Compares each sample with those at plus and minus `step`.
    void (*saoEdge)(Samples source, Point step, const FourOffsets& offsets, Target target);
};

Kernels makeKernels(InstructionSet set);

/// For instructionSetInUse().
inline const Kernels& kernels() {
    static const Kernels table = makeKernels(instructionSetInUse());
    return table;
}

/// The plain loops, which define what each kernel does.
const Kernels& scalarKernels();

} // namespace codeclens::dsp
