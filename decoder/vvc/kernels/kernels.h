#pragma once

#include "decoder/core/instruction_set.h"
#include "decoder/core/math.h"
#include "decoder/core/table.h"

// The loops over samples, apart from the decisions that lead to them. Input and output never overlap unless one
// argument is both.

namespace codeclens::vvc {

/// An inter prediction at 14 bits, less kPredictionBias so that overshoots fit.
using Prediction = std::int16_t;
inline constexpr int kPredictionBits = 14;
inline constexpr int kPredictionBias = 1 << (kPredictionBits - 1);

using Residual = std::int16_t;

/// A block of output samples.
struct Target {
    View<Sample> samples;
    Size size;
    int bitDepth;
};

/// Null in a direction whose phase is 0.
struct InterpolationTaps {
    const std::int16_t* horizontal;
    const std::int16_t* vertical;
};

/// sample = (first * weights[0] + second * weights[1] + offset) >> shift, of unbiased predictions.
struct Weighting {
    std::array<int, 2> weights;
    int offset;
    int shift;
};

/// For each sample of a 4x4, how far its own vector is from the sub-block's, in 1/32 sample.
struct ProfOffsets {
    std::array<std::int16_t, 16> x;
    std::array<std::int16_t, 16> y;
};

/// DMVR tries whole-sample offsets up to this each way.
inline constexpr int kDmvrRange = 2;
using DmvrCosts = Table<int, 2 * kDmvrRange + 1, 2 * kDmvrRange + 1>;

struct InterKernels {
    using Interpolate = void (*)(View<const Sample> source, View<Prediction> out, Size size, InterpolationTaps taps,
                                 int bitDepth);

    Interpolate interpolateLuma;
    Interpolate interpolateChroma;
    void (*round)(View<const Prediction> first, Target target);
    void (*average)(View<const Prediction> first, View<const Prediction> second, Target target);
    void (*weigh)(View<const Prediction> first, View<const Prediction> second, Weighting weighting, Target target);
    /// `mask` holds the first prediction's weights, out of 8.
    void (*blend)(View<const Prediction> first, View<const Prediction> second, View<const std::uint8_t> mask,
                  Target target);
};

struct RefinementKernels {
    /// Bilinear, to 10 bits, for a block of up to 20x20. It may read and write up to 24 columns, and one more of
    /// source.
    void (*interpolateForSearch)(View<const Sample> source, View<std::int16_t> out, Size size, Point phase,
                                 int bitDepth);
    /// Over every second row of a block 8 or 16 wide.
    int (*searchCost)(View<const std::int16_t> first, View<const std::int16_t> second, Size size);
    /// For a block 8 or 16 wide and at most 16 high. Both predictions have a border of one sample.
    void (*bdof)(View<const Prediction> first, View<const Prediction> second, Target target);
    /// For a 4x4 with a border of one sample.
    void (*prof)(View<const Prediction> source, const ProfOffsets& offsets, View<Prediction> out);
};

/// One pass of an inverse transform. It reads columns and writes rows, so two passes restore the orientation.
struct TransformPass {
    const std::int16_t* matrix;
    int size;
    int inputs; ///< The leading values of each column that can be non-zero.
    int lines;
    int shift;
};

struct ResidualKernels {
    void (*inverseTransform)(View<const Residual> in, Residual* out, TransformPass pass);
    /// Residuals are packed, row after row.
    void (*add)(const Residual* residual, Target target);
    void (*scaleChroma)(Residual* residual, int count, int scale, int bitDepth);
};

/// Angular prediction from the row above. Horizontal modes use it transposed.
struct AngularPrediction {
    const Sample* reference; ///< ref[] of 8.4.5.2.13, already moved by the reference line.
    int angle;
    int firstOffset;                           ///< In 1/32 sample, for the first row.
    const Table<std::int16_t, 32, 4>* filters; ///< Null for linear interpolation.
};

struct IntraKernels {
    /// `above` and `left` start beside the block's first sample, and have one more than its side.
    void (*planar)(const Sample* above, const Sample* left, Target target);
    void (*angular)(AngularPrediction prediction, Target target);
    /// Position-dependent combination for planar and DC.
    void (*combineWithBoundary)(const Sample* above, const Sample* left, Target target);
};

/// The taps of a diamond for each pair of opposite samples, and the limits on the differences that they weigh.
template <std::size_t kTaps>
struct AlfTaps {
    std::array<std::int16_t, kTaps> coefficients;
    std::array<std::int16_t, kTaps> limits;
};

/// By class, then transposition.
using AlfLumaTaps = Table<AlfTaps<12>, 25, 4>;

/// `source` has a margin of four samples. No tap reaches across the line above row `boundary`.
struct AlfBlock {
    View<const Sample> source;
    int boundary;
};

struct FilterKernels {
    void (*saoBand)(View<const Sample> source, int firstBand, const std::array<std::int16_t, 4>& offsets,
                    Target target);
    /// Compares each sample with those at plus and minus `step`.
    void (*saoEdge)(View<const Sample> source, Point step, const std::array<std::int16_t, 4>& offsets, Target target);
    void (*alfLuma)(AlfBlock block, const AlfLumaTaps& taps, Target target);
    void (*alfChroma)(AlfBlock block, const AlfTaps<6>& taps, Target target);
    /// Adds to the target.
    void (*alfCrossComponent)(AlfBlock luma, const std::array<std::int16_t, 7>& taps, Size log2Subsampling,
                              Target target);
};

struct Kernels {
    explicit Kernels(InstructionSet set);

    InterKernels inter;
    RefinementKernels refinement;
    ResidualKernels residual;
    IntraKernels intra;
    FilterKernels filters;
};

/// The best that this processor runs.
const Kernels& kernels();

InterKernels makeInterKernels(InstructionSet set);
RefinementKernels makeRefinementKernels(InstructionSet set);
ResidualKernels makeResidualKernels(InstructionSet set);
IntraKernels makeIntraKernels(InstructionSet set);
FilterKernels makeFilterKernels(InstructionSet set);

} // namespace codeclens::vvc
