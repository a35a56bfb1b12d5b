#include "decoder/core/reference_window.h"

#include "decoder/core/kernels/kernels.h"

namespace codeclens {

void copyWithRepeatedEdges(View<const Sample> plane, const Rect& limit, const Rect& area, View<Sample> out) {
    const auto copy = dsp::kernels().copy;
    // An area that lies wholly outside gets the nearest line at its near end.
    const Rect from = heldInside(area, limit);
    const Rect to{std::clamp(from.x - area.x, 0, area.w - 1), std::clamp(from.y - area.y, 0, area.h - 1), from.w,
                  from.h};
    copy(plane.from(from.origin()), {out.from(to.origin()), to.size()});
    // Column by column, since there are mostly one or two.
    const auto repeatColumn = [&](int source, int begin, int end) {
        for (int x = begin; x < end; ++x)
            for (int y = 0; y < to.h; ++y)
                out.at(x, to.y + y) = plane.at(source, from.y + y);
    };
    repeatColumn(from.x, 0, to.x);
    repeatColumn(from.right() - 1, to.right(), area.w);
    if (to.y > 0)
        copy({out.row(to.y), 0}, {out, {area.w, to.y}});
    if (to.bottom() < area.h)
        copy({out.row(to.bottom() - 1), 0}, {out.from(0, to.bottom()), {area.w, area.h - to.bottom()}});
}

} // namespace codeclens
