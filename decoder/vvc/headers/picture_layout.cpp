#include "decoder/vvc/headers/picture_layout.h"

#include "decoder/core/syntax_reader.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

std::vector<int> tileOfEachCtu(const std::vector<int>& bounds) {
    std::vector<int> tiles;
    for (std::size_t i = 1; i < bounds.size(); ++i)
        tiles.resize(std::size_t(bounds[i]), int(i) - 1);
    return tiles;
}

/// For each CTU, the index of the area that holds it. Throws unless the areas cover the picture exactly once.
std::vector<int> ownerOfEachCtu(const std::vector<Rect>& areas, Size ctus, std::string_view kind) {
    constexpr int kNone = -1;
    std::vector<int> owners(std::size_t(ctus.area()), kNone);
    const View<int> grid{owners.data(), ctus.w};
    for (int i = 0; i < int(areas.size()); ++i) {
        const Rect& area = areas[i];
        if (!Rect{0, 0, ctus.w, ctus.h}.contains(area))
            throw StreamError(fmt::format("{} {} reaches outside the picture", kind, i));
        for (int y = area.y; y < area.bottom(); ++y) {
            for (int x = area.x; x < area.right(); ++x) {
                if (grid.at(x, y) != kNone)
                    throw StreamError(fmt::format("{}s {} and {} overlap", kind, grid.at(x, y), i));
                grid.at(x, y) = i;
            }
        }
    }
    if (std::find(owners.begin(), owners.end(), kNone) != owners.end())
        throw StreamError(fmt::format("the {}s do not cover the picture", kind));
    return owners;
}

void layOutTiles(const Pps& pps, PictureLayout& layout) {
    if (pps.noPicPartition) {
        layout.tileColumnBounds = {0, layout.sizeInCtus.w};
        layout.tileRowBounds = {0, layout.sizeInCtus.h};
    } else {
        require(pps.derived.ctbLog2Size == layout.ctbLog2Size, "their CTU sizes differ");
        layout.tileColumnBounds = pps.derived.tileColumnBounds;
        layout.tileRowBounds = pps.derived.tileRowBounds;
    }
    layout.tileColumnOfCtu = tileOfEachCtu(layout.tileColumnBounds);
    layout.tileRowOfCtu = tileOfEachCtu(layout.tileRowBounds);
}

/// Returns the subpictures in CTUs.
std::vector<Rect> layOutSubpictures(const Sps& sps, const Pps& pps, PictureLayout& layout) {
    const std::size_t count = sps.subpictures.size();
    const bool idsInPps = sps.subpicIdMappingExplicitlySignalled && pps.subpicIdMappingPresent;
    require(!idsInPps || pps.subpicIds.size() == count, "their numbers of subpictures differ");
    require(count == 1 || (pps.rectSlice && !pps.noPicPartition), "subpictures need rectangular slices");
    const int ctbSize = 1 << layout.ctbLog2Size;
    std::vector<Rect> areas;
    for (std::size_t i = 0; i < count; ++i) {
        const SpsSubpicture& coded = sps.subpictures[i];
        // A lone subpicture follows the picture when its size changes.
        const Rect ctus = count == 1 ? Rect{0, 0, layout.sizeInCtus.w, layout.sizeInCtus.h} : coded.ctus;
        const Rect samples{ctus.x * ctbSize, ctus.y * ctbSize, ctus.w * ctbSize, ctus.h * ctbSize};
        areas.push_back(ctus);
        layout.subpictures.push_back({.area = samples.intersected(layout.format.bounds()),
                                      .treatedAsPic = coded.treatedAsPic,
                                      .loopFilterAcrossEnabled = coded.loopFilterAcrossEnabled,
                                      .id = idsInPps ? pps.subpicIds[i] : coded.id});
    }
    return areas;
}

void layOutSlices(const Pps& pps, const std::vector<Rect>& subpictures, PictureLayout& layout) {
    const std::vector<int> subpictureOfCtu = ownerOfEachCtu(subpictures, layout.sizeInCtus, "subpicture");
    layout.rectSlices = pps.singleSlicePerSubpic ? subpictures : pps.derived.rectSlices;
    ownerOfEachCtu(layout.rectSlices, layout.sizeInCtus, "slice");
    for (int i = 0; i < int(layout.rectSlices.size()); ++i) {
        const Rect& slice = layout.rectSlices[i];
        const int subpicture = subpictureOfCtu[slice.y * layout.sizeInCtus.w + slice.x];
        require(subpictures[subpicture].contains(slice), "a slice crosses the edge of a subpicture");
        layout.subpictures[subpicture].slices.push_back(i);

        const Rect first = layout.tileArea(layout.tileOf(slice.origin()));
        const Rect last = layout.tileArea(layout.tileOf({slice.right() - 1, slice.bottom() - 1}));
        const bool wholeColumns = first.x == slice.x && last.right() == slice.right();
        require(wholeColumns && (first == last || (slice.contains(first) && slice.contains(last))),
                "a slice is neither whole tiles nor whole CTU rows of one tile");
    }
}

Rect inset(const Sps& sps, Size size, const WindowOffsets& offsets) {
    const int unitX = sps.derived.subWidthC;
    const int unitY = sps.derived.subHeightC;
    return {offsets.left * unitX, offsets.top * unitY, size.w - (offsets.left + offsets.right) * unitX,
            size.h - (offsets.top + offsets.bottom) * unitY};
}

void layOutWindows(const Sps& sps, const Pps& pps, PictureLayout& layout) {
    const Size size = pps.picSize;
    const WindowOffsets crop =
        pps.conformanceWindow.value_or(size == sps.picSizeMax ? sps.conformanceWindow : WindowOffsets{});
    layout.conformanceWindow = inset(sps, size, crop);
    require(!layout.conformanceWindow.empty(), "the conformance window is empty");
    layout.scalingWindow = inset(sps, size, pps.scalingWindow.value_or(crop));
    require(!layout.scalingWindow.empty(), "the scaling window is empty");
    require(layout.scalingWindow.w <= 16 * size.w && layout.scalingWindow.h <= 16 * size.h,
            "the scaling window is more than 16 times the picture's size");
    if (pps.refWraparoundEnabled) {
        const int minCbSize = 1 << sps.derived.minCbLog2Size;
        layout.wraparoundOffset = size.w - pps.picWidthMinusWraparoundOffset * minCbSize;
        require(layout.wraparoundOffset >= (1 << layout.ctbLog2Size) + 2 * minCbSize,
                "the wraparound offset is too small");
    }
}

} // namespace

PictureLayout makePictureLayout(const Sps& sps, const Pps& pps) {
    const Size size = pps.picSize;
    const int granule = std::max(8, 1 << sps.derived.minCbLog2Size);
    require(size.w <= sps.picSizeMax.w && size.h <= sps.picSizeMax.h, "the picture is larger than the SPS allows");
    if (size.w % granule != 0 || size.h % granule != 0)
        throw StreamError(fmt::format("the picture size {}x{} is not a multiple of {}", size.w, size.h, granule));

    PictureLayout layout;
    layout.format = {size, sps.chromaFormat, sps.derived.bitDepth};
    layout.ctbLog2Size = sps.derived.ctbLog2Size;
    layout.sizeInCtus = {ceilDiv(size.w, 1 << layout.ctbLog2Size), ceilDiv(size.h, 1 << layout.ctbLog2Size)};
    layOutTiles(pps, layout);
    const std::vector<Rect> subpictures = layOutSubpictures(sps, pps, layout);
    if (pps.rectSlice)
        layOutSlices(pps, subpictures, layout);
    layOutWindows(sps, pps, layout);
    return layout;
}

} // namespace codeclens::vvc
