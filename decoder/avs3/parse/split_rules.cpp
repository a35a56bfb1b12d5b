#include "decoder/avs3/parse/split_rules.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kAlongEdge{"edge-direction", "at the picture's edge, only a binary cut along that edge is allowed"};
constexpr Rule kCorner{"picture-corner", "at the picture's corner, only the quadtree goes on"};
constexpr Rule kWholeChroma{"whole-chroma", "chroma stays whole, since the luma split would make it narrower than 4"};
constexpr Rule kHalfCtu{"half-ctu", "{0}x{1} can only be halved"};
constexpr Rule kIntraCtu{"intra-ctu", "in an I picture, 128x128 can only be cut into squares"};
constexpr Rule kTotalDepth{"max-depth", "{0} quadtree and {1} other splits have reached the limit of {2}"};
constexpr Rule kLeafRatio{"leaf-aspect-ratio", "{0}x{1} is more elongated than {2}:1"};
constexpr Rule kQtMinimum{"qt-min-size", "size {0} is not above the minimum {1} of the quadtree"};
constexpr Rule kQtAfterBet{"qt-after-bet", "the quadtree ended {0} binary or extended splits above"};
constexpr Rule kBtMaximum{"bt-max-size", "{0}x{1} exceeds the maximum {2} for a binary split"};
constexpr Rule kEqtMaximum{"eqt-max-size", "{0}x{1} exceeds the maximum {2} for an extended quadtree split"};
constexpr Rule kMinWidth{"min-width", "width {0} is not above {1} x minimum {2}"};
constexpr Rule kMinHeight{"min-height", "height {0} is not above {1} x minimum {2}"};
constexpr Rule kPartRatio{"aspect-ratio", "{0}x{1} would give parts more elongated than {2}:1"};

template <bool kRecorded>
void judgeBySize(const TreeNode& node, const SplitLimits& limits, Verdict<kRecorded>& verdict) {
    const auto [w, h] = node.area.size();
    const int longest = std::max(w, h);
    const int ratio = limits.maxRatio;
    const bool atLimit = node.qtDepth + node.betDepth >= limits.maxDepth;
    verdict.forbid(kQt | kBt | kEqt, atLimit, kTotalDepth, node.qtDepth, node.betDepth, limits.maxDepth);
    verdict.forbid(kQt, node.betDepth > 0, kQtAfterBet, node.betDepth);
    verdict.forbid(kQt, w <= limits.minQtSize, kQtMinimum, w, limits.minQtSize);
    verdict.forbid(kBt, longest > limits.maxBtSize, kBtMaximum, w, h, limits.maxBtSize);
    verdict.forbid(kEqt, longest > limits.maxEqtSize, kEqtMaximum, w, h, limits.maxEqtSize);
    verdict.forbid(kBtV | kEqtH, w <= limits.minSide, kMinWidth, w, 1, limits.minSide);
    verdict.forbid(kBtH | kEqtV, h <= limits.minSide, kMinHeight, h, 1, limits.minSide);
    verdict.forbid(kEqtV, w <= 2 * limits.minSide, kMinWidth, w, 2, limits.minSide);
    verdict.forbid(kEqtH, h <= 2 * limits.minSide, kMinHeight, h, 2, limits.minSide);
    verdict.forbid(kBtH, w >= h * ratio, kPartRatio, w, h, ratio);
    verdict.forbid(kBtV, h >= w * ratio, kPartRatio, w, h, ratio);
    verdict.forbid(kEqtH, 2 * w >= h * ratio, kPartRatio, w, h, ratio);
    verdict.forbid(kEqtV, 2 * h >= w * ratio, kPartRatio, w, h, ratio);
    const bool canSplit = verdict.allowed().mask != kUnsplit.mask;
    verdict.forbid(kUnsplit, canSplit && longest > std::min(w, h) * ratio, kLeafRatio, w, h, ratio);
}

template <bool kRecorded>
SplitSet judge(const TreeNode& node, const SequenceHeader& sequence, PictureType type, Verdict<kRecorded> verdict) {
    const auto [w, h] = node.area.size();
    const bool pastRight = node.area.right() > sequence.format.size.w;
    const bool pastBottom = node.area.bottom() > sequence.format.size.h;
    if (node.channels == Channels::ChromaOnly) {
        verdict.forbid(kQt | kBt | kEqt, true, kWholeChroma);
    } else if (w * h == 128 * 64) {
        verdict.forbid(kQt | kEqt, true, kHalfCtu, w, h);
        verdict.forbid(kUnsplit, pastRight || pastBottom, kCrossesEdge);
    } else if (type == PictureType::I && w * h == 128 * 128) {
        // The flag is coded even so, and at the picture's edge too, but it must be 1.
        verdict.forbid(kBt | kEqt, true, kIntraCtu);
    } else if (pastRight || pastBottom) {
        verdict.forbid(kUnsplit, true, kCrossesEdge);
        verdict.forbid(kBt | kEqt, pastRight && pastBottom, kCorner);
        verdict.forbid(kQt | kEqt | (pastRight ? kBtH : kBtV), pastRight != pastBottom, kAlongEdge);
    } else {
        judgeBySize(node, sequence.splits, verdict);
    }
    return verdict.allowed();
}

} // namespace

SplitSet allowedSplits(const TreeNode& node, const SequenceHeader& sequence, PictureType type,
                       std::vector<PrunedSplit>* pruned) {
    return pruned ? judge(node, sequence, type, Verdict<true>(kSplitModes, pruned))
                  : judge(node, sequence, type, Verdict<false>(kSplitModes, nullptr));
}

} // namespace codeclens::avs3
