#include "decoder/avs3/kernels/kernels.h"

namespace codeclens::avs3 {

namespace {

/// The samples of one side of a line across the edge, from the edge outwards.
using Side = std::array<int, 4>;

/// From 0 to 4: the flatter both sides are, the more the step between them shows.
int strengthOf(const Side& p, const Side& q, const EdgeLimits& limits) {
    const int step = std::abs(p[0] - q[0]);
    if (limits.screenContent && step >= 4 * limits.alpha)
        return 0;
    const auto flatness = [&](const Side& side) {
        return 2 * int(std::abs(side[1] - side[0]) < limits.beta) + int(std::abs(side[2] - side[0]) < limits.beta);
    };
    const auto veryFlat = [&](const Side& side) {
        return std::abs(side[1] - side[0]) <= limits.beta / 4 &&
               (!limits.screenContent || std::abs(side[3] - side[0]) <= limits.beta / 2);
    };
    switch (flatness(p) + flatness(q)) {
    case 6:
        return veryFlat(p) && veryFlat(q) && step < limits.alpha ? 4 : 3;
    case 5:
        return p[0] == p[1] && q[0] == q[1] && (!limits.screenContent || std::abs(p[2] - q[2]) < limits.alpha) ? 3 : 2;
    case 4:
        return flatness(p) == 2 ? 2 : 1;
    case 3:
        return std::abs(p[1] - q[1]) < limits.beta ? 1 : 0;
    default:
        return 0;
    }
}

void smoothLuma(Sample* out, std::ptrdiff_t outwards, const Side& own, const Side& other, int strength) {
    if (strength == 4) {
        out[0] = Sample(roundShift(3 * own[2] + 8 * own[1] + 10 * own[0] + 8 * other[0] + 3 * other[1], 5));
        out[outwards] = Sample(roundShift(4 * own[2] + 5 * own[1] + 4 * own[0] + 3 * other[0], 4));
        out[2 * outwards] = Sample(roundShift(2 * (own[3] + own[2] + own[1]) + own[0] + other[0], 3));
    } else if (strength == 3) {
        out[0] = Sample(roundShift(own[2] + 4 * own[1] + 6 * own[0] + 4 * other[0] + other[1], 4));
        out[outwards] = Sample(roundShift(3 * own[2] + 8 * own[1] + 4 * own[0] + other[0], 4));
    } else {
        out[0] = Sample(strength == 2 ? roundShift(3 * own[1] + 10 * own[0] + 3 * other[0], 4)
                                      : roundShift(3 * own[0] + other[0], 2));
    }
}

void smoothChroma(Sample* out, std::ptrdiff_t outwards, const Side& own, const Side& other, int strength) {
    out[0] = Sample(roundShift(3 * own[1] + 10 * own[0] + 3 * other[0], 4));
    if (strength == 4)
        out[outwards] = Sample(roundShift(3 * own[2] + 8 * own[1] + 3 * own[0] + 2 * other[0], 4));
}

/// Takes back half of each large change, and adds the picture's offset in its place.
void temperChanges(Sample* out, std::ptrdiff_t outwards, const Side& before, std::array<int, 2> offsets, int threshold,
                   int bitDepth) {
    for (int i = 0; i < 3; ++i) {
        Sample& sample = out[i * outwards];
        if (std::abs(sample - before[i]) > threshold)
            sample = clipSample(roundShift(sample + before[i], 1) + (sample < before[i] ? -offsets[0] : offsets[1]),
                                bitDepth);
    }
}

void narrowStep(Sample& p, Sample& q, std::array<int, 2> offsets, int threshold, int bitDepth) {
    const auto moved = [&](int own, int other) {
        const int pull = roundShift(other - own, 2);
        return std::abs(pull) > threshold ? clipSample(own + (pull < 0 ? -offsets[0] : offsets[1]), bitDepth)
                                          : Sample(own);
    };
    const Sample newP = moved(p, q);
    q = moved(q, p);
    p = newP;
}

/// One side of a line: where its samples lie, and what they were.
struct HalfLine {
    HalfLine(Sample* first, std::ptrdiff_t step)
        : nearest(first), outwards(step), before{first[0], first[step], first[2 * step], first[3 * step]} {}

    Sample* nearest;
    std::ptrdiff_t outwards;
    Side before;
};

template <bool kVertical>
std::array<HalfLine, 2> lineAt(View<Sample> samples, int index) {
    const std::ptrdiff_t across = kVertical ? 1 : samples.stride;
    Sample* after = kVertical ? samples.row(index) : samples.data + index;
    return {{{after - across, -across}, {after, across}}};
}

template <bool kVertical>
void deblockLuma(View<Sample> samples, int length, EdgeLimits limits, const EdgeRefinement& refinement, int bitDepth) {
    for (int i = 0; i < length; ++i) {
        const auto [p, q] = lineAt<kVertical>(samples, i);
        const int strength = strengthOf(p.before, q.before, limits);
        if (strength == 0) {
            if (refinement.unfiltered)
                narrowStep(*p.nearest, *q.nearest, *refinement.unfiltered, refinement.threshold, bitDepth);
            continue;
        }
        smoothLuma(p.nearest, p.outwards, p.before, q.before, strength);
        smoothLuma(q.nearest, q.outwards, q.before, p.before, strength);
        if (refinement.filtered)
            for (const HalfLine& side : {p, q})
                temperChanges(side.nearest, side.outwards, side.before, *refinement.filtered, refinement.threshold,
                              bitDepth);
    }
}

template <bool kVertical>
void deblockChroma(View<Sample> samples, int length, EdgeLimits limits) {
    for (int i = 0; i < length; ++i) {
        const auto [p, q] = lineAt<kVertical>(samples, i);
        if (const int strength = strengthOf(p.before, q.before, limits); strength >= 2) {
            smoothChroma(p.nearest, p.outwards, p.before, q.before, strength);
            smoothChroma(q.nearest, q.outwards, q.before, p.before, strength);
        }
    }
}

} // namespace

void setScalarDeblocking(Kernels& table) {
    table.deblockLuma = {deblockLuma<false>, deblockLuma<true>};
    table.deblockChroma = {deblockChroma<false>, deblockChroma<true>};
}

} // namespace codeclens::avs3
