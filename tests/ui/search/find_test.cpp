#include "analyzer/pipeline.h"
#include "tests/support/bundled_samples.h"
#include "tests/ui/window_test.h"

#include <QHeaderView>
#include <QMenu>
#include <QMenuBar>
#include <QTableView>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;
using Place = std::pair<PictureIndex, RecordIndex>;

class FindTest : public WindowTest {
protected:
    void search(const QString& query) {
        press(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
        press(Qt::Key_A, Qt::ControlModifier);
        type(query);
        press(Qt::Key_Return);
    }

    /// Without the query engine.
    std::vector<Place> blocksWhere(const std::function<bool(const BlockRecord&)>& passes) {
        std::vector<Place> places;
        Pipeline pipeline(*session.stream(), {.stage = Stage::Parsed, .detail = Detail::Blocks});
        while (const std::optional<InspectedPicture> picture = pipeline.next()) {
            for (RecordIndex i = 0; i < picture->events->blocks.size(); ++i) {
                if (passes(picture->events->blocks[i]))
                    places.emplace_back(picture->index, i);
            }
        }
        return places;
    }

    void clickFirstRow(const QString& name) {
        auto& list = find<QAbstractItemView>(name);
        click(*list.viewport(), list.visualRect(list.model()->index(0, 0)).center());
    }

    void clickHeading(int column) {
        QHeaderView& header = *matches().horizontalHeader();
        click(*header.viewport(), {header.sectionViewportPosition(column) + header.sectionSize(column) / 2, 8});
    }

    QTableView& matches() { return find<QTableView>("matchTable"); }
    Place selected() { return {session.picture()->index(), selection().block}; }
    bool highlighting() {
        return std::ranges::any_of(view().display().overlays, [](const Overlay* o) { return o->name == "find"; });
    }
};

/// The task: find the costliest block of a stream, and the element that costs most in it.
class CostliestBlockTask : public FindTest, public testing::WithParamInterface<std::string> {
protected:
    void SetUp() override {
        FindTest::SetUp();
        open(GetParam());
    }

    /// Works the answer out from the bins, each of which is charged to the block above its element.
    void expectAnswer() {
        float most = 0;
        const Place costliest = blocksWhere([&most](const BlockRecord& block) {
                                    return block.bits > std::exchange(most, std::max(most, block.bits));
                                }).back();
        ASSERT_EQ(selected(), costliest);

        std::map<std::string_view, double> bitsByName;
        std::map<RecordIndex, double> bitsByRecord;
        for (const BinRecord& bin : events().bins) {
            RecordIndex above = bin.syntax;
            while (above != kNoRecord && above != events().blocks[costliest.second].syntax)
                above = events().syntax[above].parent;
            if (above != kNoRecord) {
                bitsByName[events().syntax[bin.syntax].element->name] += bin.bits();
                bitsByRecord[bin.syntax] += bin.bits();
            }
        }
        const auto [name, bits] = *std::ranges::max_element(bitsByName, {}, [](const auto& e) { return e.second; });
        ASSERT_EQ(events().syntax.at(selection().syntax).element->name, name);
        for (const auto& [record, cost] : bitsByRecord) {
            if (events().syntax[record].element->name == name) {
                EXPECT_LE(cost, bitsByRecord.at(selection().syntax) + 0.001);
            }
        }
        const QAbstractItemModel& ranking = *find<QTableView>("elementTable").model();
        EXPECT_EQ(ranking.index(0, 0).data().toString(), toQString(name));
        EXPECT_EQ(ranking.index(0, 3).data().toString(), bitsText(bits));
        EXPECT_THAT(labelText("elementHeading"), HasSubstr(bitsText(most).toStdString() + " bits"));
    }
};

INSTANTIATE_TEST_SUITE_P(Samples, CostliestBlockTask, testing::ValuesIn(test::bundledSamples()), test::sampleSuffix);

TEST_P(CostliestBlockTask, ByMouse) {
    const auto titled = [](const QWidget& menu, const QString& text) {
        const QList<QAction*> actions = menu.actions();
        const auto found = std::ranges::find(actions, text, &QAction::iconText);
        return found == actions.end() ? throw std::runtime_error("no " + text.toStdString()) : *found;
    };
    press(Qt::Key_End); // Away from where a picture's costliest block is selected anyway.
    QAction* tools = titled(*window->menuBar(), "Tools");
    click(*window->menuBar(), window->menuBar()->actionGeometry(tools).center());
    click(*tools->menu(), tools->menu()->actionGeometry(titled(*tools->menu(), "Find Blocks")).center());
    ASSERT_THAT(find<QAbstractItemView>("queryExamples").model()->index(0, 0).data().toString().toStdString(),
                HasSubstr("costliest"));
    clickFirstRow("queryExamples");
    clickFirstRow("matchTable");
    clickFirstRow("elementTable");
    expectAnswer();
}

TEST_P(CostliestBlockTask, ByKeys) {
    press(Qt::Key_End);
    press(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
    for (const auto& [key, focus] : {std::pair{Qt::Key_Down, "queryExamples"},
                                     {Qt::Key_Return, "matchTable"},
                                     {Qt::Key_Down, "matchTable"},
                                     {Qt::Key_Tab, "elementTable"},
                                     {Qt::Key_Down, "elementTable"}}) {
        press(key);
        ASSERT_EQ(QApplication::focusWidget()->objectName(), QString(focus));
    }
    expectAnswer();
}

TEST_F(FindTest, ListsSortsAndStepsAroundTheStream) {
    open(kDemoPath);
    const std::vector<Place> expected =
        blocksWhere([](const BlockRecord& b) { return b.mode == PredictionMode::Inter && b.bits > 180; });
    ASSERT_GT(expected.size(), 2);
    ASSERT_NE(expected.front().first, expected.back().first);
    search("mode == inter && bits > 180");
    ASSERT_EQ(matches().model()->rowCount(), expected.size());
    for (std::size_t i = 0; i <= expected.size(); ++i) {
        press(Qt::Key_F4);
        ASSERT_EQ(selected(), expected[i % expected.size()]);
        EXPECT_EQ(matches().currentIndex().row(), i % expected.size());
    }
    press(Qt::Key_F4, Qt::ShiftModifier);
    EXPECT_EQ(selected(), expected.back());
    press(Qt::Key_F4, Qt::ShiftModifier);
    EXPECT_EQ(selected(), expected[expected.size() - 2]);

    constexpr int kBitsColumn = 6;
    const auto bitsOfRows = [&] {
        std::vector<double> bits;
        for (int row = 0; row < matches().model()->rowCount(); ++row)
            bits.push_back(matches().model()->index(row, kBitsColumn).data(Qt::EditRole).toDouble());
        return bits;
    };
    ASSERT_FALSE(std::ranges::is_sorted(bitsOfRows(), std::greater()));
    clickHeading(kBitsColumn);
    EXPECT_TRUE(std::ranges::is_sorted(bitsOfRows(), std::greater()));
    clickHeading(kBitsColumn);
    EXPECT_TRUE(std::ranges::is_sorted(bitsOfRows()));
    EXPECT_EQ(window->toolOptions().value("find-sort"), "bits:asc");
}

TEST_F(FindTest, HighlightsMatchesUntilItIsClosed) {
    open(kDemoPath);
    window->setOverlays({});
    const auto colourAt = [&](Point sample) { return view().grab().toImage().pixel(pixelOf(sample)); };
    search("x < 0");
    const std::array before{colourAt({2, 2}), colourAt({600, 300})};
    search("x == 0 && y == 0");
    EXPECT_NE(colourAt({2, 2}), before[0]);
    EXPECT_EQ(colourAt({600, 300}), before[1]);
    press(Qt::Key_W, Qt::ControlModifier);
    EXPECT_FALSE(highlighting());
}

TEST_F(FindTest, ExplainsABadQuery) {
    open(kDemoPath);
    search("bits > 200");
    search("w > 8 && bitz > 2");
    EXPECT_TRUE(find<QLabel>("queryCaret").isVisible());
    EXPECT_EQ(labelText("queryCaret"), "w > 8 && bitz > 2\n         ^^^^");
    EXPECT_THAT(labelText("queryKnown"), HasSubstr("picture, poc"));
    EXPECT_FALSE(highlighting());
    window->applyToolOptions({{"find", "mode == ibs"}});
    EXPECT_THAT(session.failure().toStdString(), HasSubstr("Did you mean ibc?"));
}

TEST_F(FindTest, AsksEachNewStreamAgain) {
    window->applyToolOptions({{"find", "tool == awp && picture < 3"}});
    press(Qt::Key_F4);
    EXPECT_THAT(labelText("matchSummary"), HasSubstr("Open a stream"));
    open(kDemoPath);
    EXPECT_THAT(labelText("matchSummary"), HasSubstr("No block matches.\nH.266/VVC has no tool awp"));
    open(kDemoPath.parent_path() / "demo.avs3");
    EXPECT_GT(matches().model()->rowCount(), 0);
    press(Qt::Key_F4);
    EXPECT_EQ(recordsOfBlock(events().blends, selection().block).size(), 1);
    window->applyToolOptions({{"find", ""}});
    EXPECT_FALSE(highlighting());
}

} // namespace

} // namespace codeclens::ui
