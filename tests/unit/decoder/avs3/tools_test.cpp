#include "decoder/avs3/parse/split_rules.h"
#include "decoder/avs3/prediction/angular_mask.h"

#include <gmock/gmock.h>

namespace codeclens::avs3 {
namespace {

using testing::ElementsAre;

class Avs3SplitRules : public testing::Test {
protected:
    Avs3SplitRules() { sequence.format.size = {200, 136}; }

    int allowed(const TreeNode& node, PictureType type = PictureType::B) {
        pruned.clear();
        const SplitSet set = allowedSplits(node, sequence, type, &pruned);
        EXPECT_EQ(allowedSplits(node, sequence, type, nullptr).mask, set.mask);
        return set.mask;
    }

    [[nodiscard]] std::vector<std::string_view> rulesAgainst(SplitMode mode) const {
        std::vector<std::string_view> ids;
        for (const PrunedSplit& entry : pruned)
            if (entry.mode == mode)
                ids.push_back(entry.reason.rule->id);
        return ids;
    }

    SequenceHeader sequence;
    std::vector<PrunedSplit> pruned;
};

TEST_F(Avs3SplitRules, AnUnconstrainedNodeMayDoAnything) {
    EXPECT_EQ(allowed({.area = {0, 0, 32, 32}}), kSplitModes.mask);
    EXPECT_TRUE(pruned.empty());
}

TEST_F(Avs3SplitRules, AnExtendedQuadtreeMustNotGiveSlivers) {
    // Cut horizontally, 32x8 would give strips of 32x2.
    EXPECT_EQ(allowed({.area = {0, 0, 32, 8}, .betDepth = 1}), (kUnsplit | kBt | kEqtV).mask);
    EXPECT_THAT(rulesAgainst(SplitMode::ExtendedQuadHorizontal), ElementsAre("min-height", "aspect-ratio"));
    EXPECT_THAT(rulesAgainst(SplitMode::Quad), ElementsAre("qt-after-bet"));
}

TEST_F(Avs3SplitRules, ThePicturesEdgeForcesOneSplit) {
    EXPECT_EQ(allowed({.area = {192, 0, 64, 64}}), kBtV.mask);
    EXPECT_EQ(allowed({.area = {0, 128, 64, 64}}), kBtH.mask);
    EXPECT_EQ(allowed({.area = {192, 128, 64, 64}}), kQt.mask);
}

TEST_F(Avs3SplitRules, AllSplitsCountTowardsTheDepthLimit) {
    EXPECT_EQ(allowed({.area = {0, 0, 16, 16}, .qtDepth = 2, .betDepth = 4}), kUnsplit.mask);
    EXPECT_THAT(rulesAgainst(SplitMode::BinaryVertical), ElementsAre("max-depth"));
}

/// The weights down the left column.
std::vector<int> leftColumn(int index, Size block, AngularMask::Ramp ramp, Component c = Luma) {
    const int shift = c == Luma ? 0 : 1;
    std::vector<std::uint8_t> weights(block.area());
    AngularMask(index, block, ramp).fill(c, weights.data());
    std::vector<int> column(block.h >> shift);
    for (std::size_t y = 0; y < column.size(); ++y)
        column[y] = weights[y * (block.w >> shift)];
    return column;
}

TEST(Avs3AngularMask, ALevelLineRampsAcrossTheMiddle) {
    using enum BlendRamp;
    EXPECT_THAT(leftColumn(26, {8, 8}, Gentle), ElementsAre(0, 0, 0, 2, 4, 6, 8, 8));
    EXPECT_THAT(leftColumn(26, {8, 8}, Gentle, Cb), ElementsAre(0, 0, 4, 8));
    EXPECT_THAT(leftColumn(26, {8, 8}, Steep), ElementsAre(0, 0, 0, 0, 4, 8, 8, 8));
    EXPECT_THAT(leftColumn(26, {8, 8}, Step), ElementsAre(0, 0, 0, 0, 8, 8, 8, 8));
    EXPECT_FLOAT_EQ(awpMask(26, {8, 8}).line.degrees, 0);
}

TEST(Avs3AngularMask, ADiagonalLineIsAtHalfWeightOnTheAntidiagonal) {
    const BlendMask mask = awpMask(24, {8, 8});
    for (int y = 0; y < 8; ++y)
        EXPECT_EQ(mask.weights[8 * y + 7 - y], 4);
    EXPECT_EQ(mask.weights.front(), 0);
    EXPECT_EQ(mask.weights.back(), 8);
    EXPECT_FLOAT_EQ(mask.line.degrees, 45);
}

} // namespace
} // namespace codeclens::avs3
