#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/avs3/tables/filter_tables.h"

namespace codeclens::avs3 {

namespace {

/// A CTU's filter applies this far above it.
constexpr int kAlfLag = 4;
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

/// Copies an area with a margin. Only to its left and right, and only within the bounds, is the margin real.
void pad(Samples plane, const Rect& area, const Rect& bounds, View<Sample> out) {
    for (int y = -kReach; y < area.h + kReach; ++y) {
        const Sample* row = plane.row(area.y + std::clamp(y, 0, area.h - 1));
        const Rect& limit = y >= 0 && y < area.h ? bounds : area;
        std::copy_n(row + area.x, area.w, out.row(y));
        for (int i = 1; i <= kReach; ++i) {
            out.at(-i, y) = row[std::max(area.x - i, limit.x)];
            out.at(area.w - 1 + i, y) = row[std::min(area.right() - 1 + i, limit.right() - 1)];
        }
    }
}

} // namespace

void applyAlf(const PictureState& state, const Frame& source) {
    Scratch<Sample, kMaxBlockSize + 16> scratch;
    const View<Sample> padded = scratch.view().from(kReach, kReach);
    forEachCompleteCtu(state.blocks, [&](const Ctu& ctu, const Rect& luma) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (!ctu.alf[c])
                continue;
            const Rect bounds = state.format.scaled(filterBounds(state, luma.origin()), c);
            const Rect own = state.format.scaled(luma, c);
            // Where filters stop at patches, the last rows of a patch are left to a CTU that may not touch them.
            const int top = std::max(own.y - kAlfLag, bounds.y);
            const Rect area{own.x, top, own.w,
                            own.bottom() - (luma.bottom() < state.format.size.h ? kAlfLag : 0) - top};
            const AlfFilter& filter = c == Luma ? lumaFilterAt(state, luma.origin()) : state.header.alf.filters[c][0];
            pad(source.plane(c), area, bounds, padded);
            state.kernel.filterAdaptively[int(state.sequence.tools.enhancedAlf)](padded, filter.taps, filter.shift,
                                                                                 targetIn(state, c, area));
        }
    });
}

} // namespace codeclens::avs3
