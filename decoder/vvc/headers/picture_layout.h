#pragma once

#include "decoder/vvc/headers/pps.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {

/// A CTU's place in the picture's raster scan.
using CtuAddress = std::uint32_t;

struct Subpicture {
    Rect area; ///< In luma samples, clipped to the picture.
    bool treatedAsPic = true;
    bool loopFilterAcrossEnabled = false;
    int id = 0;              ///< SubpicIdVal
    std::vector<int> slices; ///< Indices into PictureLayout::rectSlices.

    friend bool operator==(const Subpicture&, const Subpicture&) = default;
};

/// The geometry that an SPS and a PPS give a picture together (6.5.1).
struct PictureLayout {
    FrameFormat format;
    int ctbLog2Size = 0;
    Size sizeInCtus;
    /// In CTUs, from 0 to the picture's size: one more entry than there are tile columns or rows.
    std::vector<int> tileColumnBounds;
    std::vector<int> tileRowBounds;
    std::vector<int> tileColumnOfCtu; ///< By CTU column.
    std::vector<int> tileRowOfCtu;    ///< By CTU row.
    /// At least one. They cover the picture without overlap, and no slice reaches outside its own.
    std::vector<Subpicture> subpictures;
    std::vector<Rect> rectSlices; ///< In CTUs. Empty where slices are runs of tiles.
    Rect conformanceWindow;       ///< In luma samples.
    Rect scalingWindow;           ///< In luma samples. Not empty, but may reach beyond the picture.
    int wraparoundOffset = 0;     ///< In luma samples, at most the picture's width. 0 where wraparound is off.

    friend bool operator==(const PictureLayout&, const PictureLayout&) = default;
    /// Roughly.
    [[nodiscard]] std::size_t byteSize() const {
        return sizeof(*this) + sizeof(int) * std::size_t(sizeInCtus.w + sizeInCtus.h) +
               sizeof(Subpicture) * subpictures.size() + sizeof(Rect) * rectSlices.size();
    }
    [[nodiscard]] int tileColumns() const { return int(tileColumnBounds.size()) - 1; }
    [[nodiscard]] int tileRows() const { return int(tileRowBounds.size()) - 1; }
    [[nodiscard]] int tileCount() const { return tileColumns() * tileRows(); }
    /// The column and row of a CTU.
    [[nodiscard]] Point ctuAt(CtuAddress address) const {
        return {int(address) % sizeInCtus.w, int(address) / sizeInCtus.w};
    }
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

} // namespace codeclens::vvc
