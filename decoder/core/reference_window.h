#pragma once

#include "decoder/core/frame.h"

namespace codeclens {

/// Copies an area of a plane, in which a position outside `limit` takes the nearest sample inside.
inline void copyWithRepeatedEdges(View<const Sample> plane, const Rect& limit, const Rect& area, View<Sample> out) {
    const int before = std::clamp(limit.x - area.x, 0, area.w);
    const int inside = std::clamp(limit.right() - area.x, before, area.w) - before;
    const int first = std::clamp(area.x, limit.x, limit.right() - 1);
    for (int y = 0; y < area.h; ++y) {
        const Sample* row = plane.row(std::clamp(area.y + y, limit.y, limit.bottom() - 1));
        Sample* next = std::fill_n(out.row(y), before, row[limit.x]);
        next = std::copy_n(row + first, inside, next);
        std::fill_n(next, area.w - before - inside, row[limit.right() - 1]);
    }
}

} // namespace codeclens
