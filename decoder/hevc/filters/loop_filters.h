#pragma once

#include "decoder/core/filters/unfiltered_row.h"
#include "decoder/hevc/picture/slice_context.h"

// Each filter takes one row of CTUs at a time, from the top down, and leaves damaged CTUs alone.

namespace codeclens::hevc {

/// Whether the loop filters may work across the boundary of two neighbouring CTUs. The later one's slice decides.
inline bool mayFilterAcross(const CodedBlocks& blocks, Point current, Point other) {
    const PictureLayout& layout = blocks.layout;
    if (!Rect{0, 0, layout.sizeInCtus.w, layout.sizeInCtus.h}.contains(other) || !blocks.ctuAt(other).complete)
        return false;
    const auto [earlier, later] = std::minmax(blocks.ctuAt(current).segment, blocks.ctuAt(other).segment);
    return (later->header.loopFilterAcrossSlicesEnabled ||
            later->header.sliceAddress == earlier->header.sliceAddress) &&
           (later->header.pps->loopFilterAcrossTilesEnabled || layout.tileOf(current) == layout.tileOf(other));
}

/// 8.7.2. It finishes the row above, and all but the last three lines of this one.
void deblockRow(const PictureState& state, int row);

/// 8.7.3. The row below must be deblocked.
class SampleAdaptiveOffset {
public:
    explicit SampleAdaptiveOffset(const PictureState& state);
    void filterRow(int row);

private:
    const PictureState& state_;
    std::vector<UnfilteredRow> unfiltered_; ///< By Component.
};

} // namespace codeclens::hevc
