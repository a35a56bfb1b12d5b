#include "decoder/avs3/kernels/kernels.h"
#include "decoder/core/math.h"
#include "decoder/core/sample_loops.h"

#include <numeric>

namespace codeclens::avs3 {

namespace {

/// `step` is the distance between taps. The filter is centred on the source position.
template <int kTaps, typename T, typename Out, typename Finish>
void applyFilter(View<const T> source, std::ptrdiff_t step, const std::int16_t* filter, View<Out> out, Size size,
                 Finish finish) {
    std::array<std::int16_t, kTaps> taps{};
    std::copy_n(filter, kTaps, taps.begin());
    const T* first = source.data - (kTaps / 2 - 1) * step;
    generateBlock(out, size, [=](std::ptrdiff_t x, int y) {
        int sum = 0;
        for (int i = 0; i < kTaps; ++i)
            sum += taps[i] * std::int16_t(first[y * source.stride + i * step + x]);
        return finish(sum);
    });
}

template <int kTaps, typename Out, typename Finish>
void applyBothFilters(Samples source, FilterTaps taps, int firstShift, View<Out> out, Size size, Finish finish) {
    constexpr int kAbove = kTaps / 2 - 1;
    alignas(32) std::array<Signed, std::size_t{kMaxBlockSize} * (kMaxBlockSize + kTaps - 1)> buffer;
    const View<Signed> rows{buffer.data(), size.w};
    applyFilter<kTaps>(source.from(0, -kAbove), 1, taps.horizontal, rows, {size.w, size.h + kTaps - 1},
                       [=](int sum) { return roundShift(sum, firstShift); });
    applyFilter<kTaps, Signed>(rows.from(0, kAbove), rows.stride, taps.vertical, out, size, finish);
}

template <int kTaps>
void interpolate(Samples source, FilterTaps taps, Target target) {
    const int bitDepth = target.bitDepth;
    if (!taps.horizontal && !taps.vertical) {
        generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) { return source.row(y)[x]; });
    } else if (!taps.horizontal || !taps.vertical) {
        applyFilter<kTaps>(source, taps.vertical ? source.stride : 1, taps.vertical ? taps.vertical : taps.horizontal,
                           target.samples, target.size,
                           [=](int sum) { return clipSample(roundShift(sum, 6), bitDepth); });
    } else {
        applyBothFilters<kTaps>(source, taps, bitDepth - 8, target.samples, target.size,
                                [=](int sum) { return clipSample(roundShift(sum, 20 - bitDepth), bitDepth); });
    }
}

void average(Samples first, Samples second, Target target) {
    generateBlock(target.samples, target.size,
                  [=](std::ptrdiff_t x, int y) { return (first.row(y)[x] + second.row(y)[x] + 1) >> 1; });
}

void lean(Samples towards, Samples away, Target target) {
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample(target.samples.row(y)[x] + ((towards.row(y)[x] - away.row(y)[x]) >> 3), target.bitDepth);
    });
}

void blend(Samples first, Samples second, const std::uint8_t* mask, Target target) {
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const int weight = mask[y * target.size.w + x];
        return (first.row(y)[x] * weight + second.row(y)[x] * (8 - weight) + 4) >> 3;
    });
}

int sumOfDifferences(Samples first, Samples second, Size size) {
    constexpr int kWidth = 8;
    std::array<int, kWidth> sums{};
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; x += kWidth)
#pragma GCC unroll 1
            for (int i = 0; i < kWidth; ++i)
                sums[i] += std::abs(first.row(y)[x + i] - second.row(y)[x + i]);
    return std::accumulate(sums.begin(), sums.end(), 0);
}

void gradient(Samples source, FilterTaps taps, View<Signed> out, Size size) {
    applyBothFilters<8>(source, taps, 2, out, size, [](int sum) { return roundShift(sum, 14); });
}

/// The motion that remains between both predictions of a 4x4, by least squares: first along x, and then along y.
Point estimateFlow(const FlowInput& first, const FlowInput& second, Point corner) {
    constexpr int kLimit = 768;
    constexpr int kDamping = 2;
    int xx = 0;
    int xy = 0;
    int yy = 0;
    int xt = 0;
    int yt = 0;
    for (int y = corner.y; y < corner.y + 4; ++y) {
        for (int x = corner.x; x < corner.x + 4; ++x) {
            const int alongX = first.gradientX.at(x, y) + second.gradientX.at(x, y);
            const int alongY = first.gradientY.at(x, y) + second.gradientY.at(x, y);
            const int change = second.samples.at(x, y) - first.samples.at(x, y);
            xx += alongX * alongX;
            xy += alongX * alongY;
            yy += alongY * alongY;
            xt += alongX * change;
            yt += alongY * change;
        }
    }
    const int flowX = xx > kDamping ? clip((32 * xt) >> floorLog2(xx + kDamping), -kLimit, kLimit) : 0;
    return {flowX, yy > kDamping ? clip((64 * yt - flowX * xy) >> (floorLog2(yy + kDamping) + 1), -kLimit, kLimit) : 0};
}

void averageAlongFlow(const FlowInput& first, const FlowInput& second, Target target) {
    for (int top = 0; top < target.size.h; top += 4) {
        for (int left = 0; left < target.size.w; left += 4) {
            const Point flow = estimateFlow(first, second, {left, top});
            generateStrip<4>(target.samples.from(0, top), left, left + 4, 4, [&](std::ptrdiff_t x, int row) {
                const int y = top + row;
                const int fine = flow.x * (first.gradientX.row(y)[x] - second.gradientX.row(y)[x]) +
                                 flow.y * (first.gradientY.row(y)[x] - second.gradientY.row(y)[x]);
                const int correction = (fine + 32 - int(fine < 0)) >> 6;
                return clipSample((first.samples.row(y)[x] + second.samples.row(y)[x] + correction + 1) >> 1,
                                  target.bitDepth);
            });
        }
    }
}

template <int kTaps>
void filterRow(const Signed* source, const std::int16_t* taps, Signed* out, int count) {
    applyFilter<kTaps, Signed>({source + kTaps / 2 - 1, 0}, 1, taps, View<Signed>{out, 0}, {count, 1},
                               [](int sum) { return roundShift(sum, kTaps == 4 ? 7 : 10); });
}

void storeClipped(View<const Signed> values, Target target) {
    generateBlock(target.samples, target.size,
                  [=](std::ptrdiff_t x, int y) { return clipSample(values.row(y)[x], target.bitDepth); });
}

} // namespace

void bindPredictionKernels(Kernels& table, InstructionSet set) {
    bindKernel<interpolate<8>>(table.interpolate[0], set);
    bindKernel<interpolate<4>>(table.interpolate[1], set);
    bindKernel<average>(table.average, set);
    bindKernel<lean>(table.lean, set);
    bindKernel<blend>(table.blend, set);
    bindKernel<sumOfDifferences>(table.sumOfDifferences, set);
    bindKernel<gradient>(table.gradient, set);
    bindKernel<averageAlongFlow>(table.averageAlongFlow, set);
    bindKernel<filterRow<4>>(table.filterRow[0], set);
    bindKernel<filterRow<8>>(table.filterRow[1], set);
    bindKernel<storeClipped>(table.storeClipped, set);
}

} // namespace codeclens::avs3
