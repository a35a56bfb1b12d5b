#include "analyzer/lenses/split_tree.h"
#include "analyzer/naming.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {
namespace {

TEST_P(StreamTest, ExactlyTheSplitsThatAreNotAllowedHaveARule) {
    std::size_t reasons = 0;
    forEachPicture(
        [&](const PictureSummary&, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const SplitRecord& node : events.splits) {
                SplitSet ruledOut;
                for (const PrunedSplit& pruned : node.pruned.of(events.prunedSplits)) {
                    ASSERT_NE(describe(pruned.reason), "");
                    ruledOut.add(pruned.mode);
                    ++reasons;
                }
                ASSERT_EQ(ruledOut.mask & node.allowed.mask, 0) << node.area.x << ',' << node.area.y;
                ASSERT_EQ(ruledOut.mask | node.allowed.mask, codec.splitModes.mask)
                    << node.area.x << ',' << node.area.y;
                ASSERT_TRUE(node.allowed.has(node.chosen)) << node.area.x << ',' << node.area.y;
            }
        },
        Detail::Blocks);
    EXPECT_GT(reasons, 0);
}

TEST_P(StreamTest, ANodeWithAChoiceHasAParsedFlagAndEachInferredOneAReason) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        ASSERT_FALSE(events.splits.empty());
        for (RecordIndex node = 0; node < events.splits.size(); ++node) {
            bool parsed = false;
            for (const SplitFlag& flag : splitFlagsOf(events, node)) {
                const SyntaxRecord& record = events.syntax[flag.flag];
                parsed = parsed || record.origin == SyntaxOrigin::Parsed;
                ASSERT_TRUE(record.origin == SyntaxOrigin::Parsed || record.inference) << nameOf(record);
            }
            ASSERT_TRUE(parsed || candidateCount(events.splits[node].allowed) == 1) << "node " << node;
        }
    });
}

TEST_P(StreamTest, TheLeavesOfEachTreeAreItsBlocks) {
    forEachPicture(
        [&](const PictureSummary&, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const CtuRecord& ctu : events.ctus) {
                for (const bool chroma : {false, true}) {
                    std::vector<Rect> leaves;
                    for (const LeafSearch& search : leafSearches(events, ctu, chroma))
                        leaves.push_back(events.splits[search.leaf].area);
                    std::vector<Rect> blocks;
                    for (const BlockRecord& block : ctu.blocks.of(events.blocks))
                        if (block.channels != (chroma ? Channels::LumaOnly : Channels::ChromaOnly))
                            blocks.push_back(block.area);
                    ASSERT_TRUE(leaves == blocks) << ctu.area.x << ',' << ctu.area.y << (chroma ? " chroma" : " luma");
                }
            }
        },
        Detail::Blocks);
}

} // namespace
} // namespace codeclens::test
