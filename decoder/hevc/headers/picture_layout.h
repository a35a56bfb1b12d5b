#pragma once

#include "decoder/hevc/headers/pps.h"
#include "decoder/hevc/headers/sps.h"

namespace codeclens::hevc {

/// The geometry that an SPS and a PPS give a picture together (6.5.1). A CTU's address is its place in the picture's
/// raster scan, unless it is said to be in tile scan.
struct PictureLayout {
    FrameFormat format;
    ComponentDepths depths;
    int ctbLog2Size = 0;
    Size sizeInCtus;
    /// In CTUs, from 0 to the picture's size: one more entry than there are tile columns or rows.
    std::vector<int> tileColumnBounds;
    std::vector<int> tileRowBounds;
    std::vector<int> tileColumnOfCtu;  ///< By CTU column.
    std::vector<int> tileRowOfCtu;     ///< By CTU row.
    std::vector<int> rasterToTileScan; ///< CtbAddrRsToTs
    std::vector<int> tileScanToRaster; ///< CtbAddrTsToRs

    friend bool operator==(const PictureLayout&, const PictureLayout&) = default;
    /// Roughly.
    [[nodiscard]] std::size_t byteSize() const { return sizeof(*this) + 2 * sizeof(int) * rasterToTileScan.size(); }
    [[nodiscard]] int ctuCount() const { return sizeInCtus.area(); }
    [[nodiscard]] int tileColumns() const { return int(tileColumnBounds.size()) - 1; }
    [[nodiscard]] int tileRows() const { return int(tileRowBounds.size()) - 1; }
    [[nodiscard]] int tileCount() const { return tileColumns() * tileRows(); }
    /// The column and row of a CTU.
    [[nodiscard]] Point ctuAt(int address) const { return {address % sizeInCtus.w, address / sizeInCtus.w}; }
    /// TileId
    [[nodiscard]] int tileOf(Point ctu) const { return tileRowOfCtu[ctu.y] * tileColumns() + tileColumnOfCtu[ctu.x]; }
    /// In CTUs.
    [[nodiscard]] Rect tileArea(int tile) const {
        const int column = tile % tileColumns();
        const int row = tile / tileColumns();
        return {tileColumnBounds[column], tileRowBounds[row], tileColumnBounds[column + 1] - tileColumnBounds[column],
                tileRowBounds[row + 1] - tileRowBounds[row]};
    }
};

/// Throws StreamError where the two do not fit together.
PictureLayout makePictureLayout(const Sps& sps, const Pps& pps);

} // namespace codeclens::hevc
