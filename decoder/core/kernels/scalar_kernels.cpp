#include "decoder/core/kernels/edge_line.h"
#include "decoder/core/kernels/kernels.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::dsp {

namespace {

/// `step` is the distance between taps.
template <int kTaps, typename T>
void applyFilter(View<const T> source, std::ptrdiff_t step, const std::int16_t* taps, Scaling scaling,
                 View<std::int16_t> out, Size size) {
    generateBlock(out, size, [=](int x, int y) {
        const T* first = &source.at(x, y) - (kTaps / 2 - 1) * step;
        int sum = scaling.offset;
        for (int i = 0; i < kTaps; ++i)
            sum += taps[i] * first[i * step];
        return clip<int>(sum >> scaling.shift, scaling.lowest, scaling.highest);
    });
}

template <int kTaps>
void interpolate(Samples source, const Interpolation& how, View<std::int16_t> out, Size size) {
    if (!how.taps.vertical) {
        applyFilter<kTaps>(source, 1, how.taps.horizontal, how.last, out, size);
    } else if (!how.taps.horizontal) {
        applyFilter<kTaps>(source, source.stride, how.taps.vertical, how.last, out, size);
    } else {
        constexpr int kAbove = kTaps / 2 - 1;
        std::array<std::int16_t, std::size_t{kMaxBlockSize} * (kMaxBlockSize + kTaps - 1)> buffer;
        const View<std::int16_t> rows{buffer.data(), size.w};
        applyFilter<kTaps>(source.from(0, -kAbove), 1, how.taps.horizontal, how.between, rows,
                           {size.w, size.h + kTaps - 1});
        applyFilter<kTaps, std::int16_t>(rows.from(0, kAbove), rows.stride, how.taps.vertical, how.last, out, size);
    }
}

void copy(Samples source, Target target) {
    copyBlock(source, target.samples, target.size);
}

void lift(Samples source, View<Prediction> out, Size size, int bitDepth) {
    generateBlock(out, size,
                  [=](int x, int y) { return (source.at(x, y) << (kPredictionBits - bitDepth)) - kPredictionBias; });
}

void roundPrediction(View<const Prediction> first, Target target) {
    generateSamples(target, [=](int x, int y) {
        return roundShift(first.at(x, y) + kPredictionBias, kPredictionBits - target.bitDepth);
    });
}

void average(View<const Prediction> first, View<const Prediction> second, Target target) {
    generateSamples(target, [=](int x, int y) {
        return roundShift(first.at(x, y) + second.at(x, y) + 2 * kPredictionBias,
                          kPredictionBits + 1 - target.bitDepth);
    });
}

void averageSamples(Samples first, Samples second, Target target) {
    generateBlock(target.samples, target.size,
                  [=](int x, int y) { return (first.at(x, y) + second.at(x, y) + 1) >> 1; });
}

void weigh(View<const Prediction> first, View<const Prediction> second, Weighting weighting, Target target) {
    generateSamples(target, [=](int x, int y) {
        return ((first.at(x, y) + kPredictionBias) * weighting.weights[0] +
                (second.at(x, y) + kPredictionBias) * weighting.weights[1] + weighting.offset) >>
               weighting.shift;
    });
}

void planar(const Sample* above, const Sample* left, Target target) {
    const int w = target.size.w;
    const int h = target.size.h;
    generateBlock(target.samples, target.size, [=](int x, int y) {
        const int vertical = (h - 1 - y) * above[x] + (y + 1) * left[h];
        const int horizontal = (w - 1 - x) * left[y] + (x + 1) * above[w];
        return roundShift(vertical * w + horizontal * h, floorLog2(w * h) + 1);
    });
}

void angular(const AngularPrediction& prediction, Target target) {
    generateSamples(target, [&](int x, int y) {
        const int offset = prediction.firstOffset + y * prediction.angle;
        const int phase = offset & 31;
        const Sample* from = prediction.reference + (offset >> 5) + x;
        if (!prediction.filters)
            return roundShift((32 - phase) * from[1] + phase * from[2], 5);
        const std::array<std::int16_t, 4>& taps = (*prediction.filters)[phase];
        return roundShift(taps[0] * from[0] + taps[1] * from[1] + taps[2] * from[2] + taps[3] * from[3], 6);
    });
}

void transpose(Samples source, Target target) {
    generateBlock(target.samples, target.size, [=](int x, int y) { return source.row(x)[y]; });
}

void inverseTransform(View<const Residual> coefficients, const InverseTransform& transform, View<Residual> out) {
    const Size size = transform.size;
    std::array<Residual, std::size_t{64} * 64> buffer;
    const View<Residual> between{buffer.data(), transform.coded.w};
    generateBlock(between, {transform.coded.w, size.h}, [&](int x, int y) {
        int sum = 0;
        for (int k = 0; k < transform.coded.h; ++k)
            sum += coefficients.at(x, k) * transform.vertical[matrixIndex(size.h, k, y)];
        return clipToSignedBits(roundShift(sum, transform.firstShift), 16);
    });
    generateBlock(out, size, [&](int x, int y) {
        int sum = 0;
        for (int k = 0; k < transform.coded.w; ++k)
            sum += between.at(k, y) * transform.horizontal[matrixIndex(size.w, k, x)];
        return clipToSignedBits(roundShift(sum, transform.secondShift), transform.bits);
    });
}

void addResidual(View<const Residual> residual, Target target) {
    generateSamples(target, [=](int x, int y) { return target.samples.at(x, y) + residual.at(x, y); });
}

void filterStrongly(const EdgeSide& side, const std::array<int, 4>& own, const std::array<int, 4>& other,
                    const EdgeSegment& edge) {
    const int inner = own[1] + own[0] + other[0];
    side.moveTowards(0, (own[2] + 2 * inner + other[1] + 4) >> 3, edge.strongReach[0] * edge.tc);
    side.moveTowards(1, (own[2] + inner + 2) >> 2, edge.strongReach[1] * edge.tc);
    side.moveTowards(2, (2 * own[3] + 3 * own[2] + inner + 4) >> 3, edge.strongReach[2] * edge.tc);
}

void filterWeakly(const EdgeSide& side, int change, bool secondSample, const EdgeSegment& edge) {
    if (secondSample) {
        const int second = (((side[2] + side[0] + 1) >> 1) - side[1] + change) >> 1;
        side.set(1, clipSample(side[1] + clip(second, -(edge.tc >> 1), edge.tc >> 1), edge.bitDepth));
    }
    side.set(0, clipSample(side[0] + change, edge.bitDepth));
}

template <bool kVertical>
void deblockLuma(const EdgeSegment& edge) {
    const auto lineAt = [&](int i) { return EdgeLine(edge, kVertical, i); };
    const int curvatureP = lineAt(0).p.curvature() + lineAt(3).p.curvature();
    const int curvatureQ = lineAt(0).q.curvature() + lineAt(3).q.curvature();
    if (curvatureP + curvatureQ >= edge.beta)
        return;

    const auto smooth = [&](const EdgeLine& line) {
        return suitsStrongFilter(line.p.nearest(), line.q.nearest(), edge.beta, edge.tc);
    };
    const bool strong = edge.length > 2 && smooth(lineAt(0)) && smooth(lineAt(3));
    const int flatness = edge.length > 1 ? (edge.beta + (edge.beta >> 1)) >> 3 : 0;
    for (int i = 0; i < 4; ++i) {
        const EdgeLine line = lineAt(i);
        const std::array<int, 4> p = line.p.nearest();
        const std::array<int, 4> q = line.q.nearest();
        const int step = (9 * (q[0] - p[0]) - 3 * (q[1] - p[1]) + 8) >> 4;
        if (strong) {
            filterStrongly(line.p, p, q, edge);
            filterStrongly(line.q, q, p, edge);
        } else if (std::abs(step) < 10 * edge.tc) { // A larger step is taken for a real edge.
            const int change = clip(step, -edge.tc, edge.tc);
            filterWeakly(line.p, change, curvatureP < flatness, edge);
            filterWeakly(line.q, -change, curvatureQ < flatness, edge);
        }
    }
}

int offsetFor(int key, const FourOffsets& keys, const FourOffsets& offsets) {
    int offset = 0;
    for (int i = 0; i < 4; ++i)
        offset |= key == keys[i] ? offsets[i] : 0;
    return offset;
}

void saoBand(Samples source, const FourOffsets& bands, const FourOffsets& offsets, Target target) {
    generateSamples(target, [&](int x, int y) {
        return source.at(x, y) + offsetFor(source.at(x, y) >> (target.bitDepth - 5), bands, offsets);
    });
}

void saoEdge(Samples source, Point step, const FourOffsets& offsets, Target target) {
    generateSamples(target, [&](int x, int y) {
        const int centre = source.at(x, y);
        const int shape =
            sign(centre - source.at(x + step.x, y + step.y)) + sign(centre - source.at(x - step.x, y - step.y));
        return centre + offsetFor(shape, {-2, -1, 1, 2}, offsets);
    });
}

} // namespace

const Kernels& scalarKernels() {
    static constexpr Kernels kTable{.interpolate8 = interpolate<8>,
                                    .interpolate4 = interpolate<4>,
                                    .copy = copy,
                                    .lift = lift,
                                    .round = roundPrediction,
                                    .average = average,
                                    .averageSamples = averageSamples,
                                    .weigh = weigh,
                                    .planar = planar,
                                    .angular = angular,
                                    .transpose = transpose,
                                    .inverseTransform = inverseTransform,
                                    .addResidual = addResidual,
                                    .deblockLuma = {deblockLuma<false>, deblockLuma<true>},
                                    .saoBand = saoBand,
                                    .saoEdge = saoEdge};
    return kTable;
}

} // namespace codeclens::dsp
