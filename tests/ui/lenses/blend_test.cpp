#include "analyzer/lenses/blend.h"
#include "tests/ui/lenses/tool_lens_test.h"

namespace codeclens::ui {

namespace {

using testing::HasSubstr;
using BlendLens = ToolLensTest;

TEST_F(BlendLens, PointingAtASampleShowsItsArithmetic) {
    showLens("blend");
    showPicture(2);
    selectAt({408, 216});
    EXPECT_THAT(fact("blendFacts", "Mask"), HasSubstr("GPM 15"));
    EXPECT_EQ(fact("blendFacts", "Motion 0"), "L0[0] (32.25, -12.5) from POC 0");
    EXPECT_THAT(fact("blendArithmetic", "Sample"), HasSubstr("408, 216 · weight 0"));

    // The middle of five tiles; above its centre lies the line.
    auto& tiles = find<QWidget>("blendSamples");
    const QPoint onLine = tiles.rect().center() + QPoint(3, -15);
    QTest::mouseMove(window->windowHandle(), tiles.mapTo(window.get(), onLine));
    settle();
    EXPECT_THAT(fact("blendArithmetic", "Sample"), HasSubstr("408, 213 · weight 6"));
    EXPECT_THAT(fact("blendArithmetic", "Blend"),
                testing::MatchesRegex(R"(\([0-9]+ × 6 \+ [0-9]+ × 2 \+ 64\) >> 7 = [0-9]+)"));
    click(tiles, onLine);
    EXPECT_EQ(selection().position, (Point{408, 213}));

    const Overlay& overlay = *std::ranges::find(registry.overlays(), "blend", &Overlay::name);
    EXPECT_EQ(overlay.readout(*session.picture(), {408, 213}).toStdString(),
              "GPM 15: " + fact("blendArithmetic", "Blend"));
}

TEST_F(BlendLens, ABlockWithoutABlendSaysWhy) {
    showLens("blend");
    EXPECT_EQ(labelText("blendNotice"), "No block of this picture uses a blend mask.");
    EXPECT_THAT(fact("blendFacts", "Blend"), HasSubstr("not inter predicted"));
    clickButton("blendNext");
    EXPECT_NE(blendOf(events(), selection().block), nullptr);

    selectFirstBlock([&](RecordIndex i) {
        const BlockRecord& block = events().blocks[i];
        return block.mode == PredictionMode::Inter && block.area.size() == Size{4, 16};
    });
    EXPECT_EQ(fact("blendFacts", "GPM"), "not eligible: 4x16 has a side below 8");
    EXPECT_FALSE(find<QWidget>("blendSamples").isVisible());
}

TEST_F(BlendLens, TheGalleryCountsMasksAndLeadsToTheirBlocks) {
    showLens("blend");
    clickTab("blend", 1);
    EXPECT_THAT(labelText("blendMasksNote"), HasSubstr("64 GPM masks at 32×32, used by 0 blocks of this picture"));
    auto& gallery = find<QWidget>("blendGallery");
    click(gallery, {gallery.width() * 15 / 16, gallery.height() * 3 / 16});
    const BlendRecord* blend = blendOf(events(), selection().block);
    ASSERT_NE(blend, nullptr);
    EXPECT_EQ(blend->index, 15);

    std::uint64_t blends = 0;
    for (PictureIndex i = 0; i < session.stream()->index().pictures.size(); ++i)
        blends += session.store()->decode(i, Detail::Blocks).events->blends.size();
    auto& box = find<QWidget>("blendMasksStream");
    click(box, {8, box.height() / 2});
    EXPECT_THAT(labelText("blendMasksNote"), HasSubstr(countText(blends, "block").toStdString() + " of the stream"));
}

} // namespace

} // namespace codeclens::ui
