#pragma once

#include "decoder/avs3/headers/filter_parameters.h"
#include "decoder/avs3/tables/inter_tables.h"
#include "decoder/core/kernels/kernels.h"

// The loops over samples that only AVS3 has. The rules of the shared kernels hold here too, but samples have at most
// 10 bits, and widths are multiples of 4.

namespace codeclens::avs3 {

using dsp::kMaxBlockSize;
using dsp::Samples;
using dsp::Target;
/// A residual, a coefficient or a gradient.
using Signed = std::int16_t;

/// One prediction of a bi-predicted block, with its gradients.
struct FlowInput {
    Samples samples;
    View<const Signed> gradientX;
    View<const Signed> gradientY;
};

inline constexpr int kFlowLimit = 768;
inline constexpr int kFlowDamping = 2;

/// A tap of the adaptive loop filter, which weighs two opposite samples.
struct AlfTap {
    int index;
    Point offset;
};

/// The small shape has the first eight. The centre's index is 14.
inline constexpr std::array<AlfTap, 14> kAlfShape{{{0, {0, 3}},
                                                   {3, {0, 2}},
                                                   {7, {1, 1}},
                                                   {8, {0, 1}},
                                                   {9, {-1, 1}},
                                                   {11, {3, 0}},
                                                   {12, {2, 0}},
                                                   {13, {1, 0}},
                                                   {1, {2, 2}},
                                                   {2, {1, 2}},
                                                   {4, {-1, 2}},
                                                   {5, {-2, 2}},
                                                   {6, {2, 1}},
                                                   {10, {-2, 1}}}};

/// Nothing is filtered where both are 0.
struct EdgeLimits {
    std::int16_t alpha = 0;
    std::int16_t beta = 0;
    bool screenContent = false;
};

/// For luma's eight taps, or chroma's four.
template <int kTaps>
const std::int16_t* subblockFilter(int phase) {
    return kTaps == 8 ? kAffineLumaFilters[phase].data() : kAffineChromaFilters[phase].data();
}

struct Kernels {
    /// Each square sub-block has a vector in 1/16 luma sample, and the block lies at `origin` in the source. The width
    /// is a multiple of 8. Whatever the phase, all that the filters span is readable, and one more column to the right.
    using PredictSubblocks = void (*)(Samples source, Point origin, View<const Point> vectors, Target target);

    PredictSubblocks predictLuma4x4s;
    PredictSubblocks predictLuma8x8s;
    PredictSubblocks predictChroma4x4s;
    /// Adds an eighth of the difference. The width may be 2.
    void (*lean)(Samples towards, Samples away, Target target);
    /// The mask has the first prediction's weights in eighths, in raster order.
    void (*blend)(Samples first, Samples second, const std::uint8_t* mask, Target target);
    /// For a block 8 or 16 wide and at most 16 high.
    int (*sumOfDifferences)(Samples first, Samples second, Size size);
    void (*averageAlongFlow)(const FlowInput& first, const FlowInput& second, Target target);
    void (*storeClipped)(View<const Signed> values, Target target);
    /// For a horizontal edge, and for a vertical one. `samples` begin after it, and four on each side are readable.
    std::array<void (*)(View<Sample> samples, int length, EdgeLimits limits, const EdgeRefinement& refinement,
                        int bitDepth),
               2>
        deblockLuma;
    /// The length may be any even number.
    std::array<void (*)(View<Sample> samples, int length, EdgeLimits limits), 2> deblockChroma;
    /// Writes ESAO's class of each luma sample, for any width.
    void (*classifyShapes)(Samples source, const EsaoSet& set, Target classes);
    /// For the small shape and for the large one.
    std::array<void (*)(Samples source, const std::array<std::int16_t, 15>& taps, int shift, Target target), 2>
        filterAdaptively;
};

Kernels makeKernels(dsp::InstructionSet set);

inline const Kernels& kernels() {
    static const Kernels table = avs3::makeKernels(dsp::instructionSetInUse());
    return table;
}

/// The plain loops, which define what each kernel does.
const Kernels& scalarKernels();
void setScalarDeblocking(Kernels& table);

} // namespace codeclens::avs3
