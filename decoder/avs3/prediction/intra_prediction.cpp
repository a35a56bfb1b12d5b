#include "decoder/avs3/prediction/intra_prediction.h"

#include "decoder/avs3/prediction/angular_prediction.h"
#include "decoder/avs3/tables/intra_tables.h"
#include "decoder/core/math.h"
#include "decoder/core/sample_loops.h"

#include <numeric>

namespace codeclens::avs3 {

namespace {

/// value = (origin + x * perColumn + y * perRow) / 32
struct Plane {
    int origin = 0;
    int perColumn = 0;
    int perRow = 0;

    [[nodiscard]] int at(int x, int y) const { return origin + x * perColumn + y * perRow; }
};

Plane flatPlane(const BlockBorder& border, Size size) {
    const int above = std::accumulate(border.above(), border.above() + size.w, 0);
    const int left = std::accumulate(border.left(), border.left() + size.h, 0);
    const int count = size.w + size.h;
    if (border.hasAbove() && border.hasLeft())
        return {32 * ((above + left + count / 2) * (4096 / count) >> 12)};
    return {32 * (border.hasLeft() ? roundShift(left, floorLog2(size.h)) : roundShift(above, floorLog2(size.w)))};
}

int slopeOf(const Signed* line, int side) {
    // One over the sum of squares, as a multiplier and a shift.
    constexpr std::array kMultipliers{13, 17, 5, 11, 23};
    constexpr std::array kShifts{7, 10, 11, 15, 19};
    const Signed* middle = line + side / 2 - 1;
    int moment = 0;
    for (int i = 1; i <= side / 2; ++i)
        moment += i * (middle[i] - middle[-i]);
    return roundShift(32 * moment * kMultipliers[floorLog2(side) - 2], kShifts[floorLog2(side) - 2]);
}

Plane fittedPlane(const BlockBorder& border, Size size) {
    const int perColumn = slopeOf(border.above(), size.w);
    const int perRow = slopeOf(border.left(), size.h);
    const int centre = 16 * (border.above()[size.w - 1] + border.left()[size.h - 1]);
    return {centre - (size.w / 2 - 1) * perColumn - (size.h / 2 - 1) * perRow + 16, perColumn, perRow};
}

/// The first two rows and columns as if a smoothing filter had run over the plane and the border together.
void smoothPlaneEdges(const BlockBorder& border, const Plane& plane, View<Signed> out, Size size) {
    const auto finish = [](int fromBorder, int fromPlane) {
        return Signed(roundShift(fromBorder + (fromPlane >> 5), 8));
    };
    const auto smoothSide = [&](const Signed* line, const Signed* other, int length, int along, int across,
                                std::ptrdiff_t step, std::ptrdiff_t inwards) {
        const auto threeTaps = [&](int i) { return 18 * line[i - 1] + 38 * line[i] + 18 * line[i + 1]; };
        out.data[step] = finish(threeTaps(1) + 13 * other[0], 169 * plane.origin + 195 * along + 87 * across);
        for (int i = 2; i < length; ++i) {
            const int value = plane.origin + i * along;
            out.data[i * step] = finish(threeTaps(i), 182 * value + 87 * across);
            out.data[i * step + inwards] = finish(13 * line[i], 243 * value + 269 * across);
        }
    };
    const Signed* above = border.above();
    const Signed* left = border.left();
    smoothSide(above, left, size.w, plane.perColumn, plane.perRow, 1, out.stride);
    smoothSide(left, above, size.h, plane.perRow, plane.perColumn, out.stride, 1);
    const int diagonal = plane.perColumn + plane.perRow;
    out.at(0, 0) =
        finish(38 * (above[0] + left[0]) + 18 * (above[-1] + above[1] + left[1]), 126 * plane.origin + 69 * diagonal);
    out.at(1, 1) = finish(13 * (above[1] + left[1]), 230 * plane.origin + 256 * diagonal);
}

void predictPlane(const BlockBorder& border, const Plane& plane, bool smooth, View<Signed> out, Size size) {
    generateBlock(out, size, [=](int x, int y) { return plane.at(int(x), y) >> 5; });
    if (smooth)
        smoothPlaneEdges(border, plane, out, size);
}

int fiveTaps(const Signed* at, int centre, int near, int far) {
    return centre * at[0] + near * (at[-1] + at[1]) + far * (at[-2] + at[2]);
}

/// Interpolates between the border and estimates of the right and bottom edges. `Sum` must hold the smoothed sums.
template <typename Sum>
void predictBilinear(const BlockBorder& border, View<Signed> out, Size size) {
    constexpr int kExtraBits = sizeof(Sum) > sizeof(int) ? 10 : 0;
    // 64 / (1 + the ratio of the sides)
    constexpr std::array kReciprocals{32, 21, 13, 7, 4, 2};
    const int log2W = floorLog2(size.w);
    const int log2H = floorLog2(size.h);
    const int right = border.above()[size.w - 1];
    const int bottom = border.left()[size.h - 1];
    const int corner = roundShift((right * size.w + bottom * size.h) * kReciprocals[std::abs(log2W - log2H)],
                                  std::min(log2W, log2H) + 6);
    const Sum twist = (2 * corner - right - bottom) * (1 << kExtraBits);
    const auto sample = [](const Signed* at) { return Sum(kExtraBits > 0 ? fiveTaps(at, 356, 252, 82) : *at); };
    const int shift = log2W + log2H + 1 + kExtraBits;
    generateBlock(out, size, [=, above = border.above(), left = border.left()](int x, int y) {
        const Sum alongRow = sample(left + y) * (size.w - 1 - x) + Sum(right << kExtraBits) * (x + 1);
        const Sum alongColumn = sample(above + x) * (size.h - 1 - y) + Sum(bottom << kExtraBits) * (y + 1);
        return (alongRow * size.h + alongColumn * size.w + twist * x * y + (Sum{1} << (shift - 1))) >> shift;
    });
}

void predictStraight(const BlockBorder& border, bool vertical, bool smooth, View<Signed> out, Size size) {
    const auto sample = [=](const Signed* at) { return Signed(smooth ? fiveTaps(at, 88, 63, 21) >> 8 : *at); };
    for (int x = 0; vertical && x < size.w; ++x)
        out.at(x, 0) = sample(border.above() + x);
    for (int y = int(vertical); y < size.h; ++y) {
        if (vertical)
            std::copy_n(out.row(0), size.w, out.row(y));
        else
            std::fill_n(out.row(y), size.w, sample(border.left() + y));
    }
}

/// Leaves out the side that an angular mode has predicted from.
template <typename T>
void blendWithBorder(const BlockBorder& border, int mode, View<T> values, Size size) {
    constexpr int kReach = 10;
    constexpr int kDiagonal = 2 * 18;
    const bool angular = mode > intra_mode::kBilinear;
    const int columns = angular && intra_mode::sweep(mode) > kDiagonal ? 0 : std::min(kReach, size.w);
    const int rows = angular && intra_mode::sweep(mode) <= kDiagonal ? 0 : std::min(kReach, size.h);
    const auto& byColumn = kBoundaryWeights[floorLog2(size.w) - 2];
    const auto& byRow = kBoundaryWeights[floorLog2(size.h) - 2];
    for (int y = 0; y < size.h; ++y) {
        const int fromAbove = y < rows ? byRow[y] : 0;
        for (int x = 0; x < (y < rows ? size.w : columns); ++x) {
            const int fromLeft = x < columns ? byColumn[x] : 0;
            T& value = values.at(x, y);
            value = T(roundShift(
                fromLeft * border.left()[y] + fromAbove * border.above()[x] + (64 - fromLeft - fromAbove) * value, 6));
        }
    }
}

/// The last step of improved intra prediction: a little of four border samples goes into each sample.
void mixInBorder(const BlockBorder& border, View<Signed> values, Size size) {
    const auto pair = [](const Signed* line, int i, int reach, int side) {
        return line[std::max(i - reach, -1)] + line[std::min(i + reach, side - 1)];
    };
    for (int y = 0; y < size.h; ++y) {
        for (int x = 0; x < size.w; ++x) {
            const int reach = std::min(x, y) == 0 ? 1 : 2;
            const int weight = std::min(x, y) <= 1 ? 10 : 13;
            const int around = pair(border.left(), y, reach, size.h) + pair(border.above(), x, reach, size.w);
            values.at(x, y) = Signed(roundShift(weight * around + (256 - 4 * weight) * values.at(x, y), 8));
        }
    }
}

} // namespace

void predictIntra(const BlockBorder& border, const IntraRequest& request, Target target) {
    Scratch<Signed, 64> scratch;
    const View<Signed> values = scratch.view();
    const Size size = target.size;
    const int mode = request.mode;
    if (mode == intra_mode::kDc || mode == intra_mode::kPlane)
        predictPlane(border, mode == intra_mode::kDc ? flatPlane(border, size) : fittedPlane(border, size),
                     request.longFilters, values, size);
    else if (mode == intra_mode::kBilinear)
        (request.longFilters ? predictBilinear<std::int64_t> : predictBilinear<int>)(border, values, size);
    else if (mode == intra_mode::kVertical || mode == intra_mode::kHorizontal)
        predictStraight(border, mode == intra_mode::kVertical, request.longFilters, values, size);
    else
        predictAngular(border, request, values, size);
    if (request.boundaryFilter)
        blendWithBorder(border, mode, values, size);
    if (request.longFilters)
        mixInBorder(border, values, size);
    kernels().storeClipped(values, target);
}

void filterBoundary(const BlockBorder& border, int mode, Target target) {
    // Both sides together can weigh more than the whole, so the result needs clipping.
    Scratch<Signed, 64> scratch;
    generateBlock(scratch.view(), target.size, [=](int x, int y) { return target.samples.row(y)[x]; });
    blendWithBorder(border, mode, scratch.view(), target.size);
    kernels().storeClipped(scratch.view(), target);
}

} // namespace codeclens::avs3
