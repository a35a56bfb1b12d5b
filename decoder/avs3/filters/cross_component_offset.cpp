#include "decoder/avs3/filters/offset_filters.h"

namespace codeclens::avs3 {

namespace {

/// The luma row that stands in for row `dy` of a chroma sample. Hardware keeps only the last rows of a CTU for the
/// one below, so the three chroma rows before the last read from those.
int lumaRow(int dy, int rowsBelow) {
    if (rowsBelow == 0 || rowsBelow > 3)
        return dy;
    return rowsBelow == 1 ? std::max(dy, 0) : 2 * (rowsBelow - 1);
}

/// From 0 to 3: much lower, lower, not lower, much higher.
int grade(int difference, int threshold) {
    return int(difference >= -threshold) + int(difference >= 0) + int(difference >= threshold);
}

void offsetRow(const CcsaoSet& set, Samples luma, const Sample* chroma, int rowsBelow, Target row) {
    constexpr std::array<Point, 4> kDirections{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
    const auto displaced = [&](Point p) { return &luma.at(p.x, lumaRow(p.y, rowsBelow)); };
    const Point step = set.byEdge ? kDirections[set.position] : Point{};
    const Sample* centre = displaced(set.byEdge ? Point{} : Point{set.position % 3 - 1, set.position / 3 - 1});
    const Sample* before = displaced(Point{} - step);
    const Sample* after = displaced(step);
    for (std::ptrdiff_t x = 0; x < row.size.w; ++x) {
        const int sample = centre[2 * x];
        int index =
            (sample * set.lumaBands >> row.bitDepth) * set.chromaBands + (chroma[x] * set.chromaBands >> row.bitDepth);
        if (set.byEdge)
            index = index * CcsaoSet::kEdgeClasses + 4 * grade(sample - before[2 * x], set.edgeThreshold) +
                    grade(sample - after[2 * x], set.edgeThreshold);
        row.samples.data[x] = clipSample(row.samples.data[x] + set.offsets[index], row.bitDepth);
    }
}

} // namespace

void OffsetFilters::applyCcsao(int row) const {
    forEachCompleteCtu(state_.blocks, row, [&](const Ctu& ctu, const Rect& luma) {
        const Rect bounds = state_.format.scaled(filterBounds(state_, luma.origin()), Cb);
        const Rect area = state_.format.scaled(luma, Cb).intersected({bounds.x + 1, bounds.y + 1, bounds.w, bounds.h});
        for (const Component c : {Cb, Cr}) {
            for (int y = area.y; ctu.ccsao[c] != 0 && y < area.bottom(); ++y) {
                offsetRow(state_.header.ccsao[c].sets[ctu.ccsao[c] - 1], deblocked_[Luma].at({2 * area.x, 2 * y}),
                          deblocked_[c].at({area.x, y}).data,
                          area.bottom() < bounds.bottom() ? area.bottom() - 1 - y : 0,
                          targetIn(state_, c, {area.x, y, area.w, 1}));
            }
        }
    });
}

} // namespace codeclens::avs3
