#include "decoder/vvc/motion/affine_motion.h"

namespace codeclens::vvc {

AffineModel::AffineModel(const AffineMotion& motion, int list, Size block)
    : origin(motion.points[0].vector[list]),
      perColumn(scaleUp(motion.points[1].vector[list] - origin, kPrecision - floorLog2(block.w))),
      perRow(motion.pointCount == 3 ? scaleUp(motion.points[2].vector[list] - origin, kPrecision - floorLog2(block.h))
                                    : Point{-perColumn.y, perColumn.x}) {}

Point AffineModel::at(Point position) const {
    const auto component = [&](std::int64_t start, std::int64_t alongX, std::int64_t alongY) {
        return int(roundComponent((start << kPrecision) + alongX * position.x + alongY * position.y, kPrecision));
    };
    return clipVector({component(origin.x, perColumn.x, perRow.x), component(origin.y, perColumn.y, perRow.y)});
}

bool AffineModel::exceedsBandwidth(bool bi) const {
    // Where the next sub-block to the right, and the next below, land in the reference.
    constexpr int kOneSample = 16 << kPrecision;
    const Point right = scaleUp(perColumn + Point{kOneSample, 0}, 2);
    const Point below = scaleUp(perRow + Point{0, kOneSample}, 2);
    const auto footprint = [](Point spread) {
        return std::int64_t(std::abs(spread.x) / kOneSample + 9) * (std::abs(spread.y) / kOneSample + 9);
    };
    if (!bi)
        return footprint(right) > 165 || footprint(below) > 165;
    return footprint({std::abs(right.x) + std::abs(below.x), std::abs(right.y) + std::abs(below.y)}) > 225;
}

void storeAffineMotion(const AffineMotion& motion, const Rect& area, MotionField& field) {
    MotionInfo common = motion.points[0];
    common.smoothHalfSample = false;
    field.fill(area, common);
    for (int list = 0; list < 2; ++list) {
        if (!common.uses(list))
            continue;
        const AffineModel model(motion, list, area.size());
        const bool uniform = model.exceedsBandwidth(common.isBi());
        for (int y = 0; y < area.h; y += 4)
            for (int x = 0; x < area.w; x += 4)
                field.at({area.x + x, area.y + y}).vector[list] =
                    model.at(uniform ? Point{area.w / 2, area.h / 2} : Point{x + 2, y + 2});
    }
}

} // namespace codeclens::vvc
