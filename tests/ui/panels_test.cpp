#include "analyzer/naming.h"
#include "tests/ui/window_test.h"
#include "ui/panels/hex_view.h"
#include "ui/panels/probability_plot.h"
#include "ui/panels/syntax_model.h"

#include <QAbstractBarSeries>
#include <QAbstractItemModelTester>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QComboBox>
#include <QTableView>
#include <QTreeView>

namespace codeclens::ui {

namespace {

SyntaxModel& syntaxModelOf(const QTreeView& tree) {
    return dynamic_cast<SyntaxModel&>(*tree.model());
}

TEST_F(DemoTest, AHeaderElementIsFoundAndItsExactBitsAreHighlighted) {
    press(Qt::Key_F, Qt::ControlModifier);
    type("sps_chroma_format_idc");
    EXPECT_EQ(view().display().overlays.size(), 1U) << "typing switched overlays";
    press(Qt::Key_Return);
    EXPECT_EQ(session.picture()->index(), 17U) << "the second sequence parameter set comes with it";
    press(Qt::Key_Return);
    ASSERT_EQ(selection().unit, 0U);
    const auto& tree = find<QTreeView>("headerTree");
    EXPECT_EQ(tree.currentIndex().data().toString(), "sps_chroma_format_idc");
    EXPECT_THAT(tree.currentIndex().siblingAtColumn(1).data().toString().toStdString(), testing::HasSubstr("4:2:0"));

    // After the unit header's two bytes come two identifiers of 4 bits and a count of 3, then these two bits.
    press(Qt::Key_4, Qt::ControlModifier);
    const auto& hex = find<HexView>("hexView");
    const std::uint64_t start = session.stream()->index().units[0].offset;
    EXPECT_EQ(hex.selectedBitsOf(start + 2), 0);
    EXPECT_EQ(hex.selectedBitsOf(start + 3), 0b0001'1000);
    EXPECT_EQ(hex.selectedBitsOf(start + 4), 0);
    EXPECT_TRUE(hex.viewport()->rect().contains(hex.byteBox(start + 3)));
}

TEST_F(DemoTest, AUnitOfAnotherPictureTakesTheWindowThere) {
    const UnitIndex unit = session.stream()->index().pictures[3].summary.units.back();
    auto& list = find<QTableView>("unitList");
    clickRow(list, list.model()->index(int(unit), 1));
    EXPECT_EQ(session.picture()->index(), 3U);
    EXPECT_EQ(selection().unit, unit);
    EXPECT_EQ(list.currentIndex().row(), int(unit));
}

TEST_F(DemoTest, AByteOfSliceDataLeadsToItsElementAndBlock) {
    press(Qt::Key_Right);
    const UnitIndex slice = events().ctus.front().unit;
    const UnitEntry& unit = session.stream()->index().units[slice];
    const std::uint64_t offset = unit.offset + unit.size * 2 / 3;
    press(Qt::Key_Left);
    press(Qt::Key_4, Qt::ControlModifier);
    auto& hex = find<HexView>("hexView");
    while (!hex.viewport()->rect().contains(hex.byteBox(offset)))
        QTest::keyClick(&hex, Qt::Key_PageDown);
    click(*hex.viewport(), hex.byteBox(offset).center());
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_EQ(selection().unit, slice);
    EXPECT_NE(hex.selectedBitsOf(offset), 0);
    ASSERT_NE(selection().block, kNoRecord);
    const auto& tree = find<QTreeView>("ctuTree");
    EXPECT_EQ(syntaxModelOf(tree).rowAt(tree.currentIndex()).record, selection().syntax);
    EXPECT_EQ(events().syntax.at(selection().syntax).origin, SyntaxOrigin::Parsed);
}

TEST_F(DemoTest, TheTreeGoesDownToBinsWhichChooseTheirContext) {
    auto& tree = find<QTreeView>("ctuTree");
    const SyntaxModel& model = syntaxModelOf(tree);
    RecordIndex bin = events().ctus[selection().ctu].bins.end - 1;
    while (events().bins[bin].coding != BinCoding::Context || events().bins[bin].context == selection().context)
        --bin;
    const BinRecord& record = events().bins[bin];
    const QModelIndex row = model.indexOf({record.syntax, bin});
    clickRow(tree, row);
    EXPECT_EQ(selection().bin, bin);
    EXPECT_EQ(selection().context, record.context);
    EXPECT_THAT(find<ProbabilityPlot>("probabilityPlot").bins(), testing::Contains(bin));
    EXPECT_NEAR(row.siblingAtColumn(SyntaxModel::Bits).data().toDouble(), record.bits(), 0.006);
    EXPECT_EQ(row.parent().data().toString(), toQString(nameOf(events().syntax[record.syntax])));
}

TEST_F(DemoTest, TheSyntaxModelKeepsQtsRules) {
    SyntaxModel model;
    const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    session.selectUnit(0);
    model.showHeaders(session.headers());
    model.setSearch("flag");
    model.showCtu(session.picture(), RecordIndex(events().ctus.size() - 1));
    EXPECT_GT(model.rowCount({}), 0);
    model.setSearch("nothing is called this");
    EXPECT_EQ(model.rowCount({}), 0);
}

TEST_F(DemoTest, APointOfTheGraphSelectsItsBinAndBlock) {
    press(Qt::Key_3, Qt::ControlModifier);
    type("split_cu_flag[1]");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    settle();
    ASSERT_EQ(nameOf(session.picture()->codec().contexts[*selection().context]), "split_cu_flag[1]");
    auto& plot = find<ProbabilityPlot>("probabilityPlot");
    const std::size_t ordinal = plot.bins().size() / 2;
    const RecordIndex bin = plot.bins().at(ordinal);
    click(*plot.findChild<QWidget*>(), plot.pointOf(ordinal));
    EXPECT_EQ(selection().bin, bin);
    EXPECT_TRUE(events().ctus.at(selection().ctu).bins.contains(bin));
    EXPECT_EQ(selection().area,
              events().splits.at(selection().split).area.intersected(events().ctus[selection().ctu].area));
    EXPECT_EQ(find<QTreeView>("ctuTree").currentIndex().parent().data().toString(), "split_cu_flag");
}

TEST(ProbabilityPlot, KeepsSpikesWhenItReducesAMillionBins) {
    PictureEvents events;
    events.bins.assign(1'000'000, {.p1 = 16384, .fastP1 = 16384, .slowP1 = 16384});
    events.bins[333'333].p1 = 32000;
    events.bins[666'666].p1 = 700;
    ProbabilityPlot plot([](RecordIndex) {});
    plot.resize(600, 200);
    plot.show();
    plot.showContext(events, 0);
    QApplication::processEvents();
    const QImage image = plot.grab().toImage();
    const auto drawnAt = [&](QPoint at) {
        for (int i = 0; i < 49; ++i) {
            const QColor pixel = image.pixelColor(at + QPoint(i % 7 - 3, i / 7 - 3));
            if (pixel.blue() - pixel.red() > 40)
                return true;
        }
        return false;
    };
    EXPECT_TRUE(drawnAt(plot.pointOf(333'333) + QPoint(0, 3)));
    EXPECT_TRUE(drawnAt(plot.pointOf(666'666) - QPoint(0, 3)));
    EXPECT_FALSE(drawnAt(plot.pointOf(333'333) + QPoint(30, 3)));
}

TEST_F(DemoTest, StatisticsCoverThePictureOrTheStream) {
    press(Qt::Key_5, Qt::ControlModifier);
    const QChart& chart = *find<QChartView>("statisticsChart").chart();
    const auto categories = [&] {
        return qobject_cast<QBarCategoryAxis*>(chart.axes(Qt::Vertical).at(0))->categories();
    };
    EXPECT_TRUE(categories().contains("sig_coeff_flag"));
    press(Qt::Key_Down);
    EXPECT_TRUE(categories().contains("intra"));
    EXPECT_FALSE(categories().contains("inter"));
    QTest::keyClick(&find<QComboBox>("statisticsScope"), Qt::Key_Down);
    settle();
    EXPECT_TRUE(categories().contains("inter"));
    EXPECT_NEAR(qobject_cast<QAbstractBarSeries*>(chart.series().at(0))->barSets().at(0)->sum(), 100, 0.3);
}

TEST_F(DemoTest, CheckingAllPicturesFindsDamageThatWasNotVisited) {
    const StreamIndex& index = session.stream()->index();
    const auto& units = index.pictures[4].summary.units;
    const UnitEntry unit = index.units[*std::find_if(
        units.begin(), units.end(), [&](UnitIndex u) { return index.units[u].summary.role == UnitRole::Slice; })];
    std::string bytes = test::readFile(kDemoPath);
    bytes[unit.offset + unit.size * 2 / 3] ^= 0x55;
    open(scratch.write("flipped.266", bytes));
    EXPECT_TRUE(session.diagnostics().all().empty());
    press(Qt::Key_6, Qt::ControlModifier);
    click(find<QWidget>("checkAll"), {10, 10});
    auto& list = find<QTableView>("diagnosticList");
    ASSERT_GT(list.model()->rowCount(), 0);
    clickRow(list, list.model()->index(0, 0));
    EXPECT_EQ(session.picture()->index(), 4U);
    EXPECT_THAT(labelText("problem"), testing::HasSubstr("damaged"));
}

} // namespace

} // namespace codeclens::ui
