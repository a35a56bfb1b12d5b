#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

void blend(View<const Prediction> first, View<const Prediction> second, View<const std::uint8_t> mask, Target target) {
    generateSamples(target, [=](int x, int y) {
        const int sum = first.at(x, y) * mask.at(x, y) + second.at(x, y) * (8 - mask.at(x, y)) + 8 * kPredictionBias;
        return roundShift(sum, kPredictionBits + 3 - target.bitDepth);
    });
}

void interpolateForSearch(View<const Sample> source, View<std::int16_t> out, Size size, Point phase, int bitDepth) {
    const auto mix = [](int a, int b, int weight) { return roundShift(a * (16 - weight) + b * weight, 4); };
    const auto across = [&](int x, int y) {
        return mix(source.at(x, y) << (10 - bitDepth), source.at(x + 1, y) << (10 - bitDepth), phase.x);
    };
    generateBlock(out, size, [&](int x, int y) { return mix(across(x, y), across(x, y + 1), phase.y); });
}

int searchCost(View<const std::int16_t> first, View<const std::int16_t> second, Size size) {
    int sum = 0;
    for (int y = 0; y < size.h; y += 2)
        for (int x = 0; x < size.w; ++x)
            sum += std::abs(first.at(x, y) - second.at(x, y));
    return sum;
}

void searchCosts(View<const std::int16_t> first, View<const std::int16_t> second, Size size, DmvrCosts& costs) {
    for (int y = -kDmvrRange; y <= kDmvrRange; ++y)
        for (int x = -kDmvrRange; x <= kDmvrRange; ++x)
            costs[y + kDmvrRange][x + kDmvrRange] = searchCost(first.from(x, y), second.from(-x, -y), size);
}

Point gradientAt(View<const Prediction> samples, int x, int y) {
    return {(samples.at(x + 1, y) >> 6) - (samples.at(x - 1, y) >> 6),
            (samples.at(x, y + 1) >> 6) - (samples.at(x, y - 1) >> 6)};
}

/// For a 4x4, over a window of 6x6 in which the block's outermost samples repeat.
Point estimateFlow(View<const Prediction> first, View<const Prediction> second, Size size, Point corner) {
    int xx = 0;
    int yy = 0;
    int xy = 0;
    int xt = 0;
    int yt = 0;
    for (int i = 0; i < 36; ++i) {
        const int x = clip(corner.x + i % 6 - 1, 0, size.w - 1);
        const int y = clip(corner.y + i / 6 - 1, 0, size.h - 1);
        const Point sum = gradientAt(first, x, y) + gradientAt(second, x, y);
        const Point mean{sum.x >> 1, sum.y >> 1};
        const int change = (second.at(x, y) >> 4) - (first.at(x, y) >> 4);
        xx += std::abs(mean.x);
        yy += std::abs(mean.y);
        xy += mean.x * sign(mean.y);
        xt += change * sign(mean.x);
        yt += change * sign(mean.y);
    }
    const auto divide = [](int numerator, int denominator) {
        return denominator > 0 ? clip(numerator >> floorLog2(denominator), -15, 15) : 0;
    };
    const int flowX = divide(4 * xt, xx);
    return {flowX, divide(4 * yt - ((flowX * xy) >> 1), yy)};
}

/// 8.5.6.5
void bdof(View<const Prediction> first, View<const Prediction> second, Target target) {
    for (int top = 0; top < target.size.h; top += 4) {
        for (int left = 0; left < target.size.w; left += 4) {
            const Point flow = estimateFlow(first, second, target.size, {left, top});
            const View<const Prediction> a = first.from(left, top);
            const View<const Prediction> b = second.from(left, top);
            generateSamples(Target{target.samples.from(left, top), {4, 4}, target.bitDepth}, [&](int x, int y) {
                const Point difference = gradientAt(a, x, y) - gradientAt(b, x, y);
                const int correction = flow.x * difference.x + flow.y * difference.y;
                return roundShift(a.at(x, y) + b.at(x, y) + 2 * kPredictionBias + correction,
                                  kPredictionBits + 1 - target.bitDepth);
            });
        }
    }
}

void prof(View<const Prediction> source, const ProfOffsets& offsets, View<Prediction> out) {
    generateBlock(out, {4, 4}, [&](int x, int y) {
        const Point gradient = gradientAt(source, x, y);
        return source.at(x, y) +
               clipToSignedBits(gradient.x * offsets.x[4 * y + x] + gradient.y * offsets.y[4 * y + x], kPredictionBits);
    });
}

void combineWithBoundary(const Sample* above, const Sample* left, Target target) {
    const std::array<std::int16_t, 64>& weights = boundaryWeights(target.size);
    generateBlock(target.samples, target.size, [&](int x, int y) {
        const int value = target.samples.at(x, y);
        return value + roundShift(weights[x] * (left[y] - value) + weights[y] * (above[x] - value), 6);
    });
}

} // namespace

void addScalarPredictionKernels(Kernels& table) {
    table.blend = blend;
    table.interpolateForSearch = interpolateForSearch;
    table.searchCost = searchCost;
    table.searchCosts = searchCosts;
    table.bdof = bdof;
    table.prof = prof;
    table.combineWithBoundary = combineWithBoundary;
}

} // namespace codeclens::vvc
