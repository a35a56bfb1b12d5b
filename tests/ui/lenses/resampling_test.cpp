#include "analyzer/lenses/resampling.h"
#include "tests/support/altered_sample.h"
#include "tests/ui/lenses/tool_lens_test.h"
#include "ui/timeline/timeline.h"

namespace codeclens::ui {

namespace {

using testing::HasSubstr;
using ResamplingLens = ToolLensTest;

TEST_F(ResamplingLens, TheChosenReferenceShowsItsWindowsRatioAndWhatIf) {
    showLens("resampling");
    EXPECT_EQ(fact("resamplingFacts", "Reference"), "none");
    clickButton("resamplingNext");
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_EQ(fact("resamplingFacts", "conformance"), "426×240 · offsets 0, 6, 0, 0 parsed");
    EXPECT_THAT(fact("resamplingFacts", "scaling"), HasSubstr("inherited from the conformance window"));
    EXPECT_EQ(fact("resamplingFacts", "Ratio across"), "((640 << 14) + (426 >> 1)) / 426 = 24614 = 1.5023");

    showPicture(2);
    EXPECT_THAT(fact("resamplingFacts", "Reference"), HasSubstr("POC 16"));
    clickTab("resampling", 2);
    EXPECT_THAT(fact("resamplingEstimates", "coded size"), HasSubstr("corner off by +5.98, +0.00"));
    auto& references = find<BarList>("resamplingWhatIfReferences");
    click(references, references.rowOf(0).center());
    clickTab("resampling", 0);
    EXPECT_THAT(fact("resamplingFacts", "Ratio down"), HasSubstr("= 16384 = 1.0000"));

    auto& sizes = find<QWidget>("resamplingTimeline");
    click(sizes, {sizes.width() - 10, 20});
    EXPECT_EQ(session.picture()->index(), 32U);
}

TEST_F(ResamplingLens, ABlockShowsItsStepItsFiltersAndTheToolsItLost) {
    showLens("resampling");
    clickTab("resampling", 1);
    EXPECT_THAT(labelText("resamplingBlockHint"), HasSubstr("not inter predicted"));
    clickButton("resamplingNext");
    EXPECT_THAT(fact("resamplingBlockFacts", "Down"), HasSubstr("steps of 1536/1024 = 1.5000\n1.5x filters"));

    showPicture(2);
    selectFirstBlock([&](RecordIndex i) {
        const std::span<const ExclusionRecord> lost = recordsOfBlock(events().resamplingExclusions, i);
        return !lost.empty() && lost.front().tool->name == "dmvr";
    });
    EXPECT_THAT(fact("resamplingBlockFacts", "Switched off"), testing::StartsWith("DMVR: "));
    EXPECT_THAT(fact("resamplingBlockFacts", "Across"), HasSubstr("regular filters"));
}

TEST_F(ResamplingLens, ARatioAboveTwoIsShownAsAnError) {
    showLens("resampling");
    open(scratch.write("ratio.266", test::sampleWithScalingWindow({100, 132, 0, 0})));
    showPicture(1);
    visitTabs("resampling");
    ASSERT_TRUE(find<QLabel>("resamplingFault").isVisible());
    EXPECT_THAT(labelText("resamplingFault"), HasSubstr("a ratio must lie between 1/8 and 2"));
    EXPECT_EQ(fact("resamplingFacts", "scaling"), "200×240 · offsets 100, 132, 0, 0 parsed");
    EXPECT_THAT(fact("resamplingFacts", "Ratio across"), HasSubstr("= 3.2000"));
    showPicture(0);
    EXPECT_FALSE(find<QLabel>("resamplingFault").isVisible());
}

TEST_F(ResamplingLens, LayersShowInTheLensAndHaveLanesInTheTimeline) {
    showLens("resampling");
    open(CODECLENS_SOURCE_DIR "/tests/streams/vvc/two_layers.266");
    auto& timeline = find<Timeline>("timeline");
    ASSERT_LT(timeline.laneOf(1).bottom(), timeline.laneOf(0).top());
    const QImage bars = timeline.viewport()->grab().toImage();
    const auto hasBar = [&](PictureIndex picture, int layer) {
        const QPoint foot(int(timeline.columnOf(picture).center().x()), timeline.laneOf(layer).bottom() - 1);
        return bars.pixelColor(foot) != theme().base;
    };
    EXPECT_THAT((std::array{hasBar(2, 0), hasBar(2, 1), hasBar(3, 0), hasBar(3, 1)}),
                testing::ElementsAre(true, false, false, true));

    click(*timeline.viewport(), timeline.columnOf(1).center().toPoint());
    EXPECT_THAT(fact("resamplingFacts", "This picture"), HasSubstr("192×128 · picture 1 · POC 0 · layer 1"));
    EXPECT_THAT(fact("resamplingFacts", "Reference"), HasSubstr("96×64 · picture 0 · POC 0 · layer 0"));
    EXPECT_THAT(fact("resamplingFacts", "Ratio across"), HasSubstr("= 8192 = 0.5000"));
    selectFirstBlock([&](RecordIndex i) { return readsOtherLayer(events(), i); });
    clickTab("resampling", 1);
    EXPECT_THAT(fact("resamplingBlockFacts", "Reference"), HasSubstr("layer 0"));
}

TEST_F(ToolLensTest, EveryTabSurvivesPlayingDamageAndOtherFormats) {
    std::string damaged = test::readFile(kDemoPath);
    damaged.erase(3000, 7000);
    const std::vector<std::filesystem::path> paths{scratch.write("damaged.266", damaged),
                                                   CODECLENS_SOURCE_DIR "/tests/streams/vvc/weighted_400.266",
                                                   CODECLENS_SOURCE_DIR "/tests/streams/vvc/screen_444.266", kDemoPath};
    for (const QString lens : {"ibc", "blend", "resampling"}) {
        showLens(lens);
        for (const std::filesystem::path& path : paths) {
            open(path);
            showPicture(1);
            visitTabs(lens);
        }
        showPicture(12);
        session.setPlaying(true);
        ASSERT_TRUE(waitFor([&] { return !session.playing(); }));
        settle();
        EXPECT_EQ(session.failure(), "");
        EXPECT_EQ(session.picture()->index(), session.stream()->index().outputOrder.back());
    }
}

} // namespace

} // namespace codeclens::ui
