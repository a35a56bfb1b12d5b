#pragma once

#include "decoder/core/kernels/kernels.h"

// One line of samples across an edge, for the scalar deblocking filters.

namespace codeclens::dsp {

/// The samples of one line on one side, counted from the edge.
class EdgeSide {
public:
    EdgeSide(Sample* first, std::ptrdiff_t step, bool keep) : first_(first), step_(step), keep_(keep) {}

    int operator[](int i) const { return first_[i * step_]; }
    [[nodiscard]] std::array<int, 4> nearest() const { return {(*this)[0], (*this)[1], (*this)[2], (*this)[3]}; }
    [[nodiscard]] int curvature(int from = 0) const {
        return std::abs((*this)[from] - 2 * (*this)[from + 1] + (*this)[from + 2]);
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

struct EdgeLine {
    EdgeLine(const EdgeSegment& edge, bool vertical, int line)
        : p(edge.q0 + (vertical ? line * edge.stride - 1 : line - edge.stride), vertical ? -1 : -edge.stride,
            edge.keepP),
          q(edge.q0 + (vertical ? line * edge.stride : line), vertical ? 1 : edge.stride, edge.keepQ) {}

    void filterChromaWeakly(int tc, int bitDepth) const {
        const int change = clip((4 * (q[0] - p[0]) + p[1] - q[1] + 4) >> 3, -tc, tc);
        p.set(0, clipSample(p[0] + change, bitDepth));
        q.set(0, clipSample(q[0] - change, bitDepth));
    }

    EdgeSide p;
    EdgeSide q;
};

/// The threshold of flatness at 8 bits, for a QP with its offset.
constexpr int betaOf(int q) {
    return q < 16 ? 0 : std::max(q - 10, 2 * q - 38);
}

inline bool suitsStrongFilter(const std::array<int, 4>& p, const std::array<int, 4>& q, int beta, int tc) {
    const int curvature = std::abs(p[0] - 2 * p[1] + p[2]) + std::abs(q[0] - 2 * q[1] + q[2]);
    return 2 * curvature < beta >> 2 && std::abs(p[3] - p[0]) + std::abs(q[3] - q[0]) < beta >> 3 &&
           std::abs(p[0] - q[0]) < (5 * tc + 1) >> 1;
}

} // namespace codeclens::dsp
