#pragma once

#include "decoder/avs3/headers/sequence_header.h"
#include "decoder/core/split_verdict.h"

namespace codeclens::avs3 {

/// What the blocks below a node may use. Intra takes in block and string copy.
enum class ModeConstraint : std::uint8_t { None, Intra, Inter };

struct TreeNode {
    Rect area;
    Channels channels = Channels::All;
    ModeConstraint constraint = ModeConstraint::None;
    int qtDepth = 0;
    int betDepth = 0; ///< Binary and extended quadtree splits.
};

inline constexpr SplitSet kEqtH = setOf({SplitMode::ExtendedQuadHorizontal});
inline constexpr SplitSet kEqtV = setOf({SplitMode::ExtendedQuadVertical});
inline constexpr SplitSet kEqt = kEqtH | kEqtV;
inline constexpr SplitSet kSplitModes = kUnsplit | kQt | kBt | kEqt;

/// The modes that a node may take. Every rule that removes one is appended to `pruned`, if given.
[[nodiscard]] SplitSet allowedSplits(const TreeNode& node, const SequenceHeader& sequence, PictureType type,
                                     std::vector<PrunedSplit>* pruned);

} // namespace codeclens::avs3
