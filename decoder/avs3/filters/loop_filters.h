#pragma once

#include "decoder/avs3/motion/motion_info.h"
#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

void applyLoopFilters(const PictureState& state, const MotionField& motion);

// In the order in which they run. Each goes over the whole picture. All but the first read from a copy.
void deblock(const PictureState& state, const MotionField& motion);
void applySao(const PictureState& state, const Frame& deblocked);
void applyEsao(const PictureState& state, const Frame& deblocked);
void applyCcsao(const PictureState& state, const Frame& deblocked);
void applyAlf(const PictureState& state, const Frame& source);

/// The area whose samples the filters of a position may read, in luma samples.
[[nodiscard]] inline Rect filterBounds(const PictureState& state, Point p) {
    const PatchGrid& grid = state.blocks.grid;
    return state.sequence.filtersCrossPatches ? state.format.bounds() : grid.patchArea(grid.patchAt(p));
}

/// Calls `visit` with each CTU that was parsed to its end, and its area.
template <typename Visit>
void forEachCompleteCtu(const CodedBlocks& blocks, Visit visit) {
    for (int address = 0; address < int(blocks.ctus.size()); ++address)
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
