#include "decoder/hevc/headers/picture_layout.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/sequence_description.h"

namespace codeclens::hevc {
namespace {

void checkRanges(const Sps& sps, const Pps& pps) {
    const int quadtreeDepth = sps.ctbLog2Size - sps.minCbLog2Size;
    const auto maxSaoScale = [&](Component c) { return std::max(0, sps.depths[c] - 10); };
    const PpsRangeExtension& range = pps.range;
    require(pps.diffCuQpDeltaDepth <= quadtreeDepth, "diff_cu_qp_delta_depth is deeper than the coding tree");
    require(range.diffCuChromaQpOffsetDepth <= quadtreeDepth,
            "diff_cu_chroma_qp_offset_depth is deeper than the coding tree");
    require(pps.log2ParallelMergeLevel <= sps.ctbLog2Size, "log2_parallel_merge_level_minus2 exceeds the CTU size");
    require(sps.refusal || (range.log2SaoOffsetScaleLuma <= maxSaoScale(Luma) &&
                            (!sps.hasChroma() || range.log2SaoOffsetScaleChroma <= maxSaoScale(Cb))),
            "The scale of SAO offsets is too great for the bit depth");
    require(!range.crossComponentPredictionEnabled || sps.format.chroma == ChromaFormat::Yuv444 || !sps.hasChroma(),
            "Cross-component prediction needs 4:4:4");
    require(!pps.extensionsIgnored || sps.description->profileTierLevel.isVersion1(),
            "It came under a profile without range extensions");
}

std::vector<int> tileBounds(int count, const std::vector<int>& sizes, int length) {
    std::vector<int> bounds{0};
    for (int i = 1; i <= count; ++i) {
        const bool spelledOut = i <= int(sizes.size());
        const int bound = spelledOut ? bounds.back() + sizes[i - 1] : i * length / count;
        require(bound > bounds.back(), "The tiles do not fit into the picture");
        bounds.push_back(bound);
    }
    return bounds;
}

std::vector<int> tileOfEachCtu(const std::vector<int>& bounds) {
    std::vector<int> tiles;
    for (int i = 1; i < int(bounds.size()); ++i)
        tiles.resize(std::size_t(bounds[i]), i - 1);
    return tiles;
}

} // namespace

PictureLayout makePictureLayout(const Sps& sps, const Pps& pps) {
    checkRanges(sps, pps);
    const int ctbSize = 1 << sps.ctbLog2Size;
    PictureLayout layout{sps.format,
                         sps.depths,
                         sps.ctbLog2Size,
                         {ceilDiv(sps.format.size.w, ctbSize), ceilDiv(sps.format.size.h, ctbSize)}};
    layout.tileColumnBounds = tileBounds(pps.tiles.columns, pps.tiles.columnWidths, layout.sizeInCtus.w);
    layout.tileRowBounds = tileBounds(pps.tiles.rows, pps.tiles.rowHeights, layout.sizeInCtus.h);
    layout.tileColumnOfCtu = tileOfEachCtu(layout.tileColumnBounds);
    layout.tileRowOfCtu = tileOfEachCtu(layout.tileRowBounds);

    layout.rasterToTileScan.resize(std::size_t(layout.ctuCount()));
    layout.tileScanToRaster.reserve(std::size_t(layout.ctuCount()));
    for (int tile = 0; tile < layout.tileCount(); ++tile) {
        const Rect area = layout.tileArea(tile);
        for (int i = 0; i < area.area(); ++i) {
            const int address = (area.y + i / area.w) * layout.sizeInCtus.w + area.x + i % area.w;
            layout.rasterToTileScan[address] = int(layout.tileScanToRaster.size());
            layout.tileScanToRaster.push_back(address);
        }
    }
    return layout;
}

} // namespace codeclens::hevc
