#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/block_copy.h"
#include "tests/ui/lenses/tool_lens_test.h"

#include <QComboBox>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

class Avs3Lenses : public ToolLensTest {
protected:
    void SetUp() override {
        ToolLensTest::SetUp();
        open(CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3");
    }

    void pointAt(QWidget& widget, QPoint at) {
        QTest::mouseMove(window->windowHandle(), widget.mapTo(window.get(), at));
        settle();
    }
};

// Mask 5 at 16x16 has L = 48, B = 24 - 3 * 5 = 9, first = 9 - 4 - 16 = -11 and p = 2x - (2y >> 1).
TEST_F(Avs3Lenses, PointingAtAnAwpSampleDrawsItsRay) {
    showLens("blend");
    showPicture(2);
    selectAt({226, 74});
    EXPECT_THAT(fact("blendFacts", "Mask"), HasSubstr("AWP 5"));
    EXPECT_EQ(fact("blendArithmetic", "Position"), "2x − (2y >> 1) = 4 − 10 = -6");
    EXPECT_EQ(fact("blendArithmetic", "Weight"), "clip(0, 8, position + 11) = clip(0, 8, 5) = 5");
    EXPECT_THAT(fact("blendArithmetic", "Blend"),
                testing::MatchesRegex(R"(\([0-9]+ × 5 \+ [0-9]+ × 3 \+ 4\) >> 3 = [0-9]+)"));

    auto& ray = find<QWidget>("blendRay");
    const QImage resting = ray.grab().toImage();
    const QPoint inBlock(ray.width() * 2 / 5, ray.height() / 2);
    pointAt(ray, inBlock);
    EXPECT_THAT(fact("blendArithmetic", "Weight"), testing::EndsWith("= 8"));
    EXPECT_NE(ray.grab().toImage(), resting);
    pointAt(ray, {ray.width() - 4, 4});
    EXPECT_EQ(ray.grab().toImage(), resting);

    click(ray, inBlock);
    const Point offset = selection().position.value_or(Point{}) - Point{224, 64};
    EXPECT_NE(offset, (Point{2, 10}));
    EXPECT_THAT(fact("blendArithmetic", "Position"), testing::EndsWith("= " + std::to_string(2 * offset.x - offset.y)));
    clickTab("blend", 1);
    EXPECT_THAT(labelText("blendMasksNote"), HasSubstr("56 AWP masks at 16×16"));
}

TEST_F(Avs3Lenses, ARefinementShowsInTheBlendAndInItsList) {
    showLens("blend");
    showPicture(1);
    selectFirstBlock([&](RecordIndex i) {
        const BlendRecord* blend = blendOf(events(), i);
        return blend && blend->refinements[1] == Point{4, 0};
    });
    EXPECT_THAT(fact("blendFacts", "Motion 1"), HasSubstr("+ refinement (1, 0) ="));
    showLens("candidates");
    EXPECT_THAT(find<FactTable>("candidatesOutcome").facts(),
                testing::Contains(testing::Field(
                    &Fact::value, testing::Truly([](const QString& text) { return text.endsWith("] (1, 0)"); }))));
}

TEST_F(Avs3Lenses, IntraBlocksBlendOrSayWhyNot) {
    showLens("blend");
    selectFirstBlock([&](RecordIndex i) { return blendOf(events(), i) != nullptr; });
    EXPECT_THAT(fact("blendFacts", "Mask"), testing::StartsWith("SAWP"));
    EXPECT_THAT(fact("blendFacts", "Intra 1"), testing::StartsWith("angular"));
    EXPECT_TRUE(find<QWidget>("blendRay").isVisible());
    EXPECT_FALSE(find<QWidget>("blendRefinement").isVisible());

    selectFirstBlock([&](RecordIndex i) {
        return events().blocks[i].mode == PredictionMode::Intra && events().blocks[i].area.size() == Size{4, 4};
    });
    EXPECT_EQ(fact("blendFacts", "SAWP"), "not eligible: 4x4 has a side outside 8 to 32");
    EXPECT_EQ(fact("blendFacts", "AWP"), "not eligible: the block is not inter predicted");
    EXPECT_FALSE(find<QWidget>("blendRay").isVisible());
}

TEST_F(Avs3Lenses, ACopiedBlockHasItsFlagsAndAnInterpolatedChromaVector) {
    showLens("ibc");
    selectFirstBlock([&](RecordIndex i) {
        const BlockCopyRecord* copy = blockCopyOf(events(), i);
        return copy && events().blocks[i].channels == Channels::All && copy->vector.x % 2 != 0;
    });
    EXPECT_THAT(fact("ibcFacts", "Chroma"), HasSubstr("interpolated"));
    EXPECT_THAT(fact("ibcBlockFlags", "ctp_zero_flag"), HasSubstr("parsed"));
}

TEST_F(Avs3Lenses, ABlockOfStringsShowsItsVectors) {
    open(CODECLENS_SOURCE_DIR "/tests/streams/avs3/high_screen_strings.avs3");
    showLens("ibc");
    selectFirstBlock([&](RecordIndex i) {
        return events().blocks[i].mode == PredictionMode::String && events().blocks[i].motion.size() > 1;
    });
    const Point vector = events().motion[events().blocks[selection().block].motion.begin].motion.vector[0];
    EXPECT_THAT(fact("ibcFacts", "Vectors"), testing::StartsWith(vectorText(vector, 4).toStdString()));
}

TEST_F(Avs3Lenses, TheGalleryHasTheRampThatAPictureUses) {
    open(CODECLENS_SOURCE_DIR "/tests/streams/avs3/high_lowdelay_p.avs3");
    showLens("blend");
    showPicture(1);
    selectFirstBlock(
        [&](RecordIndex i) { return blendOf(events(), i) && events().blocks[i].mode == PredictionMode::Inter; });
    clickTab("blend", 1);
    settle();
    auto& ramps = find<QComboBox>("blendRamps");
    EXPECT_TRUE(ramps.isVisible());
    EXPECT_EQ(ramps.currentText(), "no ramp");
    EXPECT_THAT(labelText("blendMasksNote"), testing::Not(HasSubstr("used by 0")));
}

TEST_F(Avs3Lenses, TheStepperShowsADoublingBeforeTheCut) {
    showLens("entropy");
    clickTab("entropy", 1);
    const auto bin = std::ranges::find_if(events().bins, [](const BinRecord& each) { return each.range >= 512; });
    ASSERT_NE(bin, events().bins.end());
    session.selectBin(RecordIndex(bin - events().bins.begin()));
    EXPECT_THAT(fact("entropyBinFacts", "Before"), testing::StartsWith("range " + std::to_string(bin->range / 2)));
    EXPECT_THAT(fact("entropyBinFacts", "Doubled"), testing::StartsWith("range " + std::to_string(bin->range)));
}

TEST_F(Avs3Lenses, EveryPageOfResamplingSaysThatThereIsNone) {
    showLens("resampling");
    auto& tabs = find<QTabWidget>("resamplingTabs");
    for (int tab = 0; tab < tabs.count(); ++tab) {
        clickTab("resampling", tab);
        settle();
        EXPECT_EQ(labelText(tabs.widget(tab)->objectName() + "Hint"), "AVS3 does not resample references.");
    }
}

} // namespace

} // namespace codeclens::ui
