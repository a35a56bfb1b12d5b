#include "analyzer/lenses/split_proposals.h"

#include "analyzer/lenses/split_tree.h"

namespace codeclens {

namespace {

using enum SplitMode;

constexpr SplitSet modesIf(bool applies, std::initializer_list<SplitMode> modes) {
    SplitSet set;
    for (const SplitMode mode : modes)
        if (applies)
            set.add(mode);
    return set;
}

constexpr SplitSet allSplitsIf(bool applies) {
    SplitSet set{std::uint8_t(applies ? 0xFF : 0)};
    set.remove(None);
    return set;
}

constexpr SplitSet eitherOf(SplitSet a, SplitSet b) {
    return {std::uint8_t(a.mask | b.mask)};
}

/// Leaves `allowed` as it is where nothing would remain.
constexpr SplitSet narrowed(SplitSet allowed, SplitSet removed) {
    const SplitSet rest{std::uint8_t(allowed.mask & ~removed.mask)};
    return rest.mask == 0 ? allowed : rest;
}

/// What the proposals ask about a node.
struct NodeSituation {
    Size size;
    int minimumSide = 0;
    int quadLeafArea = 0;
    SplitMode parentSplit = None;
    int partIndex = 0;
    SplitMode firstSiblingSplit = None;
};

NodeSituation situationOf(const PictureEvents& events, RecordIndex index, int minimumSide) {
    const SplitRecord& node = events.splits[index];
    const SplitRecord* leaf = &node;
    while (leaf->parent != kNoRecord && events.splits[leaf->parent].chosen != Quad)
        leaf = &events.splits[leaf->parent];
    NodeSituation situation{node.area.size(), minimumSide, leaf->area.area()};
    if (const std::optional<int> part = partIndexOf(events, index)) {
        situation.parentSplit = events.splits[node.parent].chosen;
        situation.partIndex = *part;
        situation.firstSiblingSplit = events.splits[node.parent + 1].chosen;
    }
    return situation;
}

SplitSet removedBy(SplitProposal proposal, int t, const NodeSituation& node) {
    const auto [w, h] = node.size;
    const SplitMode above = node.parentSplit;
    const bool belowBinary = above == BinaryHorizontal || above == BinaryVertical;
    const bool belowTernary = above == TernaryHorizontal || above == TernaryVertical;
    switch (proposal) {
    case SplitProposal::AspectRatio:
        return eitherOf(modesIf(w >= t * h, {BinaryHorizontal, TernaryHorizontal, ExtendedQuadHorizontal}),
                        modesIf(h >= t * w, {BinaryVertical, TernaryVertical, ExtendedQuadVertical}));
    case SplitProposal::LeafFraction:
        return allSplitsIf(w * h * t <= node.quadLeafArea);
    case SplitProposal::BinaryRepeat:
        return modesIf(belowBinary && node.partIndex == 1 && node.firstSiblingSplit == above, {above});
    case SplitProposal::TernaryOuter:
        return modesIf(belowTernary && node.partIndex != 1, {above});
    case SplitProposal::TernaryMiddle:
        return modesIf(belowTernary && node.partIndex == 1, {above});
    case SplitProposal::TernarySide:
        return eitherOf(modesIf(w <= t * node.minimumSide, {TernaryVertical}),
                        modesIf(h <= t * node.minimumSide, {TernaryHorizontal}));
    case SplitProposal::SmallArea:
        return allSplitsIf(w * h <= t);
    }
    return {};
}

/// Returns whether the node's choice is not among the modes that are left.
bool noteEffect(ProposalEffect& effect, const SplitRecord& node, SplitSet left) {
    const bool forbids = node.allowed.has(node.chosen) && !left.has(node.chosen);
    effect.candidatesSaved += candidateCount(node.allowed) - candidateCount(left);
    effect.splitsForbidden += std::uint64_t(forbids);
    return forbids;
}

} // namespace

bool concerns(SplitProposal proposal, SplitSet modes) {
    // A quadtree alone has only squares, and each node is its own quadtree leaf.
    if (!modes.has(BinaryHorizontal) && !modes.has(BinaryVertical))
        return proposal == SplitProposal::SmallArea;
    const bool ternary = proposal == SplitProposal::TernaryOuter || proposal == SplitProposal::TernaryMiddle ||
                         proposal == SplitProposal::TernarySide;
    return !ternary || modes.has(TernaryHorizontal) || modes.has(TernaryVertical);
}

void ProposalTrial::add(const PictureSummary& picture, const PictureEvents& events) {
    for (RecordIndex index = 0; index < events.splits.size(); ++index) {
        const SplitRecord& node = events.splits[index];
        const NodeSituation situation = situationOf(events, index, picture.sequence->minBlockSize);
        candidates += candidateCount(node.allowed);
        splits += std::uint64_t(node.chosen != None);
        ForbiddenSplit verdict{picture.index, index, node.area, node.chosen, node.chroma};
        SplitSet left = node.allowed;
        for (std::size_t i = 0; i < kSplitProposalCount; ++i) {
            if (settings[i] == 0)
                continue;
            const SplitSet removed = removedBy(SplitProposal(i), settings[i], situation);
            verdict.proposals[i] = noteEffect(alone[i], node, narrowed(node.allowed, removed));
            left = narrowed(left, removed);
        }
        if (noteEffect(together, node, left) && forbidden.size() < listLimit)
            forbidden.push_back(verdict);
    }
}

} // namespace codeclens
