#include "analyzer/lenses/block_copy.h"
#include "tests/support/altered_sample.h"
#include "tests/ui/lenses/tool_lens_test.h"

namespace codeclens::ui {

namespace {

using testing::HasSubstr;
using IbcLens = ToolLensTest;

TEST_F(IbcLens, AClickedBlockShowsItsSourceAndItsPlaceInTheRing) {
    showLens("ibc");
    click(view(), pixelOf({100, 28}));
    EXPECT_THAT(fact("ibcFacts", "Block"), HasSubstr("8×8 at 96, 24 · AMVP"));
    EXPECT_EQ(fact("ibcFacts", "Vector"), "(-40, 14)");
    EXPECT_EQ(fact("ibcFacts", "Source"), "8×8 at 56, 38, in the legal region");
    EXPECT_THAT(fact("ibcFacts", "Chroma"), HasSubstr("never uses IBC"));
    EXPECT_THAT(fact("ibcBlockFlags", "cu_coded_flag"), HasSubstr("0, parsed"));

    selectAt({526, 100});
    EXPECT_THAT(fact("ibcFacts", "Ring"),
                HasSubstr("reset at 0, 64 · 1 wrap since · last invalidated 64×64 at 256, 64"));
    EXPECT_THAT(fact("ibcFacts", "Ring"), HasSubstr("writes 8×4 at 8, 36"));

    click(view(), pixelOf({100, 28}), Qt::ShiftModifier);
    EXPECT_THAT(labelText("ibcBlockHint"), HasSubstr("chroma's own tree"));
}

TEST_F(IbcLens, SmallBlocksInferredFlagsAndChromaVectorsAreExplained) {
    showLens("ibc");
    selectFirstBlock([&](RecordIndex i) { return blockCopyOf(events(), i) && events().blocks[i].area.area() == 16; });
    EXPECT_THAT(fact("ibcFacts", "Small block"), HasSubstr("no spatial candidates"));
    selectFirstBlock([&](RecordIndex i) {
        const BlockCopyRecord* copy = blockCopyOf(events(), i);
        return copy && codingOf(events(), *copy) == CopyCoding::Merge;
    });
    EXPECT_EQ(fact("ibcBlockFlags", "tu_y_coded_flag"), "1, inferred: the block has a residual, and chroma has none");
    EXPECT_EQ(fact("ibcBlockFlags", "Saved"), "2 bins");

    showPicture(1);
    selectFirstBlock([&](RecordIndex i) {
        const BlockCopyRecord* copy = blockCopyOf(events(), i);
        return copy && copy->chromaVector && copy->vector.x % 2 != 0;
    });
    EXPECT_THAT(fact("ibcFacts", "Chroma"), testing::ContainsRegex(R"(rounded down from \(-?[0-9]+\.5, )"));
}

TEST_F(IbcLens, TheTabsCountThePictureOrTheStream) {
    showLens("ibc");
    clickTab("ibc", 1);
    double blocks = 0;
    for (const Bar& bar : find<BarList>("ibcCodings").bars())
        blocks += bar.value;
    EXPECT_EQ(blocks, 311);

    clickTab("ibc", 2);
    EXPECT_EQ(fact("ibcSavedBins", "In all"), "243 bins in the 311 IBC blocks of this picture");
    click(find<QWidget>("ibcFlagsStream"), {8, 10});
    EXPECT_EQ(fact("ibcSavedBins", "In all"), "573 bins in the 699 IBC blocks of the stream");

    clickTab("ibc", 3);
    EXPECT_THAT(fact("ibcShares", "Could inherit"), HasSubstr("11.1%"));
    clickButton("ibcShareMap");
    EXPECT_EQ(events().blocks.at(selection().block).channels, Channels::ChromaOnly);
    EXPECT_THAT(fact("ibcShares", "Selected"), HasSubstr("of its luma is IBC"));
}

TEST_F(IbcLens, AnIllegalVectorShowsItsCause) {
    showLens("ibc");
    open(test::writeSampleWithIllegalVector(scratch));
    selectFirstBlock([&](RecordIndex i) { return blockCopyOf(events(), i) && blockCopyOf(events(), i)->violation; });
    visitTabs("ibc");
    EXPECT_THAT(fact("ibcFacts", "Source"), HasSubstr("Illegal: its source crosses the top or bottom of the CTU row"));
}

} // namespace

} // namespace codeclens::ui
