#pragma once

#include "decoder/core/filters/sample_adaptive_offset.h"
#include "decoder/core/grid.h"
#include "decoder/hevc/picture/coding_unit.h"
#include "decoder/hevc/sequence/picture_slices.h"

namespace codeclens::hevc {

struct Ctu {
    const SliceSegment* segment = nullptr; ///< Null where none was parsed.
    bool complete = false;
    RecordRange codingUnits;
    CtuSao sao{};
};

/// What the neighbours of a coding unit ask of it.
struct UnitCell {
    std::int8_t qp = 0;
    std::uint8_t depth : 2 = 0;
    bool skip : 1 = false;
    bool intra : 1 = false;
    bool unfiltered : 1 = false;
};

/// A picture's slice data after entropy decoding. Lists are in decode order.
struct CodedBlocks {
    explicit CodedBlocks(const PictureLayout& pictureLayout)
        : layout(pictureLayout), ctus(std::size_t(layout.ctuCount())), cells(layout.format.size) {}

    [[nodiscard]] const Ctu& ctuAt(Point ctu) const { return ctus[ctu.y * layout.sizeInCtus.w + ctu.x]; }
    [[nodiscard]] Rect ctuArea(Point ctu) const {
        const int size = 1 << layout.ctbLog2Size;
        return layout.format.bounds().intersected({ctu.x * size, ctu.y * size, size, size});
    }

    const PictureLayout& layout;
    std::vector<Ctu> ctus;     ///< By raster address.
    std::vector<int> ctuOrder; ///< The raster addresses of those that were parsed.
    std::vector<CodingUnit> codingUnits;
    std::vector<PredictionUnit> predictionUnits;
    std::vector<TransformBlock> transformBlocks;
    std::vector<Coefficient> coefficients;
    std::vector<Sample> pcmSamples; ///< At the picture's bit depth.
    Grid<UnitCell, 3> cells;
};

/// What the blocks of one CTU may look at (6.4.1).
class Neighbourhood {
public:
    Neighbourhood(const CodedBlocks& blocks, Point ctu)
        : area_(blocks.ctuArea(ctu)), width_(blocks.layout.format.size.w), ctuSize_(1 << blocks.layout.ctbLog2Size) {
        const PictureLayout& layout = blocks.layout;
        const Rect tile = layout.tileArea(layout.tileOf(ctu));
        const int slice = blocks.ctuAt(ctu).segment->header.sliceAddress;
        const auto find = [&](Point offset) -> const Ctu* {
            const Ctu* other = tile.contains(ctu + offset) ? &blocks.ctuAt(ctu + offset) : nullptr;
            return other && other->complete && other->segment->header.sliceAddress == slice ? other : nullptr;
        };
        left_ = find({-1, 0});
        above_ = {find({-1, -1}), find({0, -1}), find({1, -1})};
    }

    // Null where not available.
    [[nodiscard]] const Ctu* left() const { return left_; }
    [[nodiscard]] const Ctu* above() const { return above_[1]; }
    [[nodiscard]] const Ctu* aboveRight() const { return above_[2]; }
    [[nodiscard]] const Rect& area() const { return area_; }

    [[nodiscard]] bool hasLeft(Point block) const { return block.x > area_.x || left_; }
    [[nodiscard]] bool hasAbove(Point block) const { return block.y > area_.y || above_[1]; }

    /// Whether a position next to a block lies in this CTU, or in an available one.
    [[nodiscard]] bool reaches(Point p) const {
        if (p.y < area_.y)
            return p.x < width_ && above_[int(p.x >= area_.x) + int(p.x >= area_.x + ctuSize_)];
        return p.y < area_.bottom() && p.x < area_.right() && (p.x >= area_.x || left_);
    }

    /// Whether it is also decoded before the block at `current`.
    [[nodiscard]] bool precedes(Point p, Point current) const {
        return reaches(p) && (p.x < area_.x || p.y < area_.y || zOrderOf(p) < zOrderOf(current));
    }

private:
    [[nodiscard]] int zOrderOf(Point p) const {
        static constexpr std::array<std::uint8_t, 16> kSpread{0,  1,  4,  5,  16, 17, 20, 21,
                                                              64, 65, 68, 69, 80, 81, 84, 85};
        return kSpread[(p.x - area_.x) >> 2] + 2 * kSpread[(p.y - area_.y) >> 2];
    }

    Rect area_;
    int width_;
    int ctuSize_;
    const Ctu* left_;
    std::array<const Ctu*, 3> above_{};
};

} // namespace codeclens::hevc
