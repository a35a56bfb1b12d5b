#include "decoder/vvc/filters/loop_filters.h"
#include "decoder/vvc/tables/alf_tables.h"

namespace codeclens::vvc {

namespace {

constexpr int kMargin = 4;

std::int16_t limitOf(int clipIndex, int bitDepth) {
    constexpr std::array kShifts{0, 3, 5, 7};
    return std::int16_t(1 << (bitDepth - kShifts[clipIndex]));
}

template <std::size_t kTaps>
AlfTaps<kTaps> tapsOf(const AlfFilter<kTaps>& filter, const std::array<std::uint8_t, kTaps>& order, int bitDepth) {
    AlfTaps<kTaps> taps{};
    for (std::size_t i = 0; i < kTaps; ++i) {
        taps.coefficients[i] = filter.coefficients[order[i]];
        taps.limits[i] = limitOf(filter.clipIndices[order[i]], bitDepth);
    }
    return taps;
}

/// The end of the stretch from `begin` on in which no virtual boundary lies.
int stretchEnd(int begin, int end, const std::vector<int>& boundaries) {
    for (const int at : boundaries)
        end = at > begin ? std::min(at, end) : end;
    return end;
}

} // namespace

/// A part of a CTU with no virtual boundary inside, and the sides at which its own samples must be repeated.
struct AdaptiveLoopFilter::Region {
    Rect area;
    bool closedLeft;
    bool closedRight;
    bool closedTop;
    bool closedBottom;
    // A slice that is a run of tiles can be closed at a corner between two open sides.
    bool closedTopLeft;
    bool closedBottomRight;
};

AdaptiveLoopFilter::AdaptiveLoopFilter(const PictureState& state, Frame& frame, Parts parts)
    : state_(state), frame_(frame), parts_(parts) {
    for (int c = 0; c < state.blocks.layout.format.componentCount(); ++c)
        unfiltered_.emplace_back(frame, Component(c), state.blocks.layout.ctbLog2Size, kMargin);
}

void AdaptiveLoopFilter::filterRow(int row) {
    const int columns = state_.blocks.layout.sizeInCtus.w;
    std::array<bool, 3> touched{};
    for (int x = 0; x < columns; ++x) {
        const AlfChoice& alf = state_.blocks.ctuAt({x, row}).alf;
        const std::array corrected{alf.crossComponent[0] != 0, alf.crossComponent[1] != 0};
        touched = {touched[Luma] || alf.enabled[Luma] || corrected[0] || corrected[1],
                   touched[Cb] || alf.enabled[Cb] || corrected[0], touched[Cr] || alf.enabled[Cr] || corrected[1]};
    }
    if (touched == std::array<bool, 3>{})
        return;
    for (std::size_t c = 0; c < unfiltered_.size(); ++c)
        if (touched[c])
            unfiltered_[c].capture(row);
    for (int x = 0; x < columns; ++x)
        if (state_.blocks.ctuAt({x, row}).complete)
            filterCtu({x, row});
}

void AdaptiveLoopFilter::filterCtu(Point ctu) {
    const Rect area = state_.blocks.ctuArea(ctu);
    const VirtualBoundaries& boundaries = state_.headers.header->derived.virtualBoundaries;
    const auto closed = [&](int x, int y) { return !state_.mayFilterAcross(ctu, ctu + Point{x, y}); };
    const auto among = [](const std::vector<int>& list, int at) {
        return std::find(list.begin(), list.end(), at) != list.end();
    };
    for (int top = area.y, bottom = 0; top < area.bottom(); top = bottom) {
        bottom = stretchEnd(top, area.bottom(), boundaries.y);
        for (int left = area.x, right = 0; left < area.right(); left = right) {
            right = stretchEnd(left, area.right(), boundaries.x);
            Region region{{left, top, right - left, bottom - top},
                          among(boundaries.x, left) || closed(-1, 0),
                          among(boundaries.x, right) || closed(1, 0),
                          among(boundaries.y, top) || closed(0, -1),
                          among(boundaries.y, bottom) || closed(0, 1)};
            region.closedTopLeft = !region.closedTop && !region.closedLeft && closed(-1, -1);
            region.closedBottomRight = !region.closedBottom && !region.closedRight && closed(1, 1);
            filterRegion(ctu, region);
        }
    }
}

View<const Sample> AdaptiveLoopFilter::padded(Component c, const Region& region) {
    const Rect area = state_.blocks.layout.format.scaled(region.area, c);
    const View<const Sample> source = unfiltered_[c].at(area.origin());
    if (!(region.closedLeft || region.closedRight || region.closedTop || region.closedBottom || region.closedTopLeft ||
          region.closedBottomRight))
        return source;

    std::vector<Sample>& storage = padded_[channelOf(c)];
    const int stride = area.w + 2 * kMargin;
    storage.resize(std::size_t(stride) * (area.h + 2 * kMargin + 1));
    const View<Sample> copy = View<Sample>{storage.data(), stride}.from(kMargin, kMargin);
    for (int y = -kMargin; y < area.h + kMargin; ++y) {
        const int sourceY = clip(y, region.closedTop ? 0 : y, region.closedBottom ? area.h - 1 : area.h + kMargin);
        Sample* row = copy.row(y);
        std::copy_n(source.row(sourceY) - kMargin, stride, row - kMargin);
        if (region.closedLeft || (region.closedTopLeft && y < 0))
            std::fill_n(row - kMargin, kMargin, row[0]);
        if (region.closedRight || (region.closedBottomRight && y >= area.h))
            std::fill_n(row + area.w, kMargin, row[area.w - 1]);
    }
    return copy;
}

const AlfLumaTaps& AdaptiveLoopFilter::lumaTaps(const Ctu& ctu) {
    // As it is, mirrored in the diagonal, mirrored left to right, and rotated.
    static constexpr Table<std::uint8_t, 4, 12> kOrders{{{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
                                                         {9, 4, 10, 8, 1, 5, 11, 7, 3, 0, 2, 6},
                                                         {0, 3, 2, 1, 8, 7, 6, 5, 4, 9, 10, 11},
                                                         {9, 8, 10, 4, 3, 7, 11, 5, 1, 0, 2, 6}}};
    const int set = ctu.alf.filter[Luma];
    const AlfAps* aps = set < AlfChoice::kFixedSets
                            ? nullptr
                            : state_.slices[ctu.slice].header.alf.lumaAps[set - AlfChoice::kFixedSets].get();
    using Key = decltype(lumaTaps_)::key_type;
    const auto [entry, isNew] = lumaTaps_.try_emplace(aps ? Key{aps} : Key{set});
    for (int i = 0; isNew && i < kAlfClasses; ++i) {
        const AlfLumaFilter filter =
            aps ? aps->luma[i] : AlfLumaFilter{kAlfFixedFilters[kAlfFixedFilterOfClass[set][i]]};
        for (int order = 0; order < 4; ++order)
            entry->second.filters[4 * i + order] = tapsOf(filter, kOrders[order], state_.blocks.layout.format.bitDepth);
        entry->second.clips = (i > 0 && entry->second.clips) || filter.clipIndices != decltype(filter.clipIndices){};
    }
    return entry->second;
}

void AdaptiveLoopFilter::filterRegion(Point position, const Region& region) {
    const Ctu& ctu = state_.blocks.ctuAt(position);
    const AlfChoice& choice = ctu.alf;
    const AlfParameters& parameters = state_.slices[ctu.slice].header.alf;
    const FrameFormat& format = state_.blocks.layout.format;
    const Kernels& kernel = kernels();
    const auto targetOf = [&](Component c) {
        const Rect area = format.scaled(region.area, c);
        return Target{frame_.plane(c).from(area.origin()), area.size(), format.bitDepth};
    };
    // The virtual boundary of line buffering lies four luma or two chroma lines above the CTU's bottom.
    const int linesToBottom = ((position.y + 1) << state_.blocks.layout.ctbLog2Size) - region.area.y;

    const bool readsLuma = choice.enabled[Luma] || choice.crossComponent[0] != 0 || choice.crossComponent[1] != 0;
    const AlfBlock luma{readsLuma ? padded(Luma, region) : View<const Sample>{}, linesToBottom - 4};
    if (choice.enabled[Luma])
        kernel.alfLuma(luma, lumaTaps(ctu), targetOf(Luma));
    for (const Component c : {Cb, Cr}) {
        if (choice.enabled[c])
            kernel.alfChroma(
                {padded(c, region), (linesToBottom >> format.shiftY(c)) - 2},
                tapsOf(parameters.chromaAps->chroma[choice.filter[c]], {0, 1, 2, 3, 4, 5}, format.bitDepth),
                targetOf(c));
        if (const int filter = choice.crossComponent[c - 1]; filter != 0 && parts_ == Parts::All)
            kernel.alfCrossComponent(luma, parameters.ccAps[c - 1]->crossComponent[c - 1][filter - 1],
                                     {format.shiftX(c), format.shiftY(c)}, targetOf(c));
    }
}

} // namespace codeclens::vvc
