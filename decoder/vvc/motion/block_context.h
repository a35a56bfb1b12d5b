#pragma once

#include "decoder/core/candidate_list.h"
#include "decoder/vvc/motion/affine_motion.h"
#include "decoder/vvc/motion/candidate_terms.h"
#include "decoder/vvc/motion/temporal_motion.h"
#include "decoder/vvc/picture/coded_blocks.h"

namespace codeclens::vvc {

struct Neighbour {
    CandidateSource source;
    const CodingUnit* cu = nullptr; ///< Null where it offers no motion, like `motion`.
    const MotionInfo* motion = nullptr;
    const Rule* obstacle = nullptr;
};

/// All that one block's motion is derived from.
struct BlockContext {
    const SliceContext& slice;
    const Neighbourhood& neighbourhood;
    const MotionField& field;
    std::span<const AffineMotion> affineMotions; ///< By CodingUnit::detail.
    const TemporalPredictor& temporal;
    const MotionHistory& history; ///< That of the block's prediction mode.
    const CodingUnit& cu;
    const MotionSyntax& syntax;
    CandidateLog log;

    [[nodiscard]] Neighbour neighbour(Spot spot) const;
    /// The same, but not from the block's own parallel merge region.
    [[nodiscard]] Neighbour mergeNeighbour(Spot spot) const;
    /// Why the block can have no temporal candidate, if so.
    [[nodiscard]] const Rule* temporalObstacle() const;
    /// The list, `list` for preference, in which a motion points to the reference that the block chose for `list`.
    [[nodiscard]] std::optional<int> matchingList(const MotionInfo& motion, int list) const;
    [[nodiscard]] bool pointsToChosenReference(const MotionInfo& motion, int motionList, int list) const;
    /// An affine neighbour's model, evaluated at this block's corners (8.5.5.5).
    [[nodiscard]] std::array<Point, 3> inheritedCorners(const CodingUnit& other, int list) const;
};

/// Merge, MMVD and CIIP.
MotionInfo deriveMergeMotion(const BlockContext& block);
std::array<MotionInfo, 2> deriveGpmMotion(const BlockContext& block);
MotionInfo deriveExplicitMotion(const BlockContext& block);
AffineMotion deriveExplicitAffineMotion(const BlockContext& block);
MotionInfo deriveBlockVector(const BlockContext& block);
/// For the temporal candidate it fills the block's part of `field`, and the result has no points.
AffineMotion deriveSubblockMergeMotion(const BlockContext& block, MotionField& field);

} // namespace codeclens::vvc
