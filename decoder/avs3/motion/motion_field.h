#pragma once

#include "decoder/avs3/motion/motion_info.h"
#include "decoder/avs3/picture/coded_blocks.h"

namespace codeclens::avs3 {

/// The motion at each position of a picture. It is kept once a sub-block and found through the coding unit, so no map
/// has to be cleared or filled. Where none has been stored, it uses neither list. Entries never move.
class MotionField {
public:
    explicit MotionField(const CodedBlocks& blocks) : blocks_(blocks), layouts_(blocks.codingUnits.size()) {
        motions_.reserve(1 + blocks.sequence.format.size.area() / kSmallestSubblockArea);
        motions_.push_back({});
    }

    [[nodiscard]] const MotionInfo& at(Point p) const {
        const RecordIndex unit = blocks_.unitAt.at(p);
        return unit == kNoRecord ? motions_.front() : at(unit, p);
    }
    /// For a position in the unit.
    [[nodiscard]] const MotionInfo& at(RecordIndex unit, Point p) const {
        const Layout& layout = layouts_[unit];
        return motions_[layout.first + ((p.y - layout.origin.y) >> layout.log2Height) * layout.columns +
                        ((p.x - layout.origin.x) >> layout.log2Width)];
    }
    /// One past the last column and row of the sub-block at a position in an inter unit.
    [[nodiscard]] Point subblockEnd(RecordIndex unit, Point p) const {
        const Layout& layout = layouts_[unit];
        return layout.origin + Point{((p.x - layout.origin.x) | ((1 << layout.log2Width) - 1)) + 1,
                                     ((p.y - layout.origin.y) | ((1 << layout.log2Height) - 1)) + 1};
    }

    /// Makes room for a unit's sub-blocks in raster order, which the caller then sets.
    std::span<MotionInfo> add(RecordIndex unit, Size subblock) {
        const Rect& area = blocks_.codingUnits[unit].area;
        Layout& layout = layouts_[unit];
        layout.origin = area.origin();
        layout.first = RecordIndex(motions_.size());
        layout.log2Width = std::uint8_t(floorLog2(subblock.w));
        layout.log2Height = std::uint8_t(floorLog2(subblock.h));
        layout.columns = std::uint16_t(area.w >> layout.log2Width);
        motions_.resize(motions_.size() + std::size_t{layout.columns} * (area.h >> layout.log2Height));
        return std::span(motions_).subspan(layout.first);
    }
    /// `motionAt` gets each sub-block's corner, relative to the unit.
    template <typename MotionAt>
    void store(RecordIndex unit, Size subblock, const MotionAt& motionAt) {
        const Size size = blocks_.codingUnits[unit].area.size();
        MotionInfo* next = add(unit, subblock).data();
        for (int y = 0; y < size.h; y += subblock.h)
            for (int x = 0; x < size.w; x += subblock.w)
                *next++ = motionAt(Point{x, y});
    }

private:
    static constexpr std::size_t kSmallestSubblockArea = 16;
    static constexpr std::uint8_t kLog2WholePicture = 30;

    struct Layout {
        Point origin;
        RecordIndex first = 0;
        std::uint16_t columns = 1;
        std::uint8_t log2Width = kLog2WholePicture;
        std::uint8_t log2Height = kLog2WholePicture;
    };

    const CodedBlocks& blocks_;
    std::vector<Layout> layouts_; ///< By coding unit.
    std::vector<MotionInfo, SparingAllocator<MotionInfo>> motions_;
};

} // namespace codeclens::avs3
