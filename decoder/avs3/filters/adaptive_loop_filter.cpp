#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/avs3/tables/filter_tables.h"
#include "decoder/core/reference_window.h"

namespace codeclens::avs3 {

namespace {

constexpr int kReach = 3;

/// The column or row of regions in which a CTU lies. The regions are equal but for the last, or if `shifted` the first.
int regionAlong(int position, int pictureSide, int ctuSize, int regions, bool shifted) {
    const int interval = (ceilDiv(pictureSide, ctuSize) + (regions == 4 ? 1 : regions / 2)) / regions * ctuSize;
    if (interval == 0)
        return shifted ? 0 : regions - 1;
    if (!shifted)
        return std::min(position / interval, regions - 1);
    const int rest = pictureSide - interval * (std::min(ceilDiv(pictureSide, interval), regions) - 1);
    const int first = (rest + ctuSize / 2) / ctuSize * ctuSize;
    return position < first ? 0 : std::min((position - first) / interval + 1, regions - 1);
}

const AlfFilter& lumaFilterAt(const PictureState& state, Point corner) {
    const bool enhanced = state.sequence.tools.enhancedAlf;
    const int order = state.header.alf.regionOrder;
    const int regions = enhanced ? 8 : 4;
    const int column =
        regionAlong(corner.x, state.format.size.w, state.sequence.ctuSize(), regions, order == 1 || order == 2);
    const int row = regionAlong(corner.y, state.format.size.h, state.sequence.ctuSize(), regions, order >= 2);
    const int region = enhanced ? kEnhancedAlfRegionOrders[order][8 * row + column] : kAlfRegionOrder[4 * row + column];
    const std::vector<AlfFilter>& filters = state.header.alf.filters[Luma];
    return *std::find_if(filters.rbegin(), filters.rend(),
                         [&](const AlfFilter& filter) { return filter.firstRegion <= region; });
}

/// The samples that one CTU after another of a row is filtered from.
class PaddedArea {
public:
    /// Copies an area with a margin. Only to its left and right, and only within the bounds, is the margin real.
    Samples take(Samples plane, const Rect& area, const Rect& bounds) {
        const auto copy = dsp::kernels().copy;
        const View<Sample> out = scratch_.view().from(kLeftRoom, kReach);
        const bool leftIsFiltered = area.x == last_.right() && area.x > bounds.x;
        if (leftIsFiltered)
            copy(out.from(last_.w - kMargin, 0), {out.from(-kMargin, 0), {kMargin, area.h}});
        const int left = leftIsFiltered ? 0 : kMargin;
        copyWithRepeatedEdges(plane, {bounds.x, area.y, bounds.w, area.h},
                              {area.x - left, area.y, left + area.w + kMargin, area.h}, out.from(-left, 0));
        const auto repeatLine = [&](int line, int first) {
            copy({out.row(line), 0}, {out.from(0, first), {area.w, kReach}});
            fillBlock(out.from(-kMargin, first), {kMargin, kReach}, Sample{out.at(0, line)});
            fillBlock(out.from(area.w, first), {kMargin, kReach}, Sample{out.at(area.w - 1, line)});
        };
        repeatLine(0, -kReach);
        repeatLine(area.h - 1, area.h);
        last_ = area;
        return out;
    }

private:
    static constexpr int kMargin = 4;
    static constexpr int kLeftRoom = 16; ///< Keeps the rows aligned.

    Scratch<Sample, kMaxBlockSize + 2 * kLeftRoom> scratch_;
    Rect last_;
};

} // namespace

void applyAlf(const PictureState& state, int row) {
    for (const Component c : {Luma, Cb, Cr}) {
        PaddedArea padded;
        forEachCompleteCtu(state.blocks, row, [&](const Ctu& ctu, const Rect& luma) {
            if (!ctu.alf[c])
                return;
            const Rect bounds = state.format.scaled(filterBounds(state, luma.origin()), c);
            const Rect own = state.format.scaled(luma, c);
            // Where filters stop at patches, the last rows of a patch are left to a CTU that may not touch them.
            const int top = std::max(own.y - kFilterLag, bounds.y);
            const Rect area{own.x, top, own.w,
                            own.bottom() - (luma.bottom() < state.format.size.h ? kFilterLag : 0) - top};
            const AlfFilter& filter = c == Luma ? lumaFilterAt(state, luma.origin()) : state.header.alf.filters[c][0];
            state.kernel.filterAdaptively[int(state.sequence.tools.enhancedAlf)](
                padded.take(state.frame.plane(c), area, bounds), filter.taps, filter.shift, targetIn(state, c, area));
        });
    }
}

} // namespace codeclens::avs3
