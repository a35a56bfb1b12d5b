#pragma once

#include "decoder/avs3/motion/block_context.h"

namespace codeclens::avs3 {

/// Motion vector angular prediction: the motion around a block is carried into it along one of five directions.
class AngularMotion {
public:
    enum class Direction : std::uint8_t { Left, Above, AboveLeft, BelowLeft, AboveRight };

    [[nodiscard]] static bool suits(Size block) { return std::min(block.w, block.h) >= 8 && block.area() > 64; }

    explicit AngularMotion(const BlockContext& block);

    /// Whether the motion differs along the part of the border that the direction draws on.
    [[nodiscard]] bool varies(Direction direction) const;
    /// For the 8x8 with this corner, relative to the block.
    [[nodiscard]] const MotionInfo& motionAt(Direction direction, Point corner) const;

private:
    [[nodiscard]] bool differsWithin(int firstProbe, int lastProbe) const;

    int columns_;
    int rows_;
    /// One for each 4 samples: up the left side from below the block, through the corner, and on along the top.
    std::array<const MotionInfo*, 2 * (32 + 32) + 1> border_{};
    bool hasLeft_;
    bool hasAbove_;
};

} // namespace codeclens::avs3
