#pragma once

#include "decoder/core/frame.h"

namespace codeclens {

/// The area that results where positions are first held inside `inner`, and then inside `outer`. Never empty.
constexpr Rect heldInside(const Rect& inner, const Rect& outer) {
    const int left = std::clamp(inner.x, outer.x, outer.right() - 1);
    const int top = std::clamp(inner.y, outer.y, outer.bottom() - 1);
    return {left, top, std::clamp(inner.right(), left + 1, outer.right()) - left,
            std::clamp(inner.bottom(), top + 1, outer.bottom()) - top};
}

/// Copies an area of a plane, in which a position outside `limit` takes the nearest sample inside.
void copyWithRepeatedEdges(View<const Sample> plane, const Rect& limit, const Rect& area, View<Sample> out);

} // namespace codeclens
