#include "analyzer/lenses/split_tree.h"

#include "decoder/core/split_geometry.h"

#include <utility>

namespace codeclens {

namespace {

constexpr std::string_view kMiddleChildRule = "tt-middle-child";

/// In preorder, a subtree ends at the first record whose parent lies before its root.
template <typename Record>
bool liesBelow(const std::vector<Record>& records, RecordIndex index, RecordIndex root) {
    return index < records.size() && records[index].parent != kNoRecord && records[index].parent >= root;
}

} // namespace

std::vector<SplitMode> modesIn(SplitSet modes) {
    std::vector<SplitMode> list;
    for (unsigned rest = modes.mask; rest != 0; rest &= rest - 1)
        list.push_back(SplitMode(std::countr_zero(rest)));
    return list;
}

std::optional<int> partIndexOf(const PictureEvents& events, RecordIndex node) {
    const SplitRecord& record = events.splits[node];
    if (record.parent == kNoRecord)
        return std::nullopt;
    const SplitRecord& parent = events.splits[record.parent];
    const SplitParts parts = splitParts(parent.area, parent.chosen);
    const Rect* found = std::find(parts.begin(), parts.end(), record.area);
    return found == parts.end() ? std::nullopt : std::optional(int(found - parts.begin()));
}

std::vector<RecordIndex> pathThrough(const PictureEvents& events, RecordIndex node, Point towards) {
    std::vector<RecordIndex> path;
    for (RecordIndex above = node; above != kNoRecord; above = events.splits[above].parent)
        path.insert(path.begin(), above);
    for (RecordIndex i = node + 1; liesBelow(events.splits, i, node); ++i) {
        const SplitRecord& below = events.splits[i];
        if (below.parent == path.back() && below.chroma == events.splits[node].chroma && below.area.contains(towards))
            path.push_back(i);
    }
    return path;
}

std::vector<RecordIndex> nodesOfTree(const PictureEvents& events, const CtuRecord& ctu, bool chroma) {
    std::vector<Rect> ownChroma;
    for (const SplitRecord& node : ctu.splits.of(events.splits))
        if (chroma && node.chroma && (node.parent == kNoRecord || !events.splits[node.parent].chroma))
            ownChroma.push_back(node.area);
    std::vector<RecordIndex> nodes;
    for (RecordIndex i = ctu.splits.begin; i < ctu.splits.end; ++i) {
        const SplitRecord& node = events.splits[i];
        const auto holdsNode = [&](const Rect& area) { return area.contains(node.area); };
        if (node.chroma ? chroma : std::none_of(ownChroma.begin(), ownChroma.end(), holdsNode))
            nodes.push_back(i);
    }
    return nodes;
}

std::vector<LeafSearch> leafSearches(const PictureEvents& events, const CtuRecord& ctu, bool chroma) {
    std::vector<LeafSearch> searches;
    for (const RecordIndex node : nodesOfTree(events, ctu, chroma)) {
        if (events.splits[node].chosen != SplitMode::None)
            continue;
        LeafSearch search{node};
        for (RecordIndex above = node; above != kNoRecord; above = events.splits[above].parent) {
            ++search.nodes;
            search.candidates += candidateCount(events.splits[above].allowed);
        }
        searches.push_back(search);
    }
    return searches;
}

std::vector<SplitFlag> splitFlagsOf(const PictureEvents& events, RecordIndex node) {
    const RecordIndex structure = events.splits[node].syntax;
    if (structure >= events.syntax.size())
        return {};
    std::vector<SplitFlag> flags;
    std::vector<RecordIndex> inputs;
    for (RecordIndex i = structure + 1; liesBelow(events.syntax, i, structure); ++i) {
        const SyntaxRecord& record = events.syntax[i];
        if (record.parent != structure || record.origin == SyntaxOrigin::Structure)
            continue;
        if (record.origin == SyntaxOrigin::Derived)
            inputs.push_back(i);
        else
            flags.push_back({i, std::exchange(inputs, {})});
    }
    return flags;
}

std::optional<TwinRoutes> twinRoutesOf(const PictureEvents& events, RecordIndex node) {
    const SplitRecord& middle = events.splits[node];
    for (const PrunedSplit& pruned : middle.pruned.of(events.prunedSplits)) {
        if (pruned.reason.rule->id != kMiddleChildRule || partIndexOf(events, node) != 1)
            continue;
        const SplitRecord& parent = events.splits[middle.parent];
        return TwinRoutes{parent.area, parent.chosen, pruned.mode, parent.allowed.has(pruned.mode)};
    }
    return std::nullopt;
}

} // namespace codeclens
