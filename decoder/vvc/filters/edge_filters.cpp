#include "decoder/vvc/filters/edge_filters.h"

#include "decoder/core/math.h"

namespace codeclens::vvc {

namespace {

/// The samples of one line on one side, counted from the edge.
class Side {
public:
    Side(Sample* first, std::ptrdiff_t step, bool keep) : first_(first), step_(step), keep_(keep) {}

    int operator[](int i) const { return first_[i * step_]; }
    [[nodiscard]] int curvature(int from = 0) const {
        return std::abs((*this)[from] - 2 * (*this)[from + 1] + (*this)[from + 2]);
    }
    [[nodiscard]] int sum(int begin, int end) const {
        int total = 0;
        for (int i = begin; i < end; ++i)
            total += (*this)[i];
        return total;
    }
    void set(int i, int value) const {
        if (!keep_)
            first_[i * step_] = Sample(value);
    }
    void moveTowards(int i, int value, int limit) const { set(i, clip(value, (*this)[i] - limit, (*this)[i] + limit)); }

private:
    Sample* first_;
    std::ptrdiff_t step_;
    bool keep_;
};

struct Line {
    Line(const EdgeSegment& segment, int index)
        : p(segment.q0 + index * segment.along - segment.across, -segment.across, segment.keepP),
          q(segment.q0 + index * segment.along, segment.across, segment.keepQ) {}

    [[nodiscard]] bool hasSmallStep(int tc) const { return std::abs(p[0] - q[0]) < (5 * tc + 1) >> 1; }

    Side p;
    Side q;
};

using FourSamples = std::array<int, 4>;

FourSamples nearest(const Side& side) {
    return {side[0], side[1], side[2], side[3]};
}

int longCurvature(const Side& side, int length) {
    return length > 3 ? (side.curvature() + side.curvature(3) + 1) >> 1 : side.curvature();
}

int longUnevenness(const Side& side, int length) {
    const int near = std::abs(side[3] - side[0]) + (length == 7 ? std::abs(side[4] - side[5] - side[6] + side[7]) : 0);
    return length > 3 ? (near + std::abs(side[3] - side[length]) + 1) >> 1 : near;
}

bool suitsLongFilter(const Line& line, const EdgeSegment& segment, int lengthP, int lengthQ) {
    return 2 * (longCurvature(line.p, lengthP) + longCurvature(line.q, lengthQ)) < segment.beta >> 4 &&
           longUnevenness(line.p, lengthP) + longUnevenness(line.q, lengthQ) < (3 * segment.beta) >> 5 &&
           line.hasSmallStep(segment.tc);
}

/// refMiddle, for sides of which the first is at least as long as the second.
int middleValue(const Side& a, int lengthA, const Side& b, int lengthB) {
    const auto both = [&](int end) { return a.sum(0, end) + b.sum(0, end); };
    if (lengthB == 3 && lengthA == 5)
        return (both(4) + 4) >> 3;
    if (lengthB == 3)
        return (a.sum(0, 7) + a[0] + 2 * b.sum(0, 3) + b[0] + b[1] + 8) >> 4;
    const int reach = (lengthA + lengthB) / 2;
    return (both(reach) + both(8 - reach) + 8) >> 4;
}

/// Ramps a side from the middle value to the mean of its two outermost samples.
void ramp(const Side& side, int length, int middle, int tc) {
    struct Shape {
        std::array<std::uint8_t, 7> weights;
        std::array<std::uint8_t, 7> limits;
    };
    static constexpr std::array<Shape, 3> kShapes{{{{53, 32, 11}, {6, 4, 2}},
                                                   {{58, 45, 32, 19, 6}, {6, 5, 4, 3, 2}},
                                                   {{59, 50, 41, 32, 23, 14, 5}, {6, 5, 4, 3, 2, 1, 1}}}};
    const Shape& shape = kShapes[length / 2 - 1];
    const int outer = (side[length] + side[length - 1] + 1) >> 1;
    for (int i = 0; i < length; ++i)
        side.moveTowards(i, outer + roundShift((middle - outer) * shape.weights[i], 6), tc * shape.limits[i] >> 1);
}

bool tryLongFilter(const EdgeSegment& segment) {
    const int lengthP = std::max(segment.lengthP, 3);
    const int lengthQ = std::max(segment.lengthQ, 3);
    if (!suitsLongFilter({segment, 0}, segment, lengthP, lengthQ) ||
        !suitsLongFilter({segment, 3}, segment, lengthP, lengthQ))
        return false;
    for (int i = 0; i < 4; ++i) {
        const Line line(segment, i);
        const int middle = lengthP >= lengthQ ? middleValue(line.p, lengthP, line.q, lengthQ)
                                              : middleValue(line.q, lengthQ, line.p, lengthP);
        ramp(line.p, lengthP, middle, segment.tc);
        ramp(line.q, lengthQ, middle, segment.tc);
    }
    return true;
}

bool suitsStrongFilter(const FourSamples& p, const FourSamples& q, const EdgeSegment& segment) {
    const int curvature = std::abs(p[0] - 2 * p[1] + p[2]) + std::abs(q[0] - 2 * q[1] + q[2]);
    return 2 * curvature < segment.beta >> 2 && std::abs(p[3] - p[0]) + std::abs(q[3] - q[0]) < segment.beta >> 3 &&
           std::abs(p[0] - q[0]) < (5 * segment.tc + 1) >> 1;
}

void strongLuma(const Side& side, const FourSamples& own, const FourSamples& other, int tc) {
    const int inner = own[1] + own[0] + other[0];
    side.moveTowards(0, (own[2] + 2 * inner + other[1] + 4) >> 3, 3 * tc);
    side.moveTowards(1, (own[2] + inner + 2) >> 2, 2 * tc);
    side.moveTowards(2, (2 * own[3] + 3 * own[2] + inner + 4) >> 3, tc);
}

void weakLuma(const Side& side, int change, bool secondSample, const EdgeSegment& segment) {
    if (secondSample) {
        const int second = (((side[2] + side[0] + 1) >> 1) - side[1] + change) >> 1;
        side.set(1, clipSample(side[1] + clip(second, -(segment.tc >> 1), segment.tc >> 1), segment.bitDepth));
    }
    side.set(0, clipSample(side[0] + change, segment.bitDepth));
}

void strongChroma(const Side& side, int length, const FourSamples& own, const FourSamples& other, int tc) {
    const int inner = own[2] + own[1] + own[0] + other[0] + 4;
    side.moveTowards(0, (inner + own[3] + own[0] + other[1] + other[2]) >> 3, tc);
    if (length == 1)
        return;
    side.moveTowards(1, (inner + 2 * own[3] + own[1] + other[1]) >> 3, tc);
    side.moveTowards(2, (inner + 3 * own[3] + own[2]) >> 3, tc);
}

} // namespace

void filterLumaEdge(const EdgeSegment& segment) {
    if (std::max(segment.lengthP, segment.lengthQ) > 3 && tryLongFilter(segment))
        return;
    const Line first(segment, 0);
    const Line last(segment, 3);
    const int curvatureP = first.p.curvature() + last.p.curvature();
    const int curvatureQ = first.q.curvature() + last.q.curvature();
    if (curvatureP + curvatureQ >= segment.beta)
        return;

    const int length = std::min(segment.lengthP, segment.lengthQ);
    if (length > 2 && suitsStrongFilter(nearest(first.p), nearest(first.q), segment) &&
        suitsStrongFilter(nearest(last.p), nearest(last.q), segment)) {
        for (int i = 0; i < 4; ++i) {
            const Line line(segment, i);
            const FourSamples p = nearest(line.p);
            const FourSamples q = nearest(line.q);
            strongLuma(line.p, p, q, segment.tc);
            strongLuma(line.q, q, p, segment.tc);
        }
        return;
    }

    const int flatness = (segment.beta + (segment.beta >> 1)) >> 3;
    for (int i = 0; i < 4; ++i) {
        const Line line(segment, i);
        const int step = (9 * (line.q[0] - line.p[0]) - 3 * (line.q[1] - line.p[1]) + 8) >> 4;
        // A step this large is taken for a real edge.
        if (std::abs(step) >= 10 * segment.tc)
            continue;
        const int change = clip(step, -segment.tc, segment.tc);
        weakLuma(line.p, change, length > 1 && curvatureP < flatness, segment);
        weakLuma(line.q, -change, length > 1 && curvatureQ < flatness, segment);
    }
}

void filterChromaEdge(const EdgeSegment& segment, int lines) {
    // Above a CTU row only two lines of chroma are kept, so the second stands for the rest.
    const auto samplesOfP = [&](const Line& line) {
        return segment.lengthP == 3 ? nearest(line.p) : FourSamples{line.p[0], line.p[1], line.p[1], line.p[1]};
    };
    const auto suits = [&](const Line& line) { return suitsStrongFilter(samplesOfP(line), nearest(line.q), segment); };
    const bool strong = segment.lengthQ == 3 && suits({segment, 0}) && suits({segment, lines - 1});
    for (int i = 0; i < lines; ++i) {
        const Line line(segment, i);
        if (strong) {
            const FourSamples p = samplesOfP(line);
            const FourSamples q = nearest(line.q);
            strongChroma(line.p, segment.lengthP, p, q, segment.tc);
            strongChroma(line.q, segment.lengthQ, q, p, segment.tc);
        } else {
            const int change =
                clip((4 * (line.q[0] - line.p[0]) + line.p[1] - line.q[1] + 4) >> 3, -segment.tc, segment.tc);
            line.p.set(0, clipSample(line.p[0] + change, segment.bitDepth));
            line.q.set(0, clipSample(line.q[0] - change, segment.bitDepth));
        }
    }
}

} // namespace codeclens::vvc
