#pragma once

#include "decoder/avs3/motion/motion_info.h"
#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// Where one list of a block reads its reference.
struct ReadVectors {
    Point luma;
    Point chroma; ///< The same, but for a refined block far outside the picture.
    std::optional<Point> unrefined;
};

/// Decoder-side motion vector refinement: moves both vectors of a block in opposite directions, for each 16x16 apart,
/// to where their predictions match best.
class MotionRefiner {
public:
    static constexpr int kSubblockSize = 16;

    MotionRefiner(const PictureState& state, const Rect& block, const MotionInfo& motion);

    [[nodiscard]] std::array<ReadVectors, 2> refine(const Rect& subblock,
                                                    std::array<ReferenceSampler, 2>& samplers) const;

private:
    const PictureState& state_;
    const MotionInfo& motion_;
    std::array<Point, 2> start_;   ///< Rounded to whole samples.
    std::array<Point, 2> fetched_; ///< The same, kept near the picture.
};

} // namespace codeclens::avs3
