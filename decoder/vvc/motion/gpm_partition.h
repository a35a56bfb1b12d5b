#pragma once

#include "decoder/vvc/motion/motion_info.h"
#include "decoder/vvc/tools.h"

namespace codeclens::vvc {

/// The line that divides a geometrically partitioned block (8.5.7.2, 8.5.7.3). Positions are relative to the block.
class GpmPartition {
public:
    static constexpr int kCount = 64;

    GpmPartition(int index, Size block);

    /// The first part's weight for a luma sample, from 0 to 8.
    [[nodiscard]] int weight(Point sample) const {
        return clip((distance(2 * sample.x + 1, 2 * sample.y + 1) + 36) >> 3, 0, 8);
    }
    /// The motion that is stored for the 4x4 at a position.
    [[nodiscard]] MotionInfo storedMotion(Point corner, const std::array<MotionInfo, 2>& parts) const;

    [[nodiscard]] DividingLine line() const;

private:
    /// For a position in half samples; positive in the first part.
    [[nodiscard]] int distance(int x, int y) const {
        return (x - 2 * anchor_.x) * normal_.x + (y - 2 * anchor_.y) * normal_.y;
    }

    Point anchor_; ///< On the line.
    Point normal_; ///< Points into the first part.
};

BlendMask gpmMask(int index, Size block);

inline constexpr std::array kBlendTools{BlendTool{kTools[int(Tool::Gpm)], GpmPartition::kCount, gpmMask}};

} // namespace codeclens::vvc
