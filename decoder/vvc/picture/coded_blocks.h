#pragma once

#include "decoder/core/filters/sample_adaptive_offset.h"
#include "decoder/core/grid.h"
#include "decoder/vvc/headers/picture_layout.h"
#include "decoder/vvc/picture/coding_unit.h"

namespace codeclens::vvc {

struct AlfChoice {
    static constexpr int kFixedSets = 16;

    std::array<bool, 3> enabled{};
    /// For luma a fixed set, or kFixedSets plus an index into the slice's parameter sets. For chroma an alternative.
    std::array<std::uint8_t, 3> filter{};
    std::array<std::uint8_t, 2> crossComponent{}; ///< For Cb and Cr, from 1; 0 is off.
};

struct Ctu {
    static constexpr int kNoSlice = -1;

    int slice = kNoSlice; ///< An index into PictureSlices::slices, once parsing has reached the CTU.
    int tile = 0;
    bool complete = false;  ///< False where parsing failed in it; its finished coding units are still listed.
    bool startsRow = false; ///< It is the first of a row within its tile.
    RecordRange codingUnits;
    CtuSao sao{};
    AlfChoice alf;
};

/// A picture's parsed slice data. Lists are in decode order.
struct CodedBlocks {
    explicit CodedBlocks(const PictureLayout& pictureLayout);

    [[nodiscard]] Ctu& ctuAt(Point ctu) { return ctus[ctu.y * layout.sizeInCtus.w + ctu.x]; }
    [[nodiscard]] const Ctu& ctuAt(Point ctu) const { return ctus[ctu.y * layout.sizeInCtus.w + ctu.x]; }
    /// Null outside the picture.
    [[nodiscard]] const Ctu* findCtu(Point ctu) const {
        return Rect{0, 0, layout.sizeInCtus.w, layout.sizeInCtus.h}.contains(ctu) ? &ctuAt(ctu) : nullptr;
    }
    /// In luma samples, clipped to the picture.
    [[nodiscard]] Rect ctuArea(Point ctu) const {
        const int size = 1 << layout.ctbLog2Size;
        return Rect{ctu.x * size, ctu.y * size, size, size}.intersected(layout.format.bounds());
    }

    // For a luma position that has been parsed.
    [[nodiscard]] const TransformUnit& transformUnitAt(Channel channel, Point p) const {
        return transformUnits[unitMap[channel].at(p)];
    }
    [[nodiscard]] const CodingUnit& codingUnitAt(Channel channel, Point p) const {
        return codingUnits[transformUnitAt(channel, p).codingUnit];
    }

    /// Enters a finished coding unit, whose transform units are already listed.
    void add(const CodingUnit& cu);

    const PictureLayout& layout;
    std::vector<Ctu> ctus; ///< In raster order.
    std::vector<CtuAddress> ctuOrder;
    std::vector<CodingUnit> codingUnits;
    std::vector<TransformUnit> transformUnits;
    std::vector<Coefficient> coefficients;
    std::vector<MotionSyntax> motionSyntax;
    std::vector<PaletteBlock> palettes;
    std::vector<std::uint8_t> paletteIndices;
    /// By Channel: the last transform unit that touches each cell, or kNoRecord.
    std::array<Grid<RecordIndex, 2>, 2> unitMap;
};

/// What a block in one CTU may look at (6.4.4).
class Neighbourhood {
public:
    Neighbourhood(const CodedBlocks& blocks, Point ctu, bool wavefronts);

    /// The CTU at an offset of -1 to 1 each way, if it is available.
    [[nodiscard]] const Ctu* ctu(Point offset) const {
        return (availableCtus_ & bitOf(offset)) != 0 ? &blocks_->ctuAt(ctu_ + offset) : nullptr;
    }

    /// Whether a luma position is in the same slice and tile, and in a transform unit before `limit`.
    [[nodiscard]] bool available(Channel channel, Point p, RecordIndex limit = kNoRecord) const {
        const Point offset = Point{p.x >> ctbLog2Size_, p.y >> ctbLog2Size_} - ctu_;
        return (availableCtus_ & bitOf(offset)) != 0 && p.x < pictureSize_.w && p.y < pictureSize_.h &&
               blocks_->unitMap[channel].at(p) < limit;
    }

    [[nodiscard]] const CodingUnit* codingUnit(Channel channel, Point p, RecordIndex limit = kNoRecord) const {
        return available(channel, p, limit) ? &blocks_->codingUnitAt(channel, p) : nullptr;
    }

private:
    static unsigned bitOf(Point offset) { return 1U << ((offset.y + 1) * 4 + offset.x + 1); }

    const CodedBlocks* blocks_;
    Point ctu_;
    Size pictureSize_;
    int ctbLog2Size_;
    unsigned availableCtus_ = 0;
};

} // namespace codeclens::vvc
