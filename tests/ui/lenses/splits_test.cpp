#include "tests/ui/lenses/lens_test.h"
#include "ui/api/lens_widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QSpinBox>
#include <QTabWidget>

namespace codeclens::ui {
namespace {

class SplitsLens : public LensTest {
protected:
    void SetUp() override {
        LensTest::SetUp();
        showLens("splits");
    }

    void showSplitsTab(int tab) {
        QTabBar& bar = *find<QTabWidget>("splitsTabs").tabBar();
        click(bar, bar.tabRect(tab).center());
    }

    void chooseWholeStream(const QString& page) {
        QTest::keyClick(&find<QComboBox>(page + "Scope"), Qt::Key_Down);
        settle();
    }

    std::string factOf(const QString& table, const QString& name) {
        for (const Fact& fact : find<FactTable>(table).facts())
            if (fact.name == name)
                return fact.value.toStdString();
        return {};
    }

    std::string effectOf(const QString& proposal) {
        return find<QWidget>("splitsEffect_" + proposal).accessibleDescription().toStdString();
    }

    const SplitRecord& selectedNode() { return events().splits.at(selection().split); }
};

TEST_F(SplitsLens, ExplainsTheClickedNodeAndClimbsItsPath) {
    showPicture(2);
    click(view(), pixelOf({400, 112}));
    ASSERT_TRUE(selectedNode().area == (Rect{392, 96, 16, 32}));
    EXPECT_EQ(labelText("splitsTitle"), "Node 16×32 at 392, 96 · 4 of 6 modes allowed");
    EXPECT_THAT(factOf("splitsRules", "bt_v"), testing::HasSubstr("middle of a ternary split"));
    EXPECT_EQ(factOf("splitsRules", "qt"), "the quadtree ended 1 binary or ternary splits above");
    EXPECT_EQ(factOf("splitsRules", "tt_h"), "");
    EXPECT_THAT(factOf("splitsFlags", "split_cu_flag = 0"), testing::ContainsRegex("parsed.*bits.*context.*condL"));
    EXPECT_TRUE(find<QWidget>("splitsRoutes").isVisible());

    click(find<QWidget>("splitsPath"), {30, 20});
    EXPECT_TRUE(selectedNode().area == (Rect{384, 64, 64, 64}));
    EXPECT_FALSE(find<QWidget>("splitsRoutes").isVisible());
}

TEST_F(SplitsLens, GivesEveryRuleAndInferenceAtThePicturesEdge) {
    click(view(), pixelOf({300, 356}));
    click(find<QWidget>("splitsPath"), {30, 20});
    EXPECT_EQ(factOf("splitsRules", "none"), "the node reaches beyond the picture");
    EXPECT_THAT(factOf("splitsRules", "tt_h"), testing::ContainsRegex("beyond the picture\n.*64x64 exceeds"));
    EXPECT_THAT(factOf("splitsFlags", "split_cu_flag = 1"), testing::StartsWith("inferred: "));
}

TEST_F(SplitsLens, SelectsInEitherTree) {
    auto& trees = find<QWidget>("splitsTrees");
    const RecordIndex ctu = selection().ctu;
    click(trees, {trees.width() * 5 / 8, 40});
    EXPECT_TRUE(selectedNode().chroma);
    EXPECT_THAT(labelText("splitsTitle"), testing::StartsWith("Chroma node"));
    click(trees, {trees.width() / 5, 40});
    EXPECT_FALSE(selectedNode().chroma);
    EXPECT_EQ(selection().ctu, ctu);
}

TEST_F(SplitsLens, CountsOnlyInSightForThePictureOrTheStream) {
    const auto hits = [&] {
        double sum = 0;
        for (const Bar& bar : find<BarList>("splitsHits").bars())
            sum += bar.value;
        return std::size_t(sum);
    };
    EXPECT_EQ(hits(), 0);
    showSplitsTab(1);
    EXPECT_EQ(hits(), events().prunedSplits.size());
    showPicture(2);
    EXPECT_EQ(hits(), events().prunedSplits.size());
    EXPECT_THAT(labelText("splitsCountsStatus"), testing::StartsWith("1,038 nodes"));
    chooseWholeStream("splitsCounts");
    EXPECT_GT(hits(), 5 * events().prunedSplits.size());

    open(kDemoPath);
    EXPECT_EQ(hits(), events().prunedSplits.size());
}

TEST_F(SplitsLens, TunesAProposalAndLeadsToASplitThatItForbids) {
    showSplitsTab(2);
    const std::string before = effectOf("small_area");
    EXPECT_THAT(before, testing::ContainsRegex("saved.*forbidden"));
    QTest::keyClick(&find<QSpinBox>("splitsT_small_area"), Qt::Key_Down);
    settle();
    EXPECT_NE(effectOf("small_area"), before);
    click(find<QCheckBox>("splitsOn_small_area"), {6, find<QCheckBox>("splitsOn_small_area").height() / 2});
    EXPECT_EQ(effectOf("small_area"), "");

    chooseWholeStream("splitsWhatIf");
    auto& list = find<QListWidget>("splitsForbidden");
    ASSERT_GT(list.count(), 0);
    const RecordIndex selected = selection().syntax;
    list.setFocus(Qt::TabFocusReason);
    settle();
    EXPECT_EQ(selection().syntax, selected);
    const std::string last = list.item(list.count() - 1)->text().toStdString();
    clickRow(list, list.model()->index(list.count() - 1, 0));
    EXPECT_GT(session.picture()->index(), 0);
    EXPECT_THAT(last, testing::StartsWith("Picture " + std::to_string(session.picture()->index()) + ' '));
    EXPECT_THAT(last, testing::HasSubstr(areaText(selectedNode().area).toStdString()));
    EXPECT_NE(selectedNode().chosen, SplitMode::None);
}

TEST_F(SplitsLens, KeepsTheRulesWhilePlaying) {
    session.setPlaying(true);
    ASSERT_TRUE(waitFor([&] { return !session.picture()->hasBins(); }));
    EXPECT_EQ(factOf("splitsFlags", "none"), "Pause to see the flags.");
    EXPECT_FALSE(window->grab().isNull());
    session.setPlaying(false);
}

} // namespace
} // namespace codeclens::ui
