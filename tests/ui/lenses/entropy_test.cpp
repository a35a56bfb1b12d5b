#include "analyzer/lenses/context_replay.h"
#include "analyzer/naming.h"
#include "tests/ui/lenses/lens_test.h"
#include "ui/api/lens_widgets.h"
#include "ui/panels/probability_plot.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTabBar>
#include <QTabWidget>

namespace codeclens::ui {

namespace {

class EntropyLensTest : public LensTest {
protected:
    void SetUp() override {
        LensTest::SetUp();
        showLens("entropy");
        ASSERT_TRUE(waitFor([&] {
            const auto* map = window->findChild<QWidget*>("entropyMap");
            return map && map->isVisible();
        }));
        settle();
    }

    void showTab(const QString& title) {
        QTabBar& bar = *find<QTabWidget>("entropyTabs").tabBar();
        for (int tab = 0; tab < bar.count(); ++tab) {
            if (bar.tabText(tab) == title)
                click(bar, bar.tabRect(tab).center());
        }
        ASSERT_EQ(bar.tabText(bar.currentIndex()), title);
        settle();
    }

    void clickBar(const QString& name, std::size_t bar) {
        click(find<BarList>(name), find<BarList>(name).rowOf(bar).center());
    }

    void pressIn(const QString& name, Qt::Key key) {
        QTest::keyClick(&find<QWidget>(name), key);
        settle();
    }

    std::string factsText(const QString& name) {
        std::string text;
        for (const Fact& fact : find<FactTable>(name).facts())
            text += (fact.name + ": " + fact.value + '\n').toStdString();
        return text;
    }
};

TEST_F(EntropyLensTest, TheRankingChoosesAContextAndTheMapOneOfItsBins) {
    const std::vector<Bar>& bars = find<BarList>("entropyRanking").bars();
    const QString second = bars.at(1).name;
    clickBar("entropyRanking", 1);
    const ContextIndex context = *selection().context;
    EXPECT_EQ(toQString(nameOf(session.picture()->codec().contexts[context])), second);
    EXPECT_TRUE(bars[1].marked);
    EXPECT_NEAR(bars[1].value, session.picture()->contextUse()[context].bits, 1e-6);

    auto& map = find<QWidget>("entropyMap");
    click(map, map.rect().center() + QPoint(8, 0));
    EXPECT_EQ(selection().ctu, 25U);
    EXPECT_EQ(events().bins.at(selection().bin).context, context);

    const double mostBits = bars.front().value;
    pressIn("entropyOrder", Qt::Key_Down);
    EXPECT_LT(bars.front().value, mostBits);
    EXPECT_LT(bars.back().value, 0) << "some context wins by adapting";
}

TEST_F(EntropyLensTest, TheStepperWalksTheBins) {
    showTab("Stepper");
    session.selectBin(0);
    EXPECT_THAT(factsText("entropyBinFacts"), testing::HasSubstr("Before: range 510,"));
    EXPECT_FALSE(find<QWidget>("entropyPreviousBin").isEnabled());
    clickButton("entropyNextBin");
    EXPECT_EQ(selection().bin, 1U);
    press(Qt::Key_BracketRight);
    ASSERT_TRUE(waitFor([&] { return selection().bin == 2; }));
    auto& trail = find<QWidget>("entropyTrail");
    click(trail, {trail.width() - 3, 20});
    EXPECT_EQ(selection().bin, 12U);
    session.selectBin(events().ctus[9].bins.end - 1);
    EXPECT_THAT(factsText("entropyBinFacts"), testing::HasSubstr("the decoder stops"));
}

TEST_F(EntropyLensTest, ASubstreamLeadsToItsRowAndItsBytes) {
    showTab("Rows");
    ASSERT_EQ(find<BarList>("entropySubstreams").bars().size(), 6U);
    clickBar("entropySubstreams", 2);
    EXPECT_EQ(selection().ctu, 20U);
    EXPECT_EQ(selection().bits.offset, 8 * events().substreams[2].byteOffset);
    EXPECT_THAT(factsText("entropyOrigin"), testing::HasSubstr("loaded from CTU 10, at the start of a row; saved"));
    EXPECT_THAT(factsText("entropyOverhead"), testing::HasSubstr("Entry points: 5,"));
}

TEST_F(EntropyLensTest, TheScheduleFollowsTheThreads) {
    showTab("Threads");
    clickBar("entropySpeedUps", 0);
    EXPECT_EQ(find<QSpinBox>("entropyThreads").value(), 1);
    EXPECT_THAT(factsText("entropyAcrossFacts"), testing::HasSubstr("1.00× overlapped, 1.00× one after another"));
    pressIn("entropyThreads", Qt::Key_Up);
    EXPECT_THAT(factsText("entropyWithinFacts"), testing::Not(testing::HasSubstr("1.00×")));
    auto& chart = find<QWidget>("entropyAcross");
    click(chart, {chart.width() * 3 / 4, 10});
    EXPECT_GT(session.picture()->index(), 0U);
}

TEST_F(EntropyLensTest, PoliciesCoverThePictureOrTheStream) {
    showTab("Policies");
    const std::vector<Bar>& bars = find<BarList>("entropyPolicyBars").bars();
    const auto change = [&](ContextPolicy policy) { return bars.at(std::size_t(policy)).value; };
    EXPECT_EQ(change(ContextPolicy::Own), change(ContextPolicy::InheritAfterOne));
    EXPECT_EQ(change(ContextPolicy::PreviousPicture), change(ContextPolicy::InheritAfterTwo));
    pressIn("entropyScope", Qt::Key_Down);
    EXPECT_NE(change(ContextPolicy::PreviousPicture), change(ContextPolicy::InheritAfterTwo));
    EXPECT_THAT(factsText("entropyReplayFacts"), testing::HasSubstr("reproduces the probabilities of all"));
}

TEST_F(EntropyLensTest, DeliveryFollowsTheRate) {
    showTab("Delivery");
    std::uint64_t bits = 0;
    for (const SubstreamRecord& substream : events().substreams)
        bits += 8 * substream.bytes + substream.entryPointBits;
    find<QSpinBox>("entropyRate").setValue(2);
    pressIn("entropyRate", Qt::Key_Down);
    EXPECT_THAT(factsText("entropyConsecutiveFacts"),
                testing::HasSubstr("arrived at " + std::to_string(bits) + ".0 ms"));
}

TEST_F(EntropyLensTest, EveryTabSurvivesPlayingAndATruncatedPicture) {
    session.setPlaying(true);
    ASSERT_TRUE(waitFor([&] { return labelText("entropyContextsHint") == "Pause to see the bins."; }));
    session.setPlaying(false);
    const StreamIndex& index = session.stream()->index();
    const UnitEntry slice = index.units[session.store()->parse(0, Detail::Blocks).events->ctus.front().unit];
    open(scratch.write("cut.266", test::readFile(kDemoPath).substr(0, slice.offset + slice.size / 2)));
    for (const char* title : {"Contexts", "Stepper", "Threads", "Policies", "Delivery", "Rows"})
        showTab(title);
    EXPECT_THAT(factsText("entropyOverhead"), testing::HasSubstr("did not reach their end"));
}

TEST(ProbabilityPlot, MarksTheLargestBoundaryBetweenTwoBins) {
    PictureEvents events;
    events.bins.resize(6);
    events.bins[2].context = 1;
    // The second row's first CTU does not use the context.
    events.ctus = {{.area = {0, 0, 16, 16}, .bins = {0, 1}},
                   {.area = {16, 0, 16, 16}, .bins = {1, 2}},
                   {.area = {0, 16, 16, 16}, .bins = {2, 3}},
                   {.area = {16, 16, 16, 16}, .bins = {3, 5}},
                   {.area = {0, 32, 16, 16}, .slice = 1, .bins = {5, 6}}};
    ProbabilityPlot plot([](RecordIndex) {});
    plot.showContext(events, 0);
    EXPECT_THAT(plot.boundaries(PlotBoundary::Ctu), testing::ElementsAre(1));
    EXPECT_THAT(plot.boundaries(PlotBoundary::Row), testing::ElementsAre(2));
    EXPECT_THAT(plot.boundaries(PlotBoundary::Slice), testing::ElementsAre(4));
}

} // namespace

} // namespace codeclens::ui
