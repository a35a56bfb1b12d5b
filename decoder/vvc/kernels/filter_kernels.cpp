#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

constexpr int kMaxWidth = 128;

Sample offsetSample(Sample value, std::int16_t offset, int bitDepth) {
    return Sample(clip(std::int16_t(value + offset), std::int16_t{0}, std::int16_t((1 << bitDepth) - 1)));
}

/// A table look-up as masks, which vectorises.
std::int16_t select(std::int16_t key, const std::array<std::int16_t, 4>& keys,
                    const std::array<std::int16_t, 4>& values) {
    std::int16_t result = 0;
    for (int i = 0; i < 4; ++i)
        result = std::int16_t(result | (values[i] & -std::int16_t(key == keys[i])));
    return result;
}

void saoBand(View<const Sample> source, int firstBand, const std::array<std::int16_t, 4>& offsets, Target target) {
    const auto scale = Sample(1 << (16 - target.bitDepth));
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const Sample value = source.row(y)[x];
        const auto band = std::int16_t(((Sample(value * scale) >> 11) - firstBand) & 31);
        return offsetSample(value, select(band, {0, 1, 2, 3}, offsets), target.bitDepth);
    });
}

void saoEdge(View<const Sample> source, Point step, const std::array<std::int16_t, 4>& offsets, Target target) {
    const std::ptrdiff_t distance = step.y * source.stride + step.x;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const Sample* at = source.row(y) + x;
        const auto side = [&](std::ptrdiff_t offset) {
            return clip(std::int16_t(*at - at[offset]), std::int16_t{-1}, std::int16_t{1});
        };
        const auto shape = std::int16_t(side(distance) + side(-distance));
        return offsetSample(*at, select(shape, {-2, -1, 1, 2}, offsets), target.bitDepth);
    });
}

/// How many rows lie between a row and the virtual boundary.
int roomAt(int y, int boundary) {
    return y < boundary ? boundary - 1 - y : y - boundary;
}

/// The offsets to one of each pair of taps, with the diamond flattened symmetrically near the boundary.
template <std::size_t kTaps>
std::array<std::ptrdiff_t, kTaps> tapOffsets(const std::array<Point, kTaps>& shape, int room, std::ptrdiff_t stride) {
    std::array<std::ptrdiff_t, kTaps> offsets{};
    for (std::size_t i = 0; i < kTaps; ++i)
        offsets[i] = std::min(shape[i].y, room) * stride + shape[i].x;
    return offsets;
}

/// `coefficientAt(tap, x)` and `limitAt(tap, x)` give a sample's filter.
template <std::size_t kTaps, typename Coefficients, typename Limits>
void filterRow(AlfBlock block, int y, const std::array<Point, kTaps>& shape, Coefficients coefficientAt, Limits limitAt,
               Target target) {
    const int room = roomAt(y, block.boundary);
    const std::array<std::ptrdiff_t, kTaps> offsets = tapOffsets(shape, room, block.source.stride);
    const int shift = room == 0 ? 10 : 7;
    const Sample* row = block.source.row(y);
    generateBlock(target.samples.from(0, y), {target.size.w, 1}, [&](std::ptrdiff_t x, int) {
        const Sample centre = row[x];
        int sum = 0;
#pragma GCC unroll 12
        for (std::size_t i = 0; i < kTaps; ++i) {
            const std::int16_t limit = limitAt(i, x);
            const auto difference = [&](std::ptrdiff_t offset) {
                return clip(std::int16_t(row[x + offset] - centre), std::int16_t(-limit), limit);
            };
            sum += coefficientAt(i, x) * std::int16_t(difference(offsets[i]) + difference(-offsets[i]));
        }
        return clipSample(centre + roundShift(sum, shift), target.bitDepth);
    });
}

/// Sorts each 4x4 of a block by the direction and strength of its gradients (8.8.5.3), a row of them at a time.
class AlfClassifier {
public:
    AlfClassifier(AlfBlock block, int width, int bitDepth) : block_(block), cells_(width / 2 + 2), bitDepth_(bitDepth) {
        measure(-2, strips_[2]);
        measure(0, strips_[3]);
    }

    /// Call for each row of 4x4s in turn.
    void advance(int top) {
        strips_[0] = strips_[2];
        strips_[1] = strips_[3];
        measure(top + 2, strips_[2]);
        measure(top + 4, strips_[3]);
        const Sample useFirst = top == block_.boundary ? 0 : 1;
        const Sample useLast = top + 4 == block_.boundary ? 0 : 1;
        activityScale_ = useFirst + useLast == 2 ? 2 : 3;
        for (int d = 0; d < DirectionCount; ++d)
            for (int i = 0; i < cells_; ++i)
                columns_[d][i] = Sample(strips_[0][d][i] * useFirst + strips_[1][d][i] + strips_[2][d][i] +
                                        strips_[3][d][i] * useLast);
    }

    [[nodiscard]] const AlfTaps<12>& tapsAt(int x, const AlfLumaTaps& taps) const {
        std::array<int, DirectionCount> sums{};
        for (int d = 0; d < DirectionCount; ++d)
            for (int i = 0; i < 4; ++i)
                sums[d] += columns_[d][x / 2 + i];
        const auto [weakAxis, strongAxis] = std::minmax(sums[Vertical], sums[Horizontal]);
        const auto [weakDiagonal, strongDiagonal] = std::minmax(sums[Falling], sums[Rising]);
        const bool diagonal = std::int64_t{strongDiagonal} * weakAxis > std::int64_t{strongAxis} * weakDiagonal;
        const int strong = diagonal ? strongDiagonal : strongAxis;
        const int weak = diagonal ? weakDiagonal : weakAxis;
        const int strength = int(strong > 2 * weak) + int(2 * strong > 9 * weak);

        constexpr std::array<std::uint8_t, 16> kActivityClasses{0, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4};
        const int activity = std::min((sums[Vertical] + sums[Horizontal]) * activityScale_ >> (bitDepth_ - 1), 15);
        const int directionClass = strength + (strength > 0 && !diagonal ? 2 : 0);
        const int transposition = 2 * int(sums[Falling] <= sums[Rising]) + int(sums[Vertical] <= sums[Horizontal]);
        return taps[kActivityClasses[activity] + 5 * directionClass][transposition];
    }

private:
    enum Direction : std::uint8_t { Vertical, Horizontal, Falling, Rising, DirectionCount };
    /// For each 2x2 of two rows, from two samples left of the block.
    using Strip = Table<Sample, DirectionCount, kMaxWidth / 2 + 2>;

    /// Only the top-left and the bottom-right sample of a 2x2 count.
    void measure(int y, Strip& strip) const {
        const Sample* upper = block_.source.row(y) - 2;
        const Sample* lower = upper + block_.source.stride;
        const Sample* above = y == block_.boundary ? upper : upper - block_.source.stride;
        const Sample* below = y + 2 == block_.boundary ? lower : lower + block_.source.stride;
        std::array<Sample, kMaxWidth + 4> even;
        std::array<Sample, kMaxWidth + 4> odd;
        const auto curvature = [&](std::array<Sample, kMaxWidth + 4>& out, const Sample* before, const Sample* centre,
                                   const Sample* after) {
            generateBlock(View<Sample>{out.data(), 0}, {2 * cells_, 1}, [=](std::ptrdiff_t x, int) {
                const auto value = std::int16_t(2 * centre[x] - before[x] - after[x]);
                return std::max(value, std::int16_t(-value));
            });
        };
        for (int d = 0; d < DirectionCount; ++d) {
            constexpr std::array kSlants{0, 1, 1, -1};
            const int slant = kSlants[d];
            curvature(even, (d == Horizontal ? upper : above) - slant, upper,
                      (d == Horizontal ? upper : lower) + slant);
            curvature(odd, (d == Horizontal ? lower : upper) - slant, lower, (d == Horizontal ? lower : below) + slant);
            for (std::size_t i = 0; i < std::size_t(cells_); ++i)
                strip[d][i] = Sample(even[2 * i] + odd[2 * i + 1]);
        }
    }

    AlfBlock block_;
    int cells_;
    int bitDepth_;
    int activityScale_ = 2;
    std::array<Strip, 4> strips_;
    Strip columns_;
};

void alfLuma(AlfBlock block, const AlfLumaTaps& taps, Target target) {
    static constexpr std::array<Point, 12> kShape{
        {{0, 3}, {1, 2}, {0, 2}, {-1, 2}, {2, 1}, {1, 1}, {0, 1}, {-1, 1}, {-2, 1}, {3, 0}, {2, 0}, {1, 0}}};
    AlfClassifier classifier(block, target.size.w, target.bitDepth);
    Table<std::int16_t, 12, kMaxWidth> coefficients;
    Table<std::int16_t, 12, kMaxWidth> limits;
    for (int top = 0; top < target.size.h; top += 4) {
        classifier.advance(top);
        for (int x = 0; x < target.size.w; x += 4) {
            const AlfTaps<12>& chosen = classifier.tapsAt(x, taps);
            for (int i = 0; i < 12; ++i) {
                std::fill_n(&coefficients[i][x], 4, chosen.coefficients[i]);
                std::fill_n(&limits[i][x], 4, chosen.limits[i]);
            }
        }
        for (int y = top; y < top + 4; ++y)
            filterRow(
                block, y, kShape, [&](std::size_t i, std::ptrdiff_t x) { return coefficients[i][x]; },
                [&](std::size_t i, std::ptrdiff_t x) { return limits[i][x]; }, target);
    }
}

void alfChroma(AlfBlock block, const AlfTaps<6>& taps, Target target) {
    static constexpr std::array<Point, 6> kShape{{{0, 2}, {1, 1}, {0, 1}, {-1, 1}, {2, 0}, {1, 0}}};
    for (int y = 0; y < target.size.h; ++y)
        filterRow(
            block, y, kShape, [taps](std::size_t i, std::ptrdiff_t) { return taps.coefficients[i]; },
            [taps](std::size_t i, std::ptrdiff_t) { return taps.limits[i]; }, target);
}

template <int kStep>
void correctRowFromLuma(const Sample* luma, const std::array<std::ptrdiff_t, 7>& offsets,
                        const std::array<std::int16_t, 7>& taps, Target row) {
    generateBlock(row.samples, row.size, [=](std::ptrdiff_t x, int) {
        const Sample* centre = luma + x * kStep;
        int sum = 0;
        for (int i = 0; i < 7; ++i)
            sum += taps[i] * std::int16_t(centre[offsets[i]] - *centre);
        return clipSample(row.samples.data[x] + clipToSignedBits(roundShift(sum, 7), row.bitDepth), row.bitDepth);
    });
}

void alfCrossComponent(AlfBlock luma, const std::array<std::int16_t, 7>& taps, Size log2Subsampling, Target target) {
    for (int y = 0; y < target.size.h; ++y) {
        const int lumaY = y << log2Subsampling.h;
        if (log2Subsampling.h == 0 && (lumaY == luma.boundary || lumaY == luma.boundary + 1))
            continue;
        const int room = roomAt(lumaY, luma.boundary);
        const std::ptrdiff_t one = std::min(room, 1) * luma.source.stride;
        const std::array<std::ptrdiff_t, 7> offsets{
            -one, -1, 1, one - 1, one, one + 1, std::min(room, 2) * luma.source.stride};
        const Target row{target.samples.from(0, y), {target.size.w, 1}, target.bitDepth};
        if (log2Subsampling.w == 0)
            correctRowFromLuma<1>(luma.source.row(lumaY), offsets, taps, row);
        else
            correctRowFromLuma<2>(luma.source.row(lumaY), offsets, taps, row);
    }
}

} // namespace

FilterKernels makeFilterKernels(InstructionSet set) {
    FilterKernels table{};
    bindKernel<saoBand>(table.saoBand, set);
    bindKernel<saoEdge>(table.saoEdge, set);
    bindKernel<alfLuma>(table.alfLuma, set);
    bindKernel<alfChroma>(table.alfChroma, set);
    bindKernel<alfCrossComponent>(table.alfCrossComponent, set);
    return table;
}

} // namespace codeclens::vvc
