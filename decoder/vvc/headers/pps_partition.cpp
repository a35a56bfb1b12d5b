#include "decoder/vvc/headers/elements/pps_partition.h"
#include "decoder/core/limits.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/pps.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

/// Cuts `length` into `count` signalled sizes, then repeats the last one. Returns the cuts, with both ends.
std::vector<int> parseBounds(SyntaxReader& in, ElementRef sizeMinus1, int count, int length) {
    std::vector<int> bounds{0};
    int size = length;
    for (int i = 0; i < count; ++i) {
        size = 1 + in.ue(sizeMinus1[i], {0, length - bounds.back() - 1});
        bounds.push_back(bounds.back() + size);
    }
    while (bounds.back() < length)
        bounds.push_back(std::min(bounds.back() + size, length));
    return bounds;
}

Size tileGrid(const Pps& pps) {
    return {int(pps.derived.tileColumnBounds.size()) - 1, int(pps.derived.tileRowBounds.size()) - 1};
}

Rect ctusOfTiles(const Pps& pps, const Rect& tiles) {
    const std::vector<int>& x = pps.derived.tileColumnBounds;
    const std::vector<int>& y = pps.derived.tileRowBounds;
    return {x[tiles.x], y[tiles.y], x[tiles.right()] - x[tiles.x], y[tiles.bottom()] - y[tiles.y]};
}

void parseSlicesInTile(SyntaxReader& in, const Rect& tile, std::vector<Rect>& slices) {
    const int i = int(slices.size());
    const int count = in.ue(el::pps_num_exp_slices_in_tile[i], {0, tile.h - 1});
    const std::vector<int> rows = parseBounds(in, el::pps_exp_slice_height_in_ctus_minus1[i], count, tile.h);
    for (std::size_t j = 1; j < rows.size(); ++j)
        slices.push_back({tile.x, tile.y + rows[j - 1], tile.w, rows[j] - rows[j - 1]});
}

void parseRectSlices(SyntaxReader& in, Pps& pps) {
    const Size grid = tileGrid(pps);
    std::vector<Rect>& slices = pps.derived.rectSlices;
    const int last = in.ue(el::pps_num_slices_in_pic_minus1, {0, limits::kMaxSlicesPerPicture - 1});
    const bool deltas = in.flagIf(last > 1, el::pps_tile_idx_delta_present_flag);
    int tile = 0;
    Rect tiles{0, 0, 1, 1};
    while (int(slices.size()) <= last) {
        const int i = int(slices.size());
        require(tile < grid.area(), "The PPS has more slices than fit the picture");
        tiles.x = tile % grid.w;
        tiles.y = tile / grid.w;
        const Size rest{grid.w - tiles.x, grid.h - tiles.y};
        if (i == last) {
            slices.push_back(ctusOfTiles(pps, {tiles.x, tiles.y, rest.w, rest.h}));
            break;
        }
        tiles.w = 1 + in.ueIf(rest.w > 1, el::pps_slice_width_in_tiles_minus1[i], {0, rest.w - 1});
        tiles.h = 1 + in.ueIf(rest.h > 1 && (deltas || tiles.x == 0), el::pps_slice_height_in_tiles_minus1[i],
                              {0, rest.h - 1}, rest.h > 1 ? tiles.h - 1 : 0);
        require(tiles.h <= rest.h, "A slice of the PPS reaches below the picture");
        const Rect area = ctusOfTiles(pps, tiles);
        if (tiles.area() == 1 && area.h > 1)
            parseSlicesInTile(in, area, slices);
        else
            slices.push_back(area);
        const int newest = int(slices.size()) - 1;
        require(newest <= last, "A tile has more slices than pps_num_slices_in_pic_minus1 allows");
        if (!deltas)
            tile += tiles.w + (tiles.right() == grid.w ? (tiles.h - 1) * grid.w : 0);
        else if (newest < last)
            tile += in.se(el::pps_tile_idx_delta_val[newest], {-tile, grid.area() - 1 - tile});
    }
}

void parseTiles(SyntaxReader& in, Pps& pps) {
    pps.derived.ctbLog2Size = 5 + in.u(2, el::pps_log2_ctu_size_minus5, {0, 2});
    const int ctbSize = 1 << pps.derived.ctbLog2Size;
    const Size ctus{ceilDiv(pps.picSize.w, ctbSize), ceilDiv(pps.picSize.h, ctbSize)};
    const int columns = 1 + in.ue(el::pps_num_exp_tile_columns_minus1, {0, ctus.w - 1});
    pps.derived.tilesBit = in.lastElementBit();
    const int rows = 1 + in.ue(el::pps_num_exp_tile_rows_minus1, {0, ctus.h - 1});
    pps.derived.tileColumnBounds = parseBounds(in, el::pps_tile_column_width_minus1, columns, ctus.w);
    pps.derived.tileRowBounds = parseBounds(in, el::pps_tile_row_height_minus1, rows, ctus.h);
    const Size grid = tileGrid(pps);
    in.derive(el::NumTileColumns, grid.w);
    in.derive(el::NumTileRows, grid.h);
    if (grid.area() > limits::kMaxTilesPerPicture) {
        throw StreamError(fmt::format("{} tiles in a picture are not supported: the limit is {}", grid.area(),
                                      limits::kMaxTilesPerPicture),
                          Severity::Unsupported);
    }
}

} // namespace

void parsePicturePartition(SyntaxReader& in, Pps& pps) {
    parseTiles(in, pps);
    const bool severalTiles = tileGrid(pps).area() > 1;
    pps.loopFilterAcrossTilesEnabled = in.flagIf(severalTiles, el::pps_loop_filter_across_tiles_enabled_flag);
    pps.rectSlice = in.flagIf(severalTiles, el::pps_rect_slice_flag, true);
    pps.singleSlicePerSubpic = pps.rectSlice && in.flag(el::pps_single_slice_per_subpic_flag);
    if (pps.rectSlice && !pps.singleSlicePerSubpic)
        parseRectSlices(in, pps);
    pps.loopFilterAcrossSlicesEnabled =
        in.flagIf(pps.derived.rectSlices.size() != 1, el::pps_loop_filter_across_slices_enabled_flag);
}

} // namespace codeclens::vvc
