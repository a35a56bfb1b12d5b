#pragma once

#include "decoder/core/kernels/kernels.h"

// The loops over samples that only VVC has. The rules of the shared kernels hold here too, but samples have at most
// 10 bits.

namespace codeclens::vvc {

using dsp::kPredictionBias;
using dsp::kPredictionBits;
using dsp::Prediction;
using dsp::Residual;
using dsp::Target;
using dsp::Weighting;

/// For each sample of a 4x4, how far its own vector is from the sub-block's, in 1/32 sample.
struct ProfOffsets {
    std::array<std::int16_t, 16> x;
    std::array<std::int16_t, 16> y;
};

/// DMVR tries whole-sample offsets up to this each way.
inline constexpr int kDmvrRange = 2;
using DmvrCosts = Table<int, 2 * kDmvrRange + 1, 2 * kDmvrRange + 1>;

/// The taps of a diamond for each pair of opposite samples, and the limits on the differences that they weigh.
template <std::size_t kTaps>
struct AlfTaps {
    std::array<std::int16_t, kTaps> coefficients;
    std::array<std::int16_t, kTaps> limits;
};

struct AlfLumaTaps {
    std::array<AlfTaps<12>, std::size_t{25} * 4> filters; ///< By 4 * class + transposition.
    bool clips = true;                                    ///< False where no limit can be reached.
};

/// One of each pair of taps.
inline constexpr std::array<Point, 12> kAlfLumaShape{
    {{0, 3}, {1, 2}, {0, 2}, {-1, 2}, {2, 1}, {1, 1}, {0, 1}, {-1, 1}, {-2, 1}, {3, 0}, {2, 0}, {1, 0}}};
inline constexpr std::array<Point, 6> kAlfChromaShape{{{0, 2}, {1, 1}, {0, 1}, {-1, 1}, {2, 0}, {1, 0}}};

/// `source` has a margin of four samples. No tap reaches across the line above row `boundary`.
struct AlfBlock {
    View<const Sample> source;
    int boundary;

    /// How many rows lie between a row and that line.
    [[nodiscard]] int roomAt(int y) const { return y < boundary ? boundary - 1 - y : y - boundary; }
    [[nodiscard]] int shiftAt(int y) const { return roomAt(y) == 0 ? 10 : 7; }
    /// From a sample of a row to a tap. The diamond is flattened symmetrically near the line.
    [[nodiscard]] std::ptrdiff_t offsetOf(Point tap, int y) const {
        return std::min(tap.y, roomAt(y)) * source.stride + tap.x;
    }
    /// The same for the cross-component filter.
    [[nodiscard]] std::array<std::ptrdiff_t, 7> crossOffsets(int y) const {
        const std::ptrdiff_t one = offsetOf({0, 1}, y);
        return {-one, -1, 1, one - 1, one, one + 1, offsetOf({0, 2}, y)};
    }
    [[nodiscard]] bool crossSkips(int y, Size log2Subsampling) const {
        return log2Subsampling.h == 0 && (y == boundary || y == boundary + 1);
    }
};

/// How a side of 3, 5 or 7 samples takes part in the long deblocking filter.
struct LongFilterSide {
    std::array<std::uint8_t, 7> shareOfMiddle; ///< Both sides' add up to 16.
    std::array<std::uint8_t, 7> weights;       ///< Of the middle value, out of 64.
    std::array<std::uint8_t, 7> limits;        ///< In half tc.
};

constexpr LongFilterSide longFilterSide(int length, int otherLength) {
    constexpr std::array<LongFilterSide, 3> kSides{{{{}, {53, 32, 11}, {6, 4, 2}},
                                                    {{}, {58, 45, 32, 19, 6}, {6, 5, 4, 3, 2}},
                                                    {{}, {59, 50, 41, 32, 23, 14, 5}, {6, 5, 4, 3, 2, 1, 1}}}};
    LongFilterSide side = kSides[length / 2 - 1];
    const int reach = length == 7 && otherLength == 3 ? 7 : (length + otherLength) / 2;
    for (int i = 0; i < 7; ++i)
        side.shareOfMiddle[i] = std::uint8_t(int(i < reach) + int(i < 8 - reach));
    if (length == 3 && otherLength == 7)
        side.shareOfMiddle = {3, 3, 2};
    return side;
}

/// How much of a neighbouring sample is mixed into planar and DC, out of 64, by the distance from it.
inline const std::array<std::int16_t, 64>& boundaryWeights(Size block) {
    static constexpr Table<std::int16_t, 3, 64> kWeights{
        {{32, 8, 2}, {32, 16, 8, 4, 2, 1}, {32, 32, 16, 16, 8, 8, 4, 4, 2, 2, 1, 1}}};
    return kWeights[(floorLog2(block.area()) - 2) >> 2];
}

struct Kernels {
    /// `mask` holds the first prediction's weights, out of 8.
    void (*blend)(View<const Prediction> first, View<const Prediction> second, View<const std::uint8_t> mask,
                  Target target);

    /// Bilinear, to 10 bits. It reads one more row and column. The width is a multiple of 4.
    void (*interpolateForSearch)(View<const Sample> source, View<std::int16_t> out, Size size, Point phase,
                                 int bitDepth);
    /// Over every second row of a block 8 or 16 wide.
    int (*searchCost)(View<const std::int16_t> first, View<const std::int16_t> second, Size size);
    /// That cost for each offset of the first block, with the second moved the opposite way.
    void (*searchCosts)(View<const std::int16_t> first, View<const std::int16_t> second, Size size, DmvrCosts& costs);
    /// For a block 8 or 16 wide and at most 16 high. Both predictions have a border of one sample.
    void (*bdof)(View<const Prediction> first, View<const Prediction> second, Target target);
    /// For a 4x4 with a border of one sample.
    void (*prof)(View<const Prediction> source, const ProfOffsets& offsets, View<Prediction> out);

    /// Position-dependent combination for planar and DC.
    void (*combineWithBoundary)(const Sample* above, const Sample* left, Target target);

    /// For a horizontal edge and a vertical one, with sides of 3, 5 or 7. Returns whether the samples suited it.
    std::array<bool (*)(const dsp::EdgeSegment& edge, int lengthP, int lengthQ), 2> deblockLong;
    /// The height is a multiple of 4, and the width one of 8 up to 128.
    void (*alfLuma)(AlfBlock block, const AlfLumaTaps& taps, Target target);
    void (*alfChroma)(AlfBlock block, const AlfTaps<6>& taps, Target target);
    /// Adds to the target.
    void (*alfCrossComponent)(AlfBlock luma, const std::array<std::int16_t, 7>& taps, Size log2Subsampling,
                              Target target);
};

Kernels makeKernels(dsp::InstructionSet set);

inline const Kernels& kernels() {
    static const Kernels table = vvc::makeKernels(dsp::instructionSetInUse());
    return table;
}

// The plain loops, which define what each kernel does.
void addScalarPredictionKernels(Kernels& table);
void addScalarFilterKernels(Kernels& table);

} // namespace codeclens::vvc
