#include "decoder/avs3/kernels/kernels.h"
#include "decoder/avs3/prediction/interpolation.h"
#include "decoder/core/sample_loops.h"

#include <span>

namespace codeclens::avs3 {

namespace {

template <int kTaps, int kSide>
void predictSubblocks(Samples source, Point origin, View<const Point> vectors, Target target) {
    constexpr int kFractionBits = kTaps == 8 ? 4 : 5;
    const auto tapsFor = [](int component) {
        const int phase = component & ((1 << kFractionBits) - 1);
        return phase == 0 ? nullptr : subblockFilter<kTaps>(phase);
    };
    for (int y = 0; y < target.size.h; y += kSide) {
        for (int x = 0; x < target.size.w; x += kSide) {
            const Point vector = vectors.at(x / kSide, y / kSide);
            interpolateBlock(
                kTaps == 8 ? Luma : Cb,
                source.from(origin + Point{x + (vector.x >> kFractionBits), y + (vector.y >> kFractionBits)}),
                {tapsFor(vector.x), tapsFor(vector.y)}, {target.samples.from(x, y), {kSide, kSide}, target.bitDepth});
        }
    }
}

void lean(Samples towards, Samples away, Target target) {
    generateSamples(target,
                    [=](int x, int y) { return target.samples.at(x, y) + ((towards.at(x, y) - away.at(x, y)) >> 3); });
}

void blend(Samples first, Samples second, const std::uint8_t* mask, Target target) {
    generateBlock(target.samples, target.size, [=](int x, int y) {
        const int weight = mask[y * target.size.w + x];
        return (first.at(x, y) * weight + second.at(x, y) * (8 - weight) + 4) >> 3;
    });
}

int sumOfDifferences(Samples first, Samples second, Size size) {
    int sum = 0;
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; ++x)
            sum += std::abs(first.at(x, y) - second.at(x, y));
    return sum;
}

/// The motion that remains between both predictions of a 4x4, by least squares: first along x, and then along y.
Point estimateFlow(const FlowInput& first, const FlowInput& second, Point corner) {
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
    const int flowX = xx > kFlowDamping ? clip((32 * xt) >> floorLog2(xx + kFlowDamping), -kFlowLimit, kFlowLimit) : 0;
    return {flowX, yy > kFlowDamping
                       ? clip((64 * yt - flowX * xy) >> (floorLog2(yy + kFlowDamping) + 1), -kFlowLimit, kFlowLimit)
                       : 0};
}

void averageAlongFlow(const FlowInput& first, const FlowInput& second, Target target) {
    for (int top = 0; top < target.size.h; top += 4) {
        for (int left = 0; left < target.size.w; left += 4) {
            const Point flow = estimateFlow(first, second, {left, top});
            generateSamples(Target{target.samples.from(left, top), {4, 4}, target.bitDepth}, [&](int column, int row) {
                const int x = left + column;
                const int y = top + row;
                const int fine = flow.x * (first.gradientX.at(x, y) - second.gradientX.at(x, y)) +
                                 flow.y * (first.gradientY.at(x, y) - second.gradientY.at(x, y));
                const int correction = (fine + 32 - int(fine < 0)) >> 6;
                return (first.samples.at(x, y) + second.samples.at(x, y) + correction + 1) >> 1;
            });
        }
    }
}

void storeClipped(View<const Signed> values, Target target) {
    generateSamples(target, [=](int x, int y) { return values.at(x, y); });
}

/// The class is the sample's band together with how it compares with its eight neighbours.
void classifyShapes(Samples source, const EsaoSet& set, Target classes) {
    generateBlock(classes.samples, classes.size, [&](int x, int y) {
        const Sample* centre = source.row(y) + x;
        const auto vote = [&](std::ptrdiff_t offset) {
            return int(centre[offset] > *centre) + int(!set.higherOnly && centre[offset] >= *centre);
        };
        const auto pair = [&](std::ptrdiff_t offset) { return vote(offset) + vote(-offset); };
        return (*centre * set.bands >> classes.bitDepth) * set.shapes() + pair(1) + pair(source.stride - 1) +
               pair(source.stride) + pair(source.stride + 1);
    });
}

template <bool kLarge>
void filterAdaptively(Samples source, const std::array<std::int16_t, 15>& taps, int shift, Target target) {
    generateSamples(target, [&](int x, int y) {
        int sum = taps[14] * source.at(x, y);
        for (const auto [index, offset] : std::span(kAlfShape).first(kLarge ? 14 : 8))
            sum += taps[index] * (source.at(x + offset.x, y + offset.y) + source.at(x - offset.x, y - offset.y));
        return roundShift(sum, shift);
    });
}

Kernels makeScalarKernels() {
    Kernels table{.predictLuma4x4s = predictSubblocks<8, 4>,
                  .predictLuma8x8s = predictSubblocks<8, 8>,
                  .predictChroma4x4s = predictSubblocks<4, 4>,
                  .lean = lean,
                  .blend = blend,
                  .sumOfDifferences = sumOfDifferences,
                  .averageAlongFlow = averageAlongFlow,
                  .storeClipped = storeClipped,
                  .classifyShapes = classifyShapes,
                  .filterAdaptively = {filterAdaptively<false>, filterAdaptively<true>}};
    setScalarDeblocking(table);
    return table;
}

} // namespace

const Kernels& scalarKernels() {
    static const Kernels table = makeScalarKernels();
    return table;
}

} // namespace codeclens::avs3
