#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

void planar(const Sample* above, const Sample* left, Target target) {
    const int w = target.size.w;
    const int h = target.size.h;
    const int log2W = floorLog2(w);
    const int log2H = floorLog2(h);
    const int topRight = above[w];
    const int bottomLeft = left[h];
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const int vertical = (h - 1 - y) * above[x] + (y + 1) * bottomLeft;
        const int horizontal = (w - 1 - int(x)) * left[y] + (int(x) + 1) * topRight;
        return roundShift((vertical << log2W) + (horizontal << log2H), log2W + log2H + 1);
    });
}

void angular(AngularPrediction prediction, Target target) {
    for (int y = 0; y < target.size.h; ++y) {
        const int offset = prediction.firstOffset + y * prediction.angle;
        const int phase = offset & 31;
        const Sample* from = prediction.reference + (offset >> 5);
        const std::array<std::int16_t, 4> taps =
            prediction.filters
                ? (*prediction.filters)[phase]
                : std::array<std::int16_t, 4>{0, std::int16_t(64 - 2 * phase), std::int16_t(2 * phase), 0};
        generateBlock(target.samples.from(0, y), {target.size.w, 1}, [=](std::ptrdiff_t x, int) {
            int sum = 0;
            for (int i = 0; i < 4; ++i)
                sum += taps[i] * std::int16_t(from[x + i]);
            return clipSample(roundShift(sum, 6), target.bitDepth);
        });
    }
}

void combineWithBoundary(const Sample* above, const Sample* left, Target target) {
    const int scale = (floorLog2(target.size.area()) - 2) >> 2;
    std::array<std::int16_t, 64> weights{};
    for (int i = 0; i < 3 << scale; ++i)
        weights[i] = std::int16_t(32 >> (2 * i >> scale));
    generateBlock(target.samples, target.size, [&](std::ptrdiff_t x, int y) {
        const Sample value = target.samples.row(y)[x];
        return value +
               roundShift(weights[x] * std::int16_t(left[y] - value) + weights[y] * std::int16_t(above[x] - value), 6);
    });
}

} // namespace

IntraKernels makeIntraKernels(InstructionSet set) {
    IntraKernels table{};
    bindKernel<planar>(table.planar, set);
    bindKernel<angular>(table.angular, set);
    bindKernel<combineWithBoundary>(table.combineWithBoundary, set);
    return table;
}

} // namespace codeclens::vvc
