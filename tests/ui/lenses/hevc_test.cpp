#include "tests/ui/lenses/tool_lens_test.h"
#include "ui/api/theme.h"

#include <QTextBrowser>

// The sample has CTUs of 64, and each row of ten is two slice segments of five.

namespace codeclens::ui {

namespace {

class HevcLenses : public ToolLensTest {
protected:
    void SetUp() override {
        ToolLensTest::SetUp();
        open(CODECLENS_SOURCE_DIR "/resources/samples/demo.265");
    }

    /// The overlay alone, on black, at one pixel a sample.
    QImage paintOverlay(const QString& name) {
        const Rect bounds = session.picture()->summary().format.bounds();
        QImage image(bounds.w, bounds.h, QImage::Format_RGB32);
        image.fill(Qt::black);
        QPainter painter(&image);
        Canvas canvas{painter, *session.picture(), selection(), {}, bounds};
        std::ranges::find(registry.overlays(), name, &Overlay::name)->paint(canvas);
        return image;
    }

    static bool hasColour(const QImage& image, const QRect& area, const QColor& wanted) {
        for (int i = 0; i < area.width() * area.height(); ++i) {
            const QColor colour = image.pixelColor(area.x() + i % area.width(), area.y() + i / area.width());
            if (std::abs(colour.hue() - wanted.hue()) < 4 && colour.value() > 120)
                return true;
        }
        return false;
    }
};

TEST_F(HevcLenses, EntropyDrawsTwoCtuInheritanceAndKeptStates) {
    showLens("entropy");
    const QImage marks = paintOverlay("entropy");
    // The arrow from the second CTU of one row to the first of the next crosses the corner that they share.
    EXPECT_TRUE(hasColour(marks, {60, 68, 8, 8}, colours::kOrange));
    EXPECT_FALSE(hasColour(marks, {124, 60, 8, 24}, colours::kOrange));
    EXPECT_TRUE(hasColour(marks, {317, 100, 6, 8}, colours::kPurple));

    clickTab("entropy", 2);
    selectAt({0, 64});
    EXPECT_THAT(fact("entropyOrigin", "CTU 10"), testing::StartsWith("loaded from CTU 1,"));
    selectAt({320, 64});
    EXPECT_EQ(fact("entropyOrigin", "CTU 15"), "kept from CTU 14, at the start of a dependent slice segment");
    visitTabs("entropy");
}

TEST_F(HevcLenses, AClickBringsUpTheListsOfItsPredictionUnit) {
    showLens("candidates");
    showPicture(1);
    auto& lists = find<QTabBar>("candidatesLists");
    click(view(), pixelOf({80, 20}));
    EXPECT_EQ(labelText("candidatesTitle"), "Part 32×24 at 64, 8");
    EXPECT_EQ(lists.tabText(lists.currentIndex()), "merge 1");
    EXPECT_TRUE(find<QWidget>("candidatesSteps")
                    .accessibleDescription()
                    .contains("B1 · unavailable · it is the block's other part"));
    click(view(), pixelOf({80, 3}));
    EXPECT_EQ(labelText("candidatesTitle"), "Part 32×8 at 64, 0");
    EXPECT_EQ(lists.tabText(lists.currentIndex()), "amvp_l0 0");
    EXPECT_TRUE(hasColour(paintOverlay("predictions"), {70, 7, 4, 3}, colours::kYellow));
}

TEST_F(HevcLenses, EachQuarterOfAnIntraBlockHasItsOwnMode) {
    showLens("candidates");
    selectAt({21, 13});
    EXPECT_EQ(labelText("candidatesTitle"), "Part 4×4 at 20, 12");
    EXPECT_TRUE(find<QTextBrowser>("blockInspector").toPlainText().contains("4 parts: "));
}

TEST_F(HevcLenses, SlicesShowTheirDependentSegments) {
    const QImage bounds = paintOverlay("slices");
    EXPECT_TRUE(hasColour(bounds, {318, 70, 4, 40}, colours::kOrange));
    EXPECT_FALSE(hasColour(bounds, {254, 70, 4, 40}, colours::kOrange));
}

TEST_F(HevcLenses, OnlyTheProposalAboutAreaConcernsAQuadtree) {
    showLens("splits");
    selectAt({21, 13});
    EXPECT_EQ(labelText("splitsTitle"), "Node 8×8 at 16, 8 · 1 of 2 modes allowed");
    clickTab("splits", 2);
    settle();
    EXPECT_EQ(find<QWidget>("splitsEffect_aspect_ratio").accessibleDescription(), "no such split in this codec");
    EXPECT_TRUE(find<QWidget>("splitsEffect_small_area").accessibleDescription().contains("saved"));
}

TEST_F(HevcLenses, LensesOfToolsThatItLacksSaySo) {
    for (const QString lens : {"ibc", "blend", "resampling"}) {
        showLens(lens);
        auto& tabs = find<QTabWidget>(lens + "Tabs");
        for (int tab = 0; tab < tabs.count(); ++tab) {
            clickTab(lens, tab);
            settle();
            EXPECT_THAT(labelText(tabs.widget(tab)->objectName() + "Hint"), testing::StartsWith("H.265/HEVC "));
        }
    }
}

TEST_F(HevcLenses, TheSyntaxTreeGivesAFlagItsMeaningAndItsValueInWords) {
    window->showPanel("syntax");
    const auto flag =
        std::ranges::find(events().syntax, "split_cu_flag", [](const SyntaxRecord& r) { return r.element->name; });
    session.selectSyntax(RecordIndex(flag - events().syntax.begin()));
    settle();
    EXPECT_THAT(labelText("ctuExplanation"),
                testing::StartsWith(
                    "split_cu_flag = 1  four parts\nThe node is split into four squares. 0 = whole, 1 = four parts."));
}

} // namespace

} // namespace codeclens::ui
