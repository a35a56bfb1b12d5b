#include "decoder/vvc/filters/chroma_edge.h"

#include "decoder/core/kernels/edge_line.h"

namespace codeclens::vvc {

namespace {

using FourSamples = std::array<int, 4>;

void filterStrongly(const dsp::EdgeSide& side, int length, const FourSamples& own, const FourSamples& other, int tc) {
    const int inner = own[2] + own[1] + own[0] + other[0] + 4;
    side.moveTowards(0, (inner + own[3] + own[0] + other[1] + other[2]) >> 3, tc);
    if (length == 1)
        return;
    side.moveTowards(1, (inner + 2 * own[3] + own[1] + other[1]) >> 3, tc);
    side.moveTowards(2, (inner + 3 * own[3] + own[2]) >> 3, tc);
}

} // namespace

[[gnu::flatten]] void filterChromaEdge(const dsp::EdgeSegment& edge, bool vertical, int lines, int lengthP,
                                       int lengthQ) {
    // Above a CTU row only two lines of chroma are kept, so the second stands for the rest.
    const auto samplesOfP = [&](const dsp::EdgeLine& line) {
        return lengthP == 3 ? line.p.nearest() : FourSamples{line.p[0], line.p[1], line.p[1], line.p[1]};
    };
    const auto suits = [&](const dsp::EdgeLine& line) {
        return dsp::suitsStrongFilter(samplesOfP(line), line.q.nearest(), edge.beta, edge.tc);
    };
    const bool strong = lengthQ == 3 && suits({edge, vertical, 0}) && suits({edge, vertical, lines - 1});
    for (int i = 0; i < lines; ++i) {
        const dsp::EdgeLine line(edge, vertical, i);
        if (strong) {
            const FourSamples p = samplesOfP(line);
            const FourSamples q = line.q.nearest();
            filterStrongly(line.p, lengthP, p, q, edge.tc);
            filterStrongly(line.q, lengthQ, q, p, edge.tc);
        } else {
            line.filterChromaWeakly(edge.tc, edge.bitDepth);
        }
    }
}

} // namespace codeclens::vvc
