#pragma once

#include "decoder/vvc/motion/motion_info.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// What a picture keeps of an 8x8 block's motion for later pictures.
struct CollocatedMotion {
    enum class Reference : std::uint8_t { None, ShortTerm, LongTerm };

    CollocatedMotion() = default;
    CollocatedMotion(const MotionInfo& motion, const SliceContext& slice);

    std::array<Point, 2> vector{};
    std::array<std::int16_t, 2> distance{}; ///< In POC, to the reference.
    std::array<Reference, 2> reference{};
};

/// Empty for a picture without inter slices.
using CollocatedField = Grid<CollocatedMotion, 3>;

/// Motion prediction from a slice's collocated picture (8.5.2.11, 8.5.2.12).
class TemporalPredictor {
public:
    /// `field` is null where there is no motion to predict from.
    TemporalPredictor(const SliceContext& slice, const CollocatedField* field) : slice_(slice), field_(field) {}

    /// The sample diagonally past a block's bottom-right corner, unless that may not be read.
    [[nodiscard]] std::optional<Point> cornerOf(const Rect& block) const;
    [[nodiscard]] std::optional<Point> vectorAt(Point position, int list, int referenceIndex) const;
    /// From the corner, or failing that from the centre. `source` is set to the position that gave it.
    [[nodiscard]] std::optional<Point> vectorFor(const Rect& block, int list, int referenceIndex, Point& source) const;
    /// For a sub-block: both lists at reference index 0, each from its own list if that is used.
    [[nodiscard]] MotionInfo subblockMotionAt(Point position) const;

private:
    [[nodiscard]] std::optional<Point> adapt(const CollocatedMotion& motion, int fromList, int list,
                                             int referenceIndex) const;

    const SliceContext& slice_;
    const CollocatedField* field_;
};

} // namespace codeclens::vvc
