#pragma once

#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

/// SAO and ALF apply this far above their CTU, where deblocking is complete when the CTU is. SAO lags to the left too.
inline constexpr int kFilterLag = 4;

/// The area whose samples the filters of a position may read, in luma samples.
[[nodiscard]] inline Rect filterBounds(const PictureState& state, Point p) {
    const PatchGrid& grid = state.blocks.grid;
    return state.sequence.filtersCrossPatches ? state.format.bounds() : grid.patchArea(grid.patchAt(p));
}

/// Calls `visit` with each CTU of a row that was parsed to its end, and its area.
template <typename Visit>
void forEachCompleteCtu(const CodedBlocks& blocks, int row, Visit visit) {
    const int columns = blocks.grid.sizeInCtus().w;
    for (int address = row * columns; address < (row + 1) * columns; ++address)
        if (blocks.ctus[address].complete)
            visit(blocks.ctus[address], blocks.grid.ctuArea(address));
}

[[nodiscard]] constexpr Rect shrunk(const Rect& area, int x, int y) {
    return {area.x + x, area.y + y, area.w - 2 * x, area.h - 2 * y};
}

/// For an area in the component's samples.
[[nodiscard]] inline Target targetIn(const PictureState& state, Component c, const Rect& area) {
    return {state.frame.plane(c).from(area.origin()), area.size(), state.format.bitDepth};
}

} // namespace codeclens::avs3
