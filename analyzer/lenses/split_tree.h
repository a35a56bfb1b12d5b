#pragma once

#include "decoder/core/events.h"

#include <bit>

// Questions about single nodes of a coding tree.

namespace codeclens {

/// The modes that an encoder could try at a node. Leaving it whole is one of them.
[[nodiscard]] constexpr int candidateCount(SplitSet modes) {
    return std::popcount(modes.mask);
}

std::vector<SplitMode> modesIn(SplitSet modes);

/// Which part of its parent's split a node is. Empty for a root, and for chroma that stays whole under a split.
std::optional<int> partIndexOf(const PictureEvents& events, RecordIndex node);

/// From the root through `node`, and on down to the leaf of the same tree that holds `towards`.
std::vector<RecordIndex> pathThrough(const PictureEvents& events, RecordIndex node, Point towards);

/// The nodes of a CTU that cut up its luma, or its chroma: its own, and those that it shares with luma.
std::vector<RecordIndex> nodesOfTree(const PictureEvents& events, const CtuRecord& ctu, bool chroma);

/// The search behind one leaf.
struct LeafSearch {
    RecordIndex leaf = 0;
    int nodes = 0;      ///< From the root to the leaf.
    int candidates = 0; ///< Of those nodes together.

    [[nodiscard]] double candidatesPerNode() const { return double(candidates) / nodes; }
};

std::vector<LeafSearch> leafSearches(const PictureEvents& events, const CtuRecord& ctu, bool chroma);

/// Indices in PictureEvents::syntax.
struct SplitFlag {
    RecordIndex flag = 0;
    std::vector<RecordIndex> contextInputs;
};

/// A node's flags, parsed or inferred. None below Detail::Bins.
std::vector<SplitFlag> splitFlagsOf(const PictureEvents& events, RecordIndex node);

/// Two ways to the same four strips: a ternary split whose middle is halved, and a binary split whose halves are.
struct TwinRoutes {
    Rect area; ///< Of the ternary split.
    SplitMode ternary = SplitMode::None;
    SplitMode binary = SplitMode::None;
    bool binaryAllowed = false; ///< Whether the first step of the other route was open.
};

/// For a node at which the decoder closed the first way.
std::optional<TwinRoutes> twinRoutesOf(const PictureEvents& events, RecordIndex node);

} // namespace codeclens
