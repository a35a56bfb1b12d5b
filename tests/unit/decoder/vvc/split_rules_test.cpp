#include "decoder/vvc/parse/split_rules.h"

#include <gmock/gmock.h>

namespace codeclens::vvc {
namespace {

using enum SplitMode;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

class SplitRules : public testing::Test {
protected:
    std::vector<SplitMode> allowed(const TreeNode& node) {
        pruned.clear();
        const SplitSet set = allowedSplits(node, {partition, format, 4}, &pruned);
        EXPECT_EQ(allowedSplits(node, {partition, format, 4}, nullptr).mask, set.mask);
        std::vector<SplitMode> modes;
        for (int mode = 0; mode <= int(TernaryVertical); ++mode)
            if (set.has(SplitMode(mode)))
                modes.push_back(SplitMode(mode));
        return modes;
    }

    [[nodiscard]] std::vector<std::string_view> rulesAgainst(SplitMode mode) const {
        std::vector<std::string_view> ids;
        for (const PrunedSplit& entry : pruned)
            if (entry.mode == mode)
                ids.push_back(entry.reason.rule->id);
        return ids;
    }

    PartitionLimits partition{.minQtSize = 8, .maxBtSize = 128, .maxTtSize = 64, .maxMttDepth = 3};
    FrameFormat format{{200, 136}};
    std::vector<PrunedSplit> pruned;
};

TEST_F(SplitRules, AnUnconstrainedNodeMayDoAnything) {
    EXPECT_THAT(allowed({.area = {0, 0, 32, 32}}),
                ElementsAre(None, Quad, BinaryHorizontal, BinaryVertical, TernaryHorizontal, TernaryVertical));
    EXPECT_TRUE(pruned.empty());
}

TEST_F(SplitRules, TheMiddleOfATernarySplitIsNotHalvedTheSameWay) {
    EXPECT_THAT(allowed({.area = {8, 0, 16, 32}, .parentSplit = TernaryVertical, .partIndex = 1, .mttDepth = 1}),
                ElementsAre(None, BinaryHorizontal, TernaryHorizontal, TernaryVertical));
    EXPECT_THAT(rulesAgainst(BinaryVertical), ElementsAre("tt-middle-child"));
}

TEST_F(SplitRules, EveryRuleThatAppliesIsReported) {
    EXPECT_THAT(allowed({.area = {0, 0, 8, 16}, .mttDepth = 3}), ElementsAre(None));
    EXPECT_THAT(rulesAgainst(TernaryVertical), UnorderedElementsAre("mtt-max-depth", "tt-min-width"));
    EXPECT_THAT(rulesAgainst(TernaryHorizontal), ElementsAre("mtt-max-depth"));
}

TEST_F(SplitRules, CutsKeepPipelineUnitsWhole) {
    EXPECT_THAT(allowed({.area = {0, 0, 128, 64}, .mttDepth = 1}), ElementsAre(None, BinaryVertical));
    EXPECT_THAT(rulesAgainst(BinaryHorizontal), ElementsAre("pipeline-unit"));
}

TEST_F(SplitRules, ANodeAcrossTheEdgeIsCutAlongIt) {
    EXPECT_THAT(allowed({.area = {192, 0, 32, 32}}), ElementsAre(Quad, BinaryVertical));
    EXPECT_THAT(allowed({.area = {0, 128, 32, 32}}), ElementsAre(Quad, BinaryHorizontal));
    EXPECT_THAT(allowed({.area = {192, 128, 32, 32}}), ElementsAre(Quad));
}

TEST_F(SplitRules, TheQuadtreeIsTheLastResortAtTheEdge) {
    partition = {.minQtSize = 32, .maxBtSize = 32, .maxTtSize = 32, .maxMttDepth = 0};
    EXPECT_THAT(allowed({.area = {192, 0, 32, 32}}), ElementsAre(Quad));
    EXPECT_THAT(rulesAgainst(Quad), ElementsAre());
}

TEST_F(SplitRules, ChromaKeepsSixteenSamplesAndAWidthOfFour) {
    EXPECT_THAT(allowed({.area = {0, 0, 8, 16}, .tree = TreeType::ChromaOnly, .mttDepth = 1}),
                ElementsAre(None, BinaryHorizontal));
    EXPECT_THAT(rulesAgainst(BinaryVertical), ElementsAre("chroma-min-width"));
    EXPECT_THAT(rulesAgainst(TernaryHorizontal), ElementsAre("chroma-min-area"));
}

} // namespace
} // namespace codeclens::vvc
