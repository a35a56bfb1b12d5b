#include "decoder/avs3/motion/angular_motion.h"

namespace codeclens::avs3 {

AngularMotion::AngularMotion(const BlockContext& block)
    : columns_(block.area.w / 4), rows_(block.area.h / 4), hasLeft_(block.area.x > 0), hasAbove_(block.area.y > 0) {
    const int corner = columns_ + rows_;
    for (int i = -corner; i <= corner; ++i)
        border_[corner + i] =
            block.motionAt(block.area.origin() + Point{4 * std::max(i, 0) - 4, 4 * std::max(-i, 0) - 4});
}

/// The border is probed at the corner, numbered 0, and at four places on either side: at the start and the middle of
/// the block's side, and of its extension. Negative probes are on the left.
bool AngularMotion::differsWithin(int firstProbe, int lastProbe) const {
    const auto probe = [&](int number) {
        const int own = number < 0 ? rows_ : columns_;
        const int other = number < 0 ? columns_ : rows_;
        const std::array distances{0, 1, 1 + own / 2, 1 + own, 1 + own + other / 2};
        return border_[columns_ + rows_ + sign(number) * distances[std::abs(number)]];
    };
    for (int number = firstProbe; number < lastProbe; ++number)
        if (probe(number) && probe(number + 1) && *probe(number) != *probe(number + 1))
            return true;
    return false;
}

bool AngularMotion::varies(Direction direction) const {
    switch (direction) {
    case Direction::Left:
        return differsWithin(-2, -1);
    case Direction::Above:
        return differsWithin(1, 2);
    case Direction::AboveLeft:
        return hasLeft_ && hasAbove_ && differsWithin(-1, 1);
    case Direction::BelowLeft:
        return differsWithin(-4, -2);
    case Direction::AboveRight:
        return differsWithin(2, 4);
    }
    return false;
}

const MotionInfo& AngularMotion::motionAt(Direction direction, Point corner) const {
    const int x = corner.x / 4;
    const int y = corner.y / 4;
    const std::array offsets{-1 - y, 1 + x, x - y, -3 - x - y, 3 + x + y};
    // A gap takes the motion that comes before it along the border.
    for (int i = columns_ + rows_ + offsets[int(direction)]; i >= 0; --i)
        if (border_[i])
            return *border_[i];
    return kStillList0;
}

} // namespace codeclens::avs3
