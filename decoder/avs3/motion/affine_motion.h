#pragma once

#include "decoder/avs3/motion/motion_info.h"

namespace codeclens::avs3 {

/// Vectors at the top-left, the top-right and perhaps the bottom-left corner of a block, in 1/16 sample.
struct AffineModel {
    std::array<std::array<Point, 3>, 2> corners{}; ///< By list.
    std::array<std::int8_t, 2> reference{-1, -1};
    int cornerCount = 2;
    Lean lean = Lean::None;

    [[nodiscard]] bool uses(int list) const { return reference[list] >= 0; }
    [[nodiscard]] bool isBi() const { return uses(0) && uses(1); }
};

inline constexpr int kAffineVectorBits = 18;
inline constexpr int kMostAffineSubblocks = 32 * 32;

/// In quarter samples.
[[nodiscard]] Candidate asCandidate(const AffineModel& model);

/// The vector as a linear function of the position in a block.
class AffineField {
public:
    static constexpr int kFractionBits = 7;

    AffineField(const std::array<Point, 3>& corners, int cornerCount, Size block);

    /// The change from one sample to the next, with kFractionBits more bits than the corners.
    [[nodiscard]] Point perColumn() const { return perColumn_; }
    [[nodiscard]] Point perRow() const { return perRow_; }
    [[nodiscard]] Point at(Point p) const {
        return clipVector(scaledDown({origin_.x + perColumn_.x * p.x + perRow_.x * p.y,
                                      origin_.y + perColumn_.y * p.x + perRow_.y * p.y},
                                     kFractionBits),
                          kAffineVectorBits);
    }
    /// Where a sub-block takes its vector: at its centre, or at the block's corner if it holds one of the model's.
    [[nodiscard]] Point anchorOf(Point subblock, int size) const;
    /// The vectors of all sub-blocks.
    void sample(int size, View<Point> out) const;
    /// Whether the block would read more of its reference than a decoder need be built for.
    [[nodiscard]] bool exceedsBandwidth() const;

private:
    Point origin_;
    Point perColumn_;
    Point perRow_;
    Size block_;
    int cornerCount_;
};

} // namespace codeclens::avs3
