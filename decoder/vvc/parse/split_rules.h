#pragma once

#include "decoder/vvc/headers/coding_parameters.h"
#include "decoder/vvc/picture/coding_unit.h"

namespace codeclens::vvc {

enum class TreeType : std::uint8_t { Single, LumaOnly, ChromaOnly };

/// modeType: what the blocks below a node may use. Intra takes in IBC and palette.
enum class ModeConstraint : std::uint8_t { None, Intra, Inter };

struct TreeNode {
    Rect area;
    TreeType tree = TreeType::Single;
    ModeConstraint constraint = ModeConstraint::None;
    SplitMode parentSplit = SplitMode::None;
    int partIndex = 0;
    int qtDepth = 0;
    int mttDepth = 0;
    int depthOffset = 0; ///< Binary splits at the picture's edge, which do not count against the limit.
    int subdivision = 0; ///< cbSubdiv
    bool mayStartQpGroup = true;
    bool mayStartChromaQpGroup = true;
    /// The first two splits below the root of a dual tree, on which CCLM depends.
    std::array<SplitMode, 2> rootSplits{};
    int depthBelowRoot = 0;

    [[nodiscard]] Channel channel() const { return tree == TreeType::ChromaOnly ? ChromaChannel : LumaChannel; }
};

struct SplitLimits {
    const PartitionLimits& partition;
    const FrameFormat& format;
    int minCbSize;
};

/// The modes that a node may take (6.4.1 to 6.4.3). Every rule that removes one is appended to `pruned`, if given.
SplitSet allowedSplits(const TreeNode& node, const SplitLimits& limits, std::vector<PrunedSplit>* pruned);
/// The same for a 128x128 CTU in a dual tree, which has no choice.
SplitSet allowedDualTreeRootSplits(std::vector<PrunedSplit>* pruned);

} // namespace codeclens::vvc
