#pragma once

#include "decoder/avs3/filters/offset_filters.h"
#include "decoder/avs3/motion/motion_field.h"
#include "decoder/core/trailing_rows.h"

namespace codeclens::avs3 {

/// Runs all filters over the picture, in place and a row of CTUs at a time, behind its reconstruction.
class LoopFilters {
public:
    LoopFilters(const PictureState& state, const MotionField& motion);

    void noteReconstructed(int address) {
        if (mayTrail_)
            trailing_.noteReconstructed(address / state_.blocks.grid.sizeInCtus().w);
    }
    void finish();

private:
    void filterRow(int row);
    void filterOneByOne(PictureStages& stages) const;

    const PictureState& state_;
    const MotionField& motion_;
    bool mayTrail_;
    OffsetFilters offsets_;
    TrailingRows trailing_;
};

/// Changes the last three lines of the row above too.
void deblockRow(const PictureState& state, const MotionField& motion, int row);
/// Begins and ends four lines above the row's own, and reads no others.
void applyAlf(const PictureState& state, int row);

} // namespace codeclens::avs3
