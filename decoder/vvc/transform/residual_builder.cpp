#include "decoder/vvc/transform/residual_builder.h"

#include "decoder/core/entropy/diagonal_scan.h"
#include "decoder/core/stages.h"
#include "decoder/vvc/prediction/intra_geometry.h"
#include "decoder/vvc/tables/lfnst_tables.h"
#include "decoder/vvc/transform/transform_choice.h"

namespace codeclens::vvc {

namespace {

/// levelScale: for square blocks, and times the root of 2 for those whose area is no power of 4.
constexpr Table<int, 2, 6> kLevelScales{{{40, 45, 51, 57, 64, 72}, {57, 64, 72, 80, 90, 102}}};
constexpr int kFlatWeight = 16;
constexpr int kMaxCodedSize = 32;

Residual saturate(std::int64_t value) {
    return Residual(clip<std::int64_t>(value, -32768, 32767));
}

/// 8.7.3
class Dequantiser {
public:
    Dequantiser(const SliceContext& slice, const CodingUnit& cu, const TransformUnit& tu, Component c, Size size)
        : log2Size_{floorLog2(size.w), floorLog2(size.h)} {
        const Sps& sps = slice.sps;
        constexpr std::array kColourTransformOffsets{-5, 1, 3, 1};
        const int index = tu.qpIndex(c);
        const int qp =
            clip(cu.qp[index] + sps.derived.qpBdOffset + (cu.colourTransform ? kColourTransformOffsets[index] : 0), 0,
                 63 + sps.derived.qpBdOffset);
        if (tu.blocks[c].transformSkip) {
            setStep(std::max(qp, sps.derived.qpPrimeTsMin), 0);
            shift_ = 10;
            return;
        }
        const int log2Area = log2Size_.w + log2Size_.h;
        const int dependent = int(slice.header.depQuantUsed);
        setStep(qp + dependent, log2Area % 2);
        shift_ = slice.format.bitDepth + (log2Area + 1) / 2 - 5 + dependent;

        const bool flat = (sps.scalingMatrixForLfnstDisabled && cu.usesLfnst(c)) ||
                          (sps.scalingMatrixForAlternativeColourSpaceDisabled &&
                           sps.scalingMatrixDesignatedColourSpace == cu.colourTransform);
        if (slice.header.explicitScalingListUsed && !flat) {
            lists_ = slice.header.scalingListAps.get();
            matrixId_ = matrixIdOf(cu.isIntra(), c, std::max(log2Size_.w, log2Size_.h));
        }
    }

    [[nodiscard]] Residual operator()(int level, int x, int y) const {
        const std::int64_t scaled = std::int64_t{level} * step_ * (lists_ ? weightAt(x, y) : kFlatWeight);
        return saturate((scaled + (std::int64_t{1} << shift_ >> 1)) >> shift_);
    }

private:
    static int matrixIdOf(bool intra, Component c, int log2Size) {
        if (log2Size == 1)
            return c - 1;
        if (log2Size == 6 && c == Luma)
            return intra ? 26 : 27;
        return 2 + 6 * (std::min(log2Size, 5) - 2) + (intra ? 0 : 3) + c;
    }

    void setStep(int qp, int table) { step_ = kLevelScales[table][qp % 6] << (qp / 6); }

    [[nodiscard]] int weightAt(int x, int y) const {
        if (x == 0 && y == 0 && matrixId_ >= ScalingListAps::kFirstWithDc)
            return lists_->dc[matrixId_ - ScalingListAps::kFirstWithDc];
        const int side = ScalingListAps::matrixSize(matrixId_);
        return lists_->matrices[matrixId_][(y * side >> log2Size_.h) * side + (x * side >> log2Size_.w)];
    }

    Size log2Size_;
    int step_ = 0;
    int shift_ = 0;
    const ScalingListAps* lists_ = nullptr;
    int matrixId_ = 0;
};

/// Reports one transform block's numbers, where stages are recorded.
struct StepRecorder {
    PictureStages* stages;
    Component component;
    Rect area;

    void operator()(TransformStep step, View<const Residual> values, Size stored) const {
        if (stages)
            stages->recordTransform(step, component, area, values, stored);
    }
};

void buildUntransformed(std::span<const Coefficient> levels, const Dequantiser& dequantise, Size size, Cut bdpcm,
                        ResidualBlock& out, const StepRecorder& record) {
    const View<Residual> rows{out.data(), size.w};
    std::fill_n(out.begin(), size.area(), 0);
    for (const Coefficient& level : levels)
        rows.at(level.x, level.y) = bdpcm == Cut::None ? dequantise(level.level, level.x, level.y) : level.level;
    if (bdpcm == Cut::None)
        return;
    const Point step = bdpcm == Cut::Vertical ? Point{0, 1} : Point{1, 0};
    for (int y = step.y; y < size.h; ++y)
        for (int x = step.x; x < size.w; ++x)
            rows.at(x, y) = saturate(rows.at(x, y) + rows.at(x - step.x, y - step.y));
    record(TransformStep::Accumulated, rows, size);
    for (Residual& value : std::span(out).first(size.area()))
        value = dequantise(value, 0, 0);
}

/// The direction that selects the secondary transform (8.7.4.1).
int lfnstMode(const CodedBlocks& blocks, const CodingUnit& cu, Component c, Size size) {
    if (c == Luma)
        return wideAngleMode(cu.lumaDirection(), cu.area.size());
    const int mode = cu.intra.mode[ChromaChannel];
    return wideAngleMode(
        mode >= intra_mode::kCclmBoth ? blocks.codingUnitAt(LumaChannel, cu.area.centre()).lumaDirection() : mode,
        size);
}

int lfnstSetOf(int mode) {
    if (mode == intra_mode::kPlanar || mode == intra_mode::kDc)
        return 0;
    const int fromDiagonal = std::abs(mode - intra_mode::kDiagonal);
    return fromDiagonal <= 10 ? 3 : (fromDiagonal <= 21 ? 2 : 1);
}

/// Spreads the first coefficients over the top-left `side` x `side`, less its bottom-right 4x4 where that is 8.
void invertLfnst(View<Residual> coefficients, int side, int mode, int index) {
    const int set = lfnstSetOf(mode);
    const int outputs = side == 4 ? 16 : 48;
    std::array<int, 48> sums{};
    for (int i = 0; i < 16; ++i) {
        const auto [x, y] = kDiagonalScans[2][2].positions[i];
        const int value = coefficients.at(x, y);
        const std::int8_t* basis = side == 4 ? kLfnst16[set][index][i].data() : kLfnst48[set][index][i].data();
        for (int n = 0; value != 0 && n < outputs; ++n)
            sums[n] += value * basis[n];
    }
    const bool transposed = mode > intra_mode::kDiagonal;
    int next = 0;
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < (y < 4 ? side : 4); ++x)
            coefficients.at(transposed ? y : x, transposed ? x : y) = saturate(roundShift(sums[next++], 7));
}

/// For a strip one sample wide or high.
void invertLine(std::span<const Residual> coefficients, const std::int16_t* matrix, int size, int shift,
                ResidualBlock& out) {
    for (int i = 0; i < size; ++i) {
        int sum = 0;
        for (int k = 0; k < int(coefficients.size()); ++k)
            sum += coefficients[k] * matrix[dsp::matrixIndex(size, k, i)];
        out[i] = saturate(roundShift(sum, shift));
    }
}

/// The coefficients are packed.
void invertTransform(View<const Residual> coefficients, Size extent, Size size, TransformPair kinds, int bitDepth,
                     ResidualBlock& out) {
    const int finalShift = 20 - bitDepth;
    if (size.w == 1 || size.h == 1)
        invertLine({coefficients.data, std::size_t(extent.area())},
                   transformMatrix(size.w == 1 ? kinds.vertical : kinds.horizontal, size.area()), size.area(),
                   finalShift + 1, out);
    else
        dsp::kernels().inverseTransform(coefficients,
                                        {transformMatrix(kinds.horizontal, size.w),
                                         transformMatrix(kinds.vertical, size.h), size, extent, 7, finalShift},
                                        {out.data(), size.w});
}

} // namespace

void buildResidual(const SliceContext& slice, const CodedBlocks& blocks, const TransformUnit& tu, Component c,
                   ResidualBlock& out, PictureStages* stages) {
    const CodingUnit& cu = blocks.codingUnits[tu.codingUnit];
    const Channel channel = channelOf(c);
    const Rect area = slice.format.scaled(tu.areaOf(channel, cu), c);
    const Size size = area.size();
    const std::span<const Coefficient> levels = tu.blocks[c].coefficients.of(blocks.coefficients);
    const StepRecorder record{stages, c, area};
    if (stages)
        stages->recordLevels(c, area, levels);
    const Dequantiser dequantise(slice, cu, tu, c, size);
    if (tu.blocks[c].transformSkip) {
        const Cut direction = cu.intra.mode[channel] == intra_mode::kVertical ? Cut::Vertical : Cut::Horizontal;
        buildUntransformed(levels, dequantise, size, cu.intra.bdpcm[channel] ? direction : Cut::None, out, record);
        record(TransformStep::Scaled, {out.data(), size.w}, size);
        return;
    }

    // Only the corner that holds levels is cleared and transformed.
    const int lfnstSide = !cu.usesLfnst(c) ? 0 : (std::min(size.w, size.h) >= 8 ? 8 : 4);
    Size extent{lfnstSide, lfnstSide};
    for (const Coefficient& level : levels)
        extent = {std::max(extent.w, (level.x | 1) + 1), std::max(extent.h, (level.y | 1) + 1)};
    extent = {std::min(extent.w, size.w), std::min(extent.h, size.h)};
    std::array<Residual, std::size_t{kMaxCodedSize} * kMaxCodedSize> storage;
    const View<Residual> coefficients{storage.data(), extent.w};
    std::fill_n(storage.begin(), extent.area(), 0);
    for (const Coefficient& level : levels)
        coefficients.at(level.x, level.y) = dequantise(level.level, level.x, level.y);
    record(TransformStep::Scaled, coefficients, extent);
    if (lfnstSide > 0) {
        invertLfnst(coefficients, lfnstSide, lfnstMode(blocks, cu, c, size), cu.lfnstIndex - 1);
        record(TransformStep::Secondary, coefficients, extent);
    }
    invertTransform(coefficients, extent, size, chooseTransforms(slice.sps, cu, c, size), slice.format.bitDepth, out);
}

void deriveJointResidual(const ResidualBlock& coded, int count, bool opposite, bool halved, ResidualBlock& other) {
    for (int i = 0; i < count; ++i)
        other[i] = Residual(clipToSignedBits((opposite ? -coded[i] : coded[i]) >> int(halved), 16));
}

void scaleChromaResidual(ResidualBlock& residual, int count, int scale, int bitDepth) {
    for (int i = 0; i < count; ++i) {
        const int value = clipToSignedBits(residual[i], bitDepth + 1);
        const int size = roundShift(std::abs(value) * scale, 11);
        residual[i] = saturate(value < 0 ? -size : size);
    }
}

void invertColourTransform(std::array<ResidualBlock, 3>& residuals, int count, int bitDepth) {
    for (int i = 0; i < count; ++i) {
        const auto input = [&](Component c) { return clipToSignedBits(residuals[c][i], bitDepth + 2); };
        const int green = input(Cb);
        const int orange = input(Cr);
        const int base = input(Luma) - (green >> 1);
        residuals[Luma][i] = Residual(base + green);
        residuals[Cb][i] = Residual(base - (orange >> 1));
        residuals[Cr][i] = Residual(residuals[Cb][i] + orange);
    }
}

void paintPalette(const SliceContext& slice, const CodedBlocks& blocks, const CodingUnit& cu, Component c,
                  View<Sample> out) {
    const PaletteBlock& palette = blocks.palettes[cu.detail];
    const Size mapSize = slice.format.scaled(cu.area, cu.hasLuma ? Luma : Cb).size();
    const Size size = slice.format.scaled(cu.area, c).size();
    const View<const std::uint8_t> indices{&blocks.paletteIndices[palette.firstIndex], mapSize.w};
    for (int y = 0; y < size.h; ++y) {
        for (int x = 0; x < size.w; ++x) {
            const int index = indices.at(x * (mapSize.w / size.w), y * (mapSize.h / size.h));
            if (index < palette.size)
                out.at(x, y) = palette.entries[index][c];
        }
    }
    const int qp = std::max(cu.qp[c] + slice.sps.derived.qpBdOffset, slice.sps.derived.qpPrimeTsMin);
    for (const Coefficient& escape : palette.escapes[c].of(blocks.coefficients))
        out.at(escape.x, escape.y) =
            clipSample(roundShift(escape.level * kLevelScales[0][qp % 6] << (qp / 6), 6), slice.format.bitDepth);
}

} // namespace codeclens::vvc
