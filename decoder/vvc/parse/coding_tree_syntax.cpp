#include "decoder/core/split_geometry.h"
#include "decoder/vvc/parse/parse_state.h"

#include <functional>

namespace codeclens::vvc {

namespace {

constexpr Rule kOnlyChoice{"only-choice", "the rules leave no other split mode"};
constexpr Rule kSmallChroma{"small-chroma", "the split would give intra chroma blocks that are too small"};

// What selects the context of the split flag that follows.
constexpr Element kLeftIsLower{"condL", "The block on the left is less high than this node.", kNoYesNames};
constexpr Element kAboveIsNarrower{"condA", "The block above is less wide than this node.", kNoYesNames};
constexpr Element kChoiceSet{"ctxSetIdx", "How many splits are allowed, in pairs; the quadtree counts twice."};
constexpr Element kLeftIsDeeper{"condL", "The block on the left lies deeper in the quadtree.", kNoYesNames};
constexpr Element kAboveIsDeeper{"condA", "The block above lies deeper in the quadtree.", kNoYesNames};
constexpr Element kDepthSet{"ctxSetIdx", "The node lies at least two levels deep in the quadtree.", kNoYesNames};
constexpr Element kVerticalSurplus{"verticalSurplus", "How many more vertical than horizontal splits are allowed."};
constexpr Element kWidthRatio{"dA", "The node's width over that of the block above."};
constexpr Element kHeightRatio{"dL", "The node's height over that of the block on the left."};
constexpr Element kMttDepthVariable{"mttDepth", "How many binary and ternary splits lie above the node."};

constexpr int kDualTreeRootSize = 64;

bool isVerticalCut(SplitMode mode) {
    return mode == SplitMode::BinaryVertical || mode == SplitMode::TernaryVertical;
}

bool isTernary(SplitMode mode) {
    return mode == SplitMode::TernaryHorizontal || mode == SplitMode::TernaryVertical;
}

int splitContext(ElementReader& in, const TreeNode& node, const AdjacentUnits& adjacent, int choices) {
    const bool left = in.derive(kLeftIsLower, adjacent.left && adjacent.left->area.h < node.area.h);
    const bool above = in.derive(kAboveIsNarrower, adjacent.above && adjacent.above->area.w < node.area.w);
    return int(left) + int(above) + 3 * in.derive(kChoiceSet, (choices - 1) / 2);
}

int quadContext(ElementReader& in, const TreeNode& node, const AdjacentUnits& adjacent) {
    const bool left = in.derive(kLeftIsDeeper, adjacent.left && adjacent.left->qtDepth > node.qtDepth);
    const bool above = in.derive(kAboveIsDeeper, adjacent.above && adjacent.above->qtDepth > node.qtDepth);
    return int(left) + int(above) + 3 * int(in.derive(kDepthSet, node.qtDepth >= 2));
}

int directionContext(ElementReader& in, const TreeNode& node, const AdjacentUnits& adjacent, int verticalSurplus) {
    if (in.derive(kVerticalSurplus, verticalSurplus) != 0)
        return verticalSurplus > 0 ? 4 : 3;
    if (!adjacent.left || !adjacent.above)
        return 0;
    const int finerAbove = in.derive(kWidthRatio, node.area.w / adjacent.above->area.w);
    const int finerLeft = in.derive(kHeightRatio, node.area.h / adjacent.left->area.h);
    return finerAbove == finerLeft ? 0 : (finerAbove < finerLeft ? 1 : 2);
}

/// Four flags narrow the allowed modes down to one. A flag is coded only where both its values are possible.
SplitMode parseSplitMode(ElementReader& in, const TreeNode& node, const AdjacentUnits& adjacent, SplitSet allowed) {
    const auto decide = [&](const CodedElement& flag, bool mayBe0, bool mayBe1, auto context) {
        return mayBe0 && mayBe1 ? in.flag(flag, context()) : in.infer(flag, mayBe1, kOnlyChoice);
    };
    const bool quad = allowed.has(SplitMode::Quad);
    const int vertical = int(allowed.has(SplitMode::BinaryVertical)) + int(allowed.has(SplitMode::TernaryVertical));
    const int horizontal =
        int(allowed.has(SplitMode::BinaryHorizontal)) + int(allowed.has(SplitMode::TernaryHorizontal));

    const int choices = vertical + horizontal + 2 * int(quad);
    if (!decide(el::split_cu_flag, allowed.has(SplitMode::None), choices > 0,
                [&] { return splitContext(in, node, adjacent, choices); }))
        return SplitMode::None;
    if (decide(el::split_qt_flag, vertical + horizontal > 0, quad, [&] { return quadContext(in, node, adjacent); }))
        return SplitMode::Quad;
    const bool cutsVertically = decide(el::mtt_split_cu_vertical_flag, horizontal > 0, vertical > 0,
                                       [&] { return directionContext(in, node, adjacent, vertical - horizontal); });
    const SplitMode binary = cutsVertically ? SplitMode::BinaryVertical : SplitMode::BinaryHorizontal;
    const SplitMode ternary = cutsVertically ? SplitMode::TernaryVertical : SplitMode::TernaryHorizontal;
    return decide(el::mtt_split_cu_binary_flag, allowed.has(ternary), allowed.has(binary),
                  [&] { return 2 * int(cutsVertically) + int(in.derive(kMttDepthVariable, node.mttDepth) <= 1); })
               ? binary
               : ternary;
}

/// Where a split would give tiny chroma blocks, its subtree is either all inter or keeps its chroma whole.
ModeConstraint parseConstraint(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent,
                               SplitMode split) {
    const SliceContext& slice = state.slice;
    if (slice.dualTree || node.constraint != ModeConstraint::None || slice.format.shiftX(Cb) == 0)
        return node.constraint;
    const int smallestArea = node.area.area() / (split == SplitMode::Quad || isTernary(split) ? 4 : 2);
    const int narrowest = isVerticalCut(split) ? node.area.w / (isTernary(split) ? 4 : 2) : node.area.w;
    const int smallestChroma = smallestArea >> (slice.format.shiftX(Cb) + slice.format.shiftY(Cb));
    if (smallestChroma >= 16 && !(isVerticalCut(split) && narrowest == 4))
        return ModeConstraint::None;
    const bool nonInter =
        smallestArea < 32 || slice.isIntra()
            ? state.in.infer(el::non_inter_flag, true, kSmallChroma)
            : state.in.flag(el::non_inter_flag, int(adjacent.count(std::mem_fn(&CodingUnit::isIntra)) > 0));
    return nonInter ? ModeConstraint::Intra : ModeConstraint::Inter;
}

/// What all children of a node have in common.
TreeNode childTemplate(const SliceContext& slice, const TreeNode& node, SplitMode split) {
    TreeNode child = node;
    child.parentSplit = split;
    if (node.depthBelowRoot < 2)
        child.rootSplits[node.depthBelowRoot] = split;
    ++child.depthBelowRoot;
    if (split == SplitMode::Quad) {
        ++child.qtDepth;
        child.mttDepth = child.depthOffset = 0;
        return child;
    }
    ++child.mttDepth;
    if (isTernary(split)) {
        // The middle child is no group of its own unless the outer ones are.
        child.mayStartQpGroup &= node.subdivision + 2 <= slice.header.derived.cuQpDeltaSubdiv;
        child.mayStartChromaQpGroup &= node.subdivision + 2 <= slice.header.derived.cuChromaQpOffsetSubdiv;
    } else {
        child.depthOffset += int(isVerticalCut(split) ? node.area.right() > slice.format.size.w
                                                      : node.area.bottom() > slice.format.size.h);
    }
    return child;
}

const PartitionLimits& partitionLimitsOf(const SliceContext& slice, const TreeNode& node) {
    const Partitioning& all = slice.pictureHeader.derived.partitioning;
    if (!slice.isIntra())
        return all.inter;
    return slice.dualTree && node.tree == TreeType::ChromaOnly ? all.intraChroma : all.intraLuma;
}

void parseCodingTree(ParseState& state, const TreeNode& node, RecordIndex parent) {
    const SliceContext& slice = state.slice;
    const auto scope = state.in.enter(el::coding_tree);
    const SplitLimits limits{partitionLimitsOf(slice, node), slice.format, 1 << slice.sps.derived.minCbLog2Size};
    const SplitSet allowed = allowedSplits(node, limits, state.recorder.prunedSplits());
    const AdjacentUnits adjacent = state.adjacentTo(node);
    const SplitMode split = parseSplitMode(state.in, node, adjacent, allowed);
    const RecordIndex record = state.recorder.split(node, parent, scope.record(), allowed, split);
    if (node.depthBelowRoot == 0 && node.tree == TreeType::LumaOnly)
        state.lumaRootSplit = split;
    state.quantisation.enter(node, state.neighbours);
    if (split == SplitMode::None) {
        parseCodingUnit(state, node, adjacent);
        return;
    }
    if (split == SplitMode::Quad && (node.area.w != node.area.h || node.area.w < 8))
        throw StreamError("the partition limits leave no legal split at the picture's edge");

    TreeNode child = childTemplate(slice, node, split);
    child.constraint = parseConstraint(state, node, adjacent, split);
    const bool localDualTree = node.constraint == ModeConstraint::None && child.constraint == ModeConstraint::Intra;
    if (localDualTree)
        child.tree = TreeType::LumaOnly;
    child.partIndex = 0;
    for (const Rect& part : splitParts(node.area, split)) {
        child.area = part;
        child.subdivision = node.subdivision + (part.area() * 2 == node.area.area() ? 1 : 2);
        if (slice.format.bounds().contains(part.origin()))
            parseCodingTree(state, child, record);
        ++child.partIndex;
    }

    if (localDualTree) {
        TreeNode chroma = node;
        chroma.tree = TreeType::ChromaOnly;
        chroma.constraint = ModeConstraint::Intra;
        chroma.mayStartQpGroup = chroma.mayStartChromaQpGroup = false;
        parseCodingTree(state, chroma, record);
    }
}

void parseDualTrees(ParseState& state, TreeNode root, RecordIndex parent) {
    root.tree = TreeType::LumaOnly;
    root.mayStartChromaQpGroup = false;
    parseCodingTree(state, root, parent);
    root.tree = TreeType::ChromaOnly;
    root.mayStartQpGroup = false;
    root.mayStartChromaQpGroup = true;
    parseCodingTree(state, root, parent);
}

} // namespace

void parseCodingTrees(ParseState& state, Point origin) {
    const int size = 1 << state.slice.layout.ctbLog2Size;
    const TreeNode root{.area = {origin.x, origin.y, size, size}};
    if (!state.slice.dualTree) {
        parseCodingTree(state, root, kNoRecord);
    } else if (size <= kDualTreeRootSize) {
        parseDualTrees(state, root, kNoRecord);
    } else {
        const auto scope = state.in.enter(el::dual_tree_implicit_qt_split);
        const SplitSet allowed = allowedDualTreeRootSplits(state.recorder.prunedSplits());
        const RecordIndex record = state.recorder.split(root, kNoRecord, scope.record(), allowed, SplitMode::Quad);
        state.quantisation.enter(root, state.neighbours);
        for (const Rect& part : splitParts(root.area, SplitMode::Quad))
            if (state.slice.format.bounds().contains(part.origin()))
                parseDualTrees(state, {.area = part, .qtDepth = 1, .subdivision = 2}, record);
    }
}

} // namespace codeclens::vvc
