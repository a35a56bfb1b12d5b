#include "decoder/vvc/picture/picture_state.h"

namespace codeclens::vvc {

bool PictureState::mayFilterAcross(Point from, Point to) const {
    const Ctu& own = blocks.ctuAt(from);
    const Ctu* other = blocks.findCtu(to);
    if (!other || !other->complete)
        return false;
    if ((own.tile != other->tile && !headers.pps->loopFilterAcrossTilesEnabled) ||
        (own.slice != other->slice && !headers.pps->loopFilterAcrossSlicesEnabled))
        return false;
    const int subpicture = slices[own.slice].header.derived.subpictureIndex;
    return blocks.layout.subpictures[subpicture].loopFilterAcrossEnabled ||
           subpicture == slices[other->slice].header.derived.subpictureIndex;
}

} // namespace codeclens::vvc
