#pragma once

#include "decoder/avs3/motion/motion_info.h"
#include "decoder/avs3/picture/picture_state.h"
#include "decoder/core/trailing_rows.h"

namespace codeclens::avs3 {

/// Runs all filters over the picture. Deblocking begins while it is being reconstructed.
class LoopFilters {
public:
    LoopFilters(const PictureState& state, const MotionField& motion);

    void noteReconstructed(int address) {
        if (mayTrail_)
            deblocking_.noteReconstructed(address / state_.blocks.grid.sizeInCtus().w);
    }
    void finish();

private:
    const PictureState& state_;
    bool mayTrail_;
    TrailingRows deblocking_;
};

// In the order in which they run. All but the first go over the whole picture, and read from a copy.
void deblockRow(const PictureState& state, const MotionField& motion, int row);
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
