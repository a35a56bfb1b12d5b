#include "decoder/vvc/parse/split_rules.h"

#include "decoder/core/split_verdict.h"

namespace codeclens::vvc {

namespace {

constexpr Rule kQtMinimum{"qt-min-size", "size {0} is not above the minimum {1} of the quadtree"};
constexpr Rule kQtAfterMtt{"qt-after-mtt", "the quadtree ended {0} binary or ternary splits above"};
constexpr Rule kLocalChroma{"local-dual-tree", "the chroma of a local dual tree stays one block"};
constexpr Rule kChromaWidth{"chroma-min-width", "chroma width {0} would give blocks narrower than 4"};
constexpr Rule kChromaArea{"chroma-min-area", "{0} chroma samples would give blocks of fewer than 16"};
constexpr Rule kMttDepth{"mtt-max-depth", "depth {0} has reached the limit {1} of the multi-type tree"};
constexpr Rule kBtMinWidth{"bt-min-width", "width {0} is not above the minimum {1}"};
constexpr Rule kBtMinHeight{"bt-min-height", "height {0} is not above the minimum {1}"};
constexpr Rule kBtMaximum{"bt-max-size", "{0}x{1} exceeds the maximum {2} for a binary split"};
constexpr Rule kTtMinWidth{"tt-min-width", "width {0} is not above 2 x minimum {1}"};
constexpr Rule kTtMinHeight{"tt-min-height", "height {0} is not above 2 x minimum {1}"};
constexpr Rule kTtMaximum{"tt-max-size", "{0}x{1} exceeds the maximum {2} for a ternary split"};
constexpr Rule kInterArea{"inter-min-area", "{0}x{1} would give 4x4 blocks, which cannot be inter predicted"};
constexpr Rule kAlongEdge{"edge-direction", "the cut does not run along the picture edge that the node crosses"};
constexpr Rule kCorner{"picture-corner", "at the picture's corner the quadtree goes on while size {0} is above {1}"};
constexpr Rule kPipeline{"pipeline-unit", "the parts of {0}x{1} would straddle the 64x64 processing units"};
constexpr Rule kMiddleChild{"tt-middle-child",
                            "halving the middle of a ternary split gives the strips of two binary splits"};
constexpr Rule kDualTreeRoot{"dual-tree-root", "separate luma and chroma trees start at 64x64"};

constexpr int kPipelineSize = 64;

constexpr SplitSet kTtH = setOf({SplitMode::TernaryHorizontal});
constexpr SplitSet kTtV = setOf({SplitMode::TernaryVertical});
constexpr SplitSet kTt = kTtH | kTtV;

constexpr SplitSet kAllModes = kUnsplit | kQt | kBt | kTt;

template <bool kRecorded>
SplitSet judge(const TreeNode& node, const SplitLimits& limits, Verdict<kRecorded> verdict) {
    const int w = node.area.w;
    const int h = node.area.h;
    const PartitionLimits& sizes = limits.partition;
    const bool pastRight = node.area.right() > limits.format.size.w;
    const bool pastBottom = node.area.bottom() > limits.format.size.h;
    const bool chroma = node.tree == TreeType::ChromaOnly;
    const Size chromaSize = limits.format.scaled(node.area, Cb).size();
    const bool interOnly = node.constraint == ModeConstraint::Inter;
    const int maxDepth = sizes.maxMttDepth + node.depthOffset;
    const int maxTtSize = std::min(sizes.maxTtSize, kPipelineSize);

    verdict.forbid(kUnsplit | kTt, pastRight || pastBottom, kCrossesEdge);
    verdict.forbid(kBt | kTt, node.mttDepth >= maxDepth, kMttDepth, node.mttDepth, maxDepth);

    verdict.forbid(kBt, std::max(w, h) > sizes.maxBtSize, kBtMaximum, w, h, sizes.maxBtSize);
    verdict.forbid(kBtV, w <= limits.minCbSize, kBtMinWidth, w, limits.minCbSize);
    verdict.forbid(kBtH, h <= limits.minCbSize, kBtMinHeight, h, limits.minCbSize);
    verdict.forbid(kBtV, pastBottom, kAlongEdge);
    verdict.forbid(kBtH, pastRight && !pastBottom, kAlongEdge);
    verdict.forbid(kBt, pastRight && pastBottom && w > sizes.minQtSize, kCorner, w, sizes.minQtSize);
    verdict.forbid(kBtV, h > kPipelineSize && (w <= kPipelineSize || pastRight), kPipeline, w, h);
    verdict.forbid(kBtH, w > kPipelineSize && (h <= kPipelineSize || pastBottom), kPipeline, w, h);
    verdict.forbid(kBtV, node.partIndex == 1 && node.parentSplit == SplitMode::TernaryVertical, kMiddleChild);
    verdict.forbid(kBtH, node.partIndex == 1 && node.parentSplit == SplitMode::TernaryHorizontal, kMiddleChild);
    verdict.forbid(kBt, interOnly && w * h == 32, kInterArea, w, h);

    verdict.forbid(kTt, std::max(w, h) > maxTtSize, kTtMaximum, w, h, maxTtSize);
    verdict.forbid(kTtV, w <= 2 * limits.minCbSize, kTtMinWidth, w, limits.minCbSize);
    verdict.forbid(kTtH, h <= 2 * limits.minCbSize, kTtMinHeight, h, limits.minCbSize);
    verdict.forbid(kTt, interOnly && w * h == 64, kInterArea, w, h);

    if (chroma) {
        verdict.forbid(kQt | kBt | kTt, node.constraint == ModeConstraint::Intra, kLocalChroma);
        verdict.forbid(kBt, chromaSize.area() <= 16, kChromaArea, chromaSize.area());
        verdict.forbid(kTt, chromaSize.area() <= 32, kChromaArea, chromaSize.area());
        verdict.forbid(kBtV, chromaSize.w == 4, kChromaWidth, chromaSize.w);
        verdict.forbid(kTtV, chromaSize.w == 8, kChromaWidth, chromaSize.w);
    }

    // A node that crosses the edge and has no other way in takes the quadtree, whatever speaks against it.
    if (verdict.allowed().mask == kQt.mask)
        return kQt;
    verdict.forbid(kQt, node.mttDepth != 0, kQtAfterMtt, node.mttDepth);
    verdict.forbid(kQt, w <= sizes.minQtSize, kQtMinimum, w, sizes.minQtSize);
    verdict.forbid(kQt, chroma && chromaSize.w <= 4, kChromaWidth, chromaSize.w);
    return verdict.allowed();
}

template <bool kRecorded>
SplitSet judgeDualTreeRoot(Verdict<kRecorded> verdict) {
    verdict.forbid(kUnsplit | kBt | kTt, true, kDualTreeRoot);
    return verdict.allowed();
}

} // namespace

SplitSet allowedSplits(const TreeNode& node, const SplitLimits& limits, std::vector<PrunedSplit>* pruned) {
    return pruned ? judge(node, limits, Verdict<true>(kAllModes, pruned))
                  : judge(node, limits, Verdict<false>(kAllModes, nullptr));
}

SplitSet allowedDualTreeRootSplits(std::vector<PrunedSplit>* pruned) {
    return pruned ? judgeDualTreeRoot(Verdict<true>(kAllModes, pruned))
                  : judgeDualTreeRoot(Verdict<false>(kAllModes, nullptr));
}

} // namespace codeclens::vvc
