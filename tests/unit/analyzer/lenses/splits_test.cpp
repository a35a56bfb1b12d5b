#include "analyzer/lenses/split_counts.h"
#include "analyzer/lenses/split_tree.h"
#include "analyzer/lenses/split_what_if.h"
#include "decoder/core/split_verdict.h"

#include <gmock/gmock.h>

namespace codeclens {
namespace {

using testing::ElementsAre;

constexpr SplitMode kWhole = SplitMode::None;
constexpr SplitMode kQt = SplitMode::Quad;
constexpr SplitMode kBtH = SplitMode::BinaryHorizontal;
constexpr SplitMode kBtV = SplitMode::BinaryVertical;
constexpr SplitMode kTtH = SplitMode::TernaryHorizontal;
constexpr SplitMode kTtV = SplitMode::TernaryVertical;

constexpr SplitSet kFiveModes = setOf({kWhole, kBtH, kBtV, kTtH, kTtV});
constexpr SplitSet kOneMode = setOf({kWhole});

SplitRecord treeNode(RecordIndex parent, Rect area, SplitMode chosen, SplitSet allowed = kFiveModes,
                     bool chroma = false) {
    return {.area = area, .parent = parent, .allowed = allowed, .chosen = chosen, .chroma = chroma};
}

/// Ten nodes of five candidates, seven of one and a root of two: 59 candidates, and 8 splits.
PictureEvents workedTree() {
    PictureEvents events;
    events.splits = {
        treeNode(kNoRecord, {0, 0, 64, 64}, kQt, setOf({kWhole, kQt})), // 0
        treeNode(0, {0, 0, 32, 32}, kBtH),                              // 1, the quadtree leaf
        treeNode(1, {0, 0, 32, 16}, kBtH),                              // 2
        treeNode(2, {0, 0, 32, 8}, kWhole),                             // 3
        treeNode(2, {0, 8, 32, 8}, kTtV),                               // 4
        treeNode(4, {0, 8, 8, 8}, kWhole),                              // 5
        treeNode(4, {8, 8, 16, 8}, kTtV),                               // 6
        treeNode(6, {8, 8, 4, 8}, kWhole, kOneMode),
        treeNode(6, {12, 8, 8, 8}, kWhole, kOneMode),
        treeNode(6, {20, 8, 4, 8}, kWhole, kOneMode),
        treeNode(4, {24, 8, 8, 8}, kBtH), // 10
        treeNode(10, {24, 8, 8, 4}, kWhole, kOneMode),
        treeNode(10, {24, 12, 8, 4}, kWhole, kOneMode),
        treeNode(1, {0, 16, 32, 16}, kBtH), // 13
        treeNode(13, {0, 16, 32, 8}, kBtH), // 14
        treeNode(14, {0, 16, 32, 4}, kWhole, kOneMode),
        treeNode(14, {0, 20, 32, 4}, kWhole, kOneMode),
        treeNode(13, {0, 24, 32, 8}, kWhole), // 17
    };
    return events;
}

PictureEvents transposed(PictureEvents events) {
    constexpr std::array kTurned{kWhole, kQt, kBtV, kBtH, kTtV, kTtH};
    for (SplitRecord& node : events.splits) {
        node.area = {node.area.y, node.area.x, node.area.h, node.area.w};
        node.chosen = kTurned.at(std::size_t(node.chosen));
    }
    return events;
}

ProposalTrial trialOn(const PictureEvents& events, ProposalSettings settings, std::size_t listLimit = 100) {
    ProposalTrial trial{settings, listLimit};
    trial.add({.index = 7, .sequence = std::make_shared<SequenceSummary>()}, events);
    return trial;
}

std::vector<RecordIndex> forbiddenNodes(const ProposalTrial& trial) {
    std::vector<RecordIndex> nodes;
    nodes.reserve(trial.forbidden.size());
    for (const ForbiddenSplit& split : trial.forbidden)
        nodes.push_back(split.node);
    return nodes;
}

TEST(SplitProposals, EachAloneGivesWhatWasWorkedOutOnPaper) {
    struct Case {
        SplitProposal proposal;
        int setting;
        std::uint64_t saved;
        std::vector<RecordIndex> forbidden;
    };
    const std::vector<Case> cases{
        {SplitProposal::AspectRatio, 4, 8, {14}},         // Two modes at each 32x8.
        {SplitProposal::AspectRatio, 2, 14, {2, 13, 14}}, // And at each 32x16, and the 16x8.
        {SplitProposal::LeafFraction, 8, 12, {6, 10}},    // Four at 5, 6 and 10, whose area is at most 1024 / 8.
        {SplitProposal::BinaryRepeat, 1, 2, {13}},        // 13 follows 2, and 17 follows 14.
        {SplitProposal::TernaryOuter, 1, 2, {}},          // 5 and 10.
        {SplitProposal::TernaryMiddle, 1, 1, {6}},
        {SplitProposal::TernarySide, 2, 9, {}},   // Seven heights of 8, and two widths.
        {SplitProposal::TernarySide, 4, 12, {6}}, // And two heights of 16, and one width.
        {SplitProposal::SmallArea, 64, 8, {10}},  // Four at 5 and 10.
        {SplitProposal::SmallArea, 63, 0, {}},
    };
    for (const PictureEvents& events : {workedTree(), transposed(workedTree())}) {
        for (const Case& expected : cases) {
            const auto which = std::size_t(expected.proposal);
            SCOPED_TRACE(testing::Message() << kSplitsWhatIf.parameters[which].name << '=' << expected.setting);
            ProposalSettings settings{};
            settings[which] = expected.setting;
            const ProposalTrial trial = trialOn(events, settings);
            EXPECT_EQ(trial.alone[which].candidatesSaved, expected.saved);
            EXPECT_EQ(trial.alone[which].splitsForbidden, expected.forbidden.size());
            EXPECT_EQ(trial.together.candidatesSaved, expected.saved);
            EXPECT_EQ(forbiddenNodes(trial), expected.forbidden);
        }
    }
}

TEST(SplitProposals, TogetherCountEachCandidateOnce) {
    const ProposalTrial trial = trialOn(workedTree(), {4, 8, 1, 1, 1, 4, 64}, 3);
    EXPECT_EQ(trial.candidates, 59);
    EXPECT_EQ(trial.splits, 8);
    // One at node 2; two at 3, 4, 13, 14 and 17; four at 5, 6 and 10.
    EXPECT_EQ(trial.together.candidatesSaved, 23);
    EXPECT_EQ(trial.together.splitsForbidden, 4);
    ASSERT_THAT(forbiddenNodes(trial), ElementsAre(6, 10, 13));
    EXPECT_EQ(trial.forbidden[0].picture, 7);
    EXPECT_EQ(proposalNames(trial.forbidden[0]), "leaf_fraction ternary_middle ternary_side");
}

TEST(SplitProposals, LeaveAWayThroughANodeThatMustSplit) {
    PictureEvents events;
    events.splits = {treeNode(kNoRecord, {0, 0, 32, 8}, kBtH, setOf({kBtH}))};
    const ProposalTrial trial = trialOn(events, {2, 1, 1, 1, 1, 32, 4096});
    EXPECT_EQ(trial.together.candidatesSaved, 0);
    EXPECT_EQ(trial.together.splitsForbidden, 0);
}

TEST(SplitTree, LeadsThroughANodeToTheLeafAtASample) {
    EXPECT_THAT(pathThrough(workedTree(), 2, {25, 13}), ElementsAre(0, 1, 2, 4, 10, 12));
}

TEST(SplitTree, SharesNodesWithChromaUntilThatStaysWhole) {
    PictureEvents events;
    events.splits = {treeNode(kNoRecord, {0, 0, 16, 8}, kBtV),          treeNode(0, {0, 0, 8, 8}, kBtH),
                     treeNode(1, {0, 0, 8, 4}, kWhole, kOneMode),       treeNode(1, {0, 4, 8, 4}, kWhole, kOneMode),
                     treeNode(1, {0, 0, 8, 8}, kWhole, kOneMode, true), treeNode(0, {8, 0, 8, 8}, kWhole)};
    const CtuRecord ctu{.splits = {0, 6}};
    EXPECT_THAT(nodesOfTree(events, ctu, false), ElementsAre(0, 1, 2, 3, 5));
    EXPECT_THAT(nodesOfTree(events, ctu, true), ElementsAre(0, 4, 5));
    EXPECT_EQ(partIndexOf(events, 3), 1);
    EXPECT_EQ(partIndexOf(events, 4), std::nullopt);
    const LeafSearch first = leafSearches(events, ctu, false).at(0);
    EXPECT_EQ(first.nodes, 3);
    EXPECT_EQ(first.candidates, 5 + 5 + 1);
}

TEST(SplitCounts, TellHitsAloneAndFlagsOfNodesOnly) {
    static constexpr Rule kDeep{"deep", ""};
    static constexpr Rule kThin{"thin", ""};
    static constexpr Element kStructure{"structure", ""};
    static constexpr Element kFlag{"flag", ""};
    PictureEvents events;
    events.prunedSplits = {{kBtH, {&kDeep}}, {kBtV, {&kDeep}}, {kBtV, {&kThin}}};
    events.splits = {{.area = {0, 0, 8, 4}, .syntax = 0, .pruned = {0, 3}, .allowed = setOf({kWhole, kTtV})}};
    events.syntax = {{.element = &kStructure, .origin = SyntaxOrigin::Structure},
                     {.element = &kFlag, .parent = 0, .origin = SyntaxOrigin::Derived},
                     {.element = &kFlag, .parent = 0, .bits = 0.5},
                     {.element = &kFlag, .parent = 0, .origin = SyntaxOrigin::Inferred},
                     {.element = &kStructure, .parent = 0, .origin = SyntaxOrigin::Structure},
                     {.element = &kFlag, .parent = 4, .origin = SyntaxOrigin::Inferred}};
    const std::vector<SplitFlag> flags = splitFlagsOf(events, 0);
    ASSERT_EQ(flags.size(), 2);
    EXPECT_EQ(flags[0].flag, 2);
    EXPECT_THAT(flags[0].contextInputs, ElementsAre(1));
    EXPECT_THAT(flags[1].contextInputs, ElementsAre());

    SplitCounts once;
    once.add(events);
    SplitCounts twice = once;
    twice.add(once);
    EXPECT_EQ(twice.rules.at("deep").hits, 4);
    EXPECT_EQ(twice.rules.at("deep").soleHits, 2);
    EXPECT_EQ(twice.rules.at("thin").soleHits, 0);
    EXPECT_EQ(twice.allFlags().parsed, 2);
    EXPECT_EQ(twice.allFlags().inferred, 2);
    EXPECT_EQ(twice.allFlags().bits, 1);
    EXPECT_EQ(twice.sizes.at({8, 4}).candidatesPerNode(), 2);
}

} // namespace
} // namespace codeclens
