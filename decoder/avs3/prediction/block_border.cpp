#include "decoder/avs3/prediction/block_border.h"

#include "decoder/core/stages.h"

namespace codeclens::avs3 {

BlockBorder::BlockBorder(const Frame& frame, Component c, const Rect& area, const Neighbourhood& neighbours)
    : component_(c), area_(frame.format().scaled(area, c)), hasAbove_(area.y > neighbours.patch().y),
      hasLeft_(area.x > neighbours.patch().x) {
    const Samples block = frame.plane(c).from(area_.origin());
    const auto grey = Signed(1 << (frame.format().bitDepth - 1));
    const int unit = c == Luma ? 4 : 2;
    // `first` is the luma position of the line's first sample, and `direction` leads along it.
    const auto gather = [&](Signed* line, bool present, int side, Point first, Point direction) {
        int count = 0;
        if (present) {
            const Sample* source = &block.at(-direction.y, -direction.x);
            const std::ptrdiff_t step = direction.x + direction.y * block.stride;
            count = side;
            while (count < 2 * side &&
                   neighbours.has(first + Point{direction.x * count * 4 / unit, direction.y * count * 4 / unit}))
                count += unit;
            for (int i = 0; i < count; ++i)
                line[i] = Signed(source[i * step]);
        }
        std::fill(line + count, line + 3 * side + kAfter, present ? line[count - 1] : grey);
    };
    Signed* top = above_.data() + kBefore;
    Signed* side = left_.data() + kBefore;
    gather(top, hasAbove_, area_.w, {area.x, area.y - 1}, {1, 0});
    gather(side, hasLeft_, area_.h, {area.x - 1, area.y}, {0, 1});
    top[-1] = side[-1] = hasAbove_ && hasLeft_ ? Signed(block.at(-1, -1)) : (hasAbove_ ? top[0] : side[0]);
    for (int i = 0; i < kBefore - 1; ++i) {
        top[-2 - i] = side[i];
        side[-2 - i] = top[i];
    }
}

void BlockBorder::recordIn(PictureStages& stages) const {
    const auto line = [](const Signed* first, int side) { return std::vector<Sample>(first - 1, first + side + side); };
    stages.recordReferences({component_, area_, line(above(), area_.w), line(left(), area_.h)});
}

} // namespace codeclens::avs3
