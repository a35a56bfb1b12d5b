#include "decoder/avs3/motion/affine_motion.h"

#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

Candidate asCandidate(const AffineModel& model) {
    Candidate candidate{.pointCount = std::uint8_t(model.cornerCount)};
    for (int i = 0; i < std::min(model.cornerCount, 3); ++i)
        candidate.points[i] = {{scaledDown(model.corners[0][i], 2), scaledDown(model.corners[1][i], 2)},
                               model.reference};
    return candidate;
}

AffineField::AffineField(const std::array<Point, 3>& corners, int cornerCount, Size block)
    : origin_(scaledUp(corners[0], kFractionBits)),
      perColumn_(scaledUp(corners[1] - corners[0], kFractionBits - floorLog2(block.w))),
      perRow_(cornerCount == 3 ? scaledUp(corners[2] - corners[0], kFractionBits - floorLog2(block.h))
                               : Point{-perColumn_.y, perColumn_.x}),
      block_(block), cornerCount_(cornerCount) {}

Point AffineField::anchorOf(Point subblock, int size) const {
    if (subblock == Point{})
        return {};
    if (subblock == Point{block_.w - size, 0})
        return {block_.w, 0};
    if (cornerCount_ == 3 && subblock == Point{0, block_.h - size})
        return {0, block_.h};
    return subblock + Point{size / 2, size / 2};
}

void AffineField::sample(int size, View<Point> out) const {
    const Size count{block_.w >> floorLog2(size), block_.h >> floorLog2(size)};
    generateBlock(out, count, [field = *this, size](int x, int y) {
        return field.at({x * size + size / 2, y * size + size / 2});
    });
    for (const Point corner : {Point{}, Point{count.w - 1, 0}, Point{0, count.h - 1}})
        out.at(corner.x, corner.y) = at(anchorOf({corner.x * size, corner.y * size}, size));
}

bool AffineField::exceedsBandwidth() const {
    constexpr int kFilterMargin = 7;
    const auto reach = [&](Point corner) { return corner + Point{at(corner).x >> 4, at(corner).y >> 4}; };
    const std::array points{reach({}), reach({block_.w, 0}), reach({0, block_.h}), reach({block_.w, block_.h})};
    const auto [left, right] = std::minmax({points[0].x, points[1].x, points[2].x, points[3].x});
    const auto [top, bottom] = std::minmax({points[0].y, points[1].y, points[2].y, points[3].y});
    return (right - left + kFilterMargin) * (bottom - top + kFilterMargin) >
           (block_.w * 5 / 4 + kFilterMargin) * (block_.h * 5 / 4 + kFilterMargin);
}

} // namespace codeclens::avs3
