#include "decoder/avs3/prediction/angular_mask.h"

#include "decoder/avs3/tables/inter_tables.h"
#include "decoder/core/math.h"

#include <numbers>

namespace codeclens::avs3 {

AngularMask::AngularMask(int index, Size block, Ramp ramp) : block_(block) {
    // The two large shifts give rays straight across, within any block that is allowed.
    constexpr std::array<std::uint8_t, 8> kSlopeShifts{0, 1, 7, 1, 0, 1, 8, 1};
    const int angle = index % 8;
    const bool left = angle < 4;
    const bool falling = angle >= 2 && angle < 6;
    const int along = left ? block.h : block.w;
    const int across = left ? block.w : block.h;
    const int shift = kSlopeShifts[angle];
    const int length = 2 * (along + (across >> shift));
    const int begin = falling ? -(2 * across >> shift) : 0;
    middle_ = begin + length / 2 + (index / 8 - 3) * std::max(length / 8 - 1, 1) - (falling ? 0 : 2);
    line_ = {.side = left ? WeightLine::Side::Left : WeightLine::Side::Top,
             .direction = std::int8_t(falling ? -1 : 1),
             .slopeShift = std::uint8_t(shift),
             .steepness = std::uint8_t(ramp == Ramp::Gentle ? 1 : (ramp == Ramp::Steep ? 4 : 8)),
             .cellSize = std::uint8_t(ramp == Ramp::Step ? 4 : 1),
             .begin = std::int16_t(begin),
             .length = std::int16_t(length),
             .first = std::int16_t(middle_ - (ramp == Ramp::Gentle ? 4 : 1))};
}

DividingLine AngularMask::dividingLine() const {
    const double tilt = line_.slopeShift > 1 ? 0.0 : line_.direction / double(1 << line_.slopeShift);
    const bool left = line_.side == WeightLine::Side::Left;
    const double normalX = left ? tilt : 1;
    const double normalY = left ? 1 : tilt;
    // The foot of the perpendicular from the block's centre. Sample 0 has its centre at 0.5.
    const double centreX = block_.w / 2.0;
    const double centreY = block_.h / 2.0;
    const double level = (line_.first + 4.0 / line_.steepness) / 2;
    const double distance = (level - normalX * (centreX - 0.5) - normalY * (centreY - 0.5)) / (1 + tilt * tilt);
    const double degrees = std::atan2(normalX, normalY) * 180 / std::numbers::pi;
    return {float(centreX + distance * normalX), float(centreY + distance * normalY),
            float(std::fmod(degrees + 360, 180))};
}

void AngularMask::fill(Component c, std::uint8_t* weights) const {
    const int shift = c == Luma ? 0 : 1;
    const int cell = -line_.cellSize;
    const Size size{block_.w >> shift, block_.h >> shift};
    // A position is the sum of what its column and its row contribute.
    const auto riseAt = [&](int x, int y) {
        const Point origin = line_.rayOrigin({(x & cell) << shift, (y & cell) << shift});
        return std::int16_t((line_.positionOf(origin) - line_.first) * line_.steepness);
    };
    std::array<std::int16_t, 64> firstRow{};
    for (int x = 0; x < size.w; ++x)
        firstRow[x] = riseAt(x, 0);
    for (int y = 0; y < size.h; ++y) {
        const auto step = std::int16_t(riseAt(0, y) - firstRow[0]);
        for (int x = 0; x < size.w; ++x)
            *weights++ = std::uint8_t(clip<std::int16_t>(std::int16_t(firstRow[x] + step), 0, 8));
    }
}

int awpMaskOf(int codedIndex, Size block, bool inBPicture) {
    return inBPicture ? codedIndex : kAwpSubsets[floorLog2(block.w) - 3][floorLog2(block.h) - 3][codedIndex];
}

BlendMask awpMask(int index, Size block) {
    const AngularMask angular(index % AngularMask::kCount, block, BlendRamp(index / AngularMask::kCount));
    BlendMask mask{angular.dividingLine(), std::vector<std::uint8_t>(block.area()), angular.weightLine()};
    angular.fill(Luma, mask.weights.data());
    return mask;
}

} // namespace codeclens::avs3
