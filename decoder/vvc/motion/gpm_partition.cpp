#include "decoder/vvc/motion/gpm_partition.h"

#include <numbers>

namespace codeclens::vvc {

namespace {

// angleIdx and distanceIdx, by merge_gpm_partition_idx.
constexpr std::array<std::uint8_t, GpmPartition::kCount> kAngles{
    0,  0,  2,  2,  2,  2,  3,  3,  3,  3,  4,  4,  4,  4,  5,  5,  5,  5,  8,  8,  11, 11,
    11, 11, 12, 12, 12, 12, 13, 13, 13, 13, 14, 14, 14, 14, 16, 16, 18, 18, 18, 19, 19, 19,
    20, 20, 20, 21, 21, 21, 24, 24, 27, 27, 27, 28, 28, 28, 29, 29, 29, 30, 30, 30};
constexpr std::array<std::uint8_t, GpmPartition::kCount> kDistances{
    1, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 1, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3,
    0, 1, 2, 3, 1, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3};
/// disLut: a coarse cosine.
constexpr std::array<std::int8_t, 32> kCosine{8,  8,  8,  8,  4,  4,  2,  1,  0, -1, -2, -4, -4, -8, -8, -8,
                                              -8, -8, -8, -8, -4, -4, -2, -1, 0, 1,  2,  4,  4,  8,  8,  8};

} // namespace

GpmPartition::GpmPartition(int index, Size block) : anchor_{block.w / 2, block.h / 2} {
    const int angle = kAngles[index];
    const int side = angle >= 13 && angle <= 27 ? -1 : 1;
    normal_ = {side * kCosine[angle], side * kCosine[(angle + 8) % 32]};
    const int eighths = angle < 16 ? -kDistances[index] : kDistances[index];
    if (angle % 16 == 8 || (angle % 16 != 0 && block.h >= block.w))
        anchor_.y += eighths * block.h / 8;
    else
        anchor_.x += eighths * block.w / 8;
}

MotionInfo GpmPartition::storedMotion(Point corner, const std::array<MotionInfo, 2>& parts) const {
    const int fromLine = distance(2 * corner.x + 5, 2 * corner.y + 5);
    if (std::abs(fromLine) >= 32)
        return parts[fromLine > 0 ? 0 : 1];
    // On the line: both vectors if they are of different lists, and else the second.
    MotionInfo motion = parts[0];
    motion.take(parts[1].uses(0) ? 0 : 1, parts[1]);
    return motion;
}

DividingLine GpmPartition::line() const {
    const double degrees = std::atan2(normal_.x, normal_.y) * 180 / std::numbers::pi;
    return {float(anchor_.x), float(anchor_.y), float(std::fmod(degrees + 360, 180))};
}

BlendMask gpmMask(int index, Size block) {
    const GpmPartition partition(index, block);
    BlendMask mask{partition.line()};
    for (int y = 0; y < block.h; ++y)
        for (int x = 0; x < block.w; ++x)
            mask.weights.push_back(std::uint8_t(partition.weight({x, y})));
    return mask;
}

} // namespace codeclens::vvc
