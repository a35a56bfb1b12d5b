#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

constexpr int kMaxBlockSize = 128;

/// `step` is the distance between taps. The filter is centred on the source position.
template <int kTaps, typename T>
void applyFilter(View<const T> source, std::ptrdiff_t step, const std::int16_t* filter, int shift, int bias,
                 View<Prediction> out, Size size) {
    std::array<std::int16_t, kTaps> taps{};
    std::copy_n(filter, kTaps, taps.begin());
    const T* first = source.data - (kTaps / 2 - 1) * step;
    generateBlock(out, size, [=](std::ptrdiff_t x, int y) {
        int sum = 0;
        for (int i = 0; i < kTaps; ++i)
            sum += taps[i] * std::int16_t(first[y * source.stride + i * step + x]);
        return (sum >> shift) - bias;
    });
}

template <int kTaps>
void interpolate(View<const Sample> source, View<Prediction> out, Size size, InterpolationTaps taps, int bitDepth) {
    const int shift = bitDepth - 8;
    if (!taps.horizontal && !taps.vertical) {
        const auto scale = std::int16_t(1 << (kPredictionBits - bitDepth));
        generateBlock(out, size, [=](std::ptrdiff_t x, int y) { return source.row(y)[x] * scale - kPredictionBias; });
    } else if (!taps.vertical || !taps.horizontal) {
        applyFilter<kTaps>(source, taps.vertical ? source.stride : 1, taps.vertical ? taps.vertical : taps.horizontal,
                           shift, kPredictionBias, out, size);
    } else {
        constexpr int kAbove = kTaps / 2 - 1;
        alignas(32) std::array<Prediction, std::size_t{kMaxBlockSize} * (kMaxBlockSize + kTaps - 1)> buffer;
        const View<Prediction> rows{buffer.data(), size.w};
        applyFilter<kTaps>(source.from(0, -kAbove), 1, taps.horizontal, shift, kPredictionBias, rows,
                           {size.w, size.h + kTaps - 1});
        applyFilter<kTaps, Prediction>(rows.from(0, kAbove), rows.stride, taps.vertical, 6, 0, out, size);
    }
}

void roundPrediction(View<const Prediction> first, Target target) {
    const int shift = kPredictionBits - target.bitDepth;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample(roundShift(first.row(y)[x] + kPredictionBias, shift), target.bitDepth);
    });
}

void averagePredictions(View<const Prediction> first, View<const Prediction> second, Target target) {
    const int shift = kPredictionBits + 1 - target.bitDepth;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample(roundShift(first.row(y)[x] + second.row(y)[x] + 2 * kPredictionBias, shift), target.bitDepth);
    });
}

void weighPredictions(View<const Prediction> first, View<const Prediction> second, Weighting weighting, Target target) {
    const auto w0 = std::int16_t(weighting.weights[0]);
    const auto w1 = std::int16_t(weighting.weights[1]);
    const int offset = weighting.offset + (w0 + w1) * kPredictionBias;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample((first.row(y)[x] * w0 + second.row(y)[x] * w1 + offset) >> weighting.shift, target.bitDepth);
    });
}

void blendPredictions(View<const Prediction> first, View<const Prediction> second, View<const std::uint8_t> mask,
                      Target target) {
    const int shift = kPredictionBits + 3 - target.bitDepth;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const int weight = mask.row(y)[x];
        const int sum = first.row(y)[x] * weight + second.row(y)[x] * (8 - weight) + 8 * kPredictionBias;
        return clipSample(roundShift(sum, shift), target.bitDepth);
    });
}

} // namespace

InterKernels makeInterKernels(InstructionSet set) {
    InterKernels table{};
    bindKernel<interpolate<8>>(table.interpolateLuma, set);
    bindKernel<interpolate<4>>(table.interpolateChroma, set);
    bindKernel<roundPrediction>(table.round, set);
    bindKernel<averagePredictions>(table.average, set);
    bindKernel<weighPredictions>(table.weigh, set);
    bindKernel<blendPredictions>(table.blend, set);
    return table;
}

} // namespace codeclens::vvc
