#include "tests/ui/window_test.h"
#include "ui/panels/syntax_browser.h"
#include "ui/picture/damage.h"
#include "ui/timeline/timeline.h"

#include <QPushButton>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

class DamageTest : public DemoTest {
protected:
    /// The sample, without the second half of the first slice of these pictures.
    void openWithCutSlices(const std::vector<PictureIndex>& pictures) {
        std::string bytes = test::readFile(kDemoPath);
        const std::vector<UnitEntry>& units = session.stream()->index().units;
        for (auto picture = pictures.rbegin(); picture != pictures.rend(); ++picture) {
            const UnitEntry& slice = *std::ranges::find_if(units, [&](const UnitEntry& unit) {
                return unit.picture == *picture && unit.summary.role == UnitRole::Slice;
            });
            bytes.erase(slice.offset + slice.size / 2, slice.size - slice.size / 2);
        }
        open(scratch.write("damaged.266", bytes));
    }

    void lookAtEverything() {
        for (const QString& panel : registry.panelNames()) {
            window->showPanel(panel);
            settle();
            window->grab();
        }
    }
};

TEST_F(DamageTest, TheFirstBadElementAndBlockAreNamedAndDrawn) {
    openWithCutSlices({0});
    const Diagnostic* fault = firstFaultyBlock(*session.picture());
    ASSERT_NE(fault, nullptr);
    const auto lastRead = std::find_if(events().syntax.rbegin(), events().syntax.rend(),
                                       [](const SyntaxRecord& row) { return row.origin == SyntaxOrigin::Parsed; });
    EXPECT_THAT(labelText("problem"), HasSubstr(std::string(lastRead->element->name)));
    EXPECT_THAT(labelText("problem"), HasSubstr("in the block " + areaText(*fault->area).toStdString()));
    press(Qt::Key_F8);
    EXPECT_EQ(selection().unit, fault->unit);
    EXPECT_TRUE(selection().area.contains(fault->area->origin()));
    press(Qt::Key_Z);
    const QRect frame = view().viewport().map(*fault->area).toRect();
    EXPECT_EQ(view().grab().toImage().pixelColor(frame.left() - 3, frame.center().y()), colours::kVermilion);
}

TEST_F(DamageTest, NextFaultSearchesTheStreamWhileNoneIsKnown) {
    openWithCutSlices({5});
    ASSERT_TRUE(session.diagnostics().all().empty());
    press(Qt::Key_F8);
    press(Qt::Key_F8);
    EXPECT_EQ(session.picture()->index(), 5U);
}

TEST_F(DamageTest, ThePicturesThatDependOnADamagedOneAreMarked) {
    openWithCutSlices({2});
    auto& timeline = find<Timeline>("timeline");
    const auto isMarked = [&](PictureIndex picture) {
        const QPoint at(int(timeline.columnOf(picture).left()) + 2, timeline.laneOf(0).top() + 6);
        return timeline.viewport()->grab().toImage().pixelColor(at) == theme().error;
    };
    ASSERT_THAT(session.stream()->index().pictures[3].summary.references, testing::Contains(2));
    EXPECT_FALSE(isMarked(3));
    session.selectPicture(2);
    settle();
    EXPECT_FALSE(isMarked(1));
    EXPECT_TRUE(isMarked(3));
    press(Qt::Key_Right);
    EXPECT_THAT(labelText("problem"), testing::ContainsRegex("damaged"));
}

TEST(Damage, SpreadsAlongReferencesOnly) {
    StreamIndex index;
    for (const std::vector<PictureIndex>& references : {std::vector<PictureIndex>{}, {0}, {0}, {1, 2}, {3}, {}, {5}})
        index.pictures.push_back({{.references = references}});
    DiagnosticLog log;
    log.add(index, std::array{Diagnostic{.unit = 1, .picture = 1}, Diagnostic{Severity::Warning, "", 5, 0, 5}});
    EXPECT_EQ(damagedAncestors(index, log), (std::vector<std::optional<PictureIndex>>{{}, {}, {}, 1, 1, {}, {}}));
}

TEST(Damage, TheTourStartsAtTheCurrentPictureAndGoesRound) {
    DiagnosticLog log;
    log.add({},
            std::array{Diagnostic{.unit = 1, .picture = 1}, Diagnostic{.unit = 4, .picture = 3}, Diagnostic{.unit = 5},
                       Diagnostic{Severity::Warning, "", 6}, Diagnostic{.unit = 9, .picture = 7}});
    FaultTour tour;
    EXPECT_EQ(tour.next({}, 0), nullptr);
    PictureIndex current = 2;
    for (const UnitIndex expected : {4, 5, 9, 1, 4}) {
        const Diagnostic& fault = *tour.next(log, current);
        EXPECT_EQ(fault.unit, expected);
        current = fault.picture.value_or(current);
    }
}

TEST_F(DamageTest, AFileThatShrinksIsNamedAndWhatWasShownStays) {
    const std::filesystem::path path = scratch.write("shrinking.266", test::readFile(kDemoPath));
    open(path);
    std::filesystem::resize_file(path, 10);
    press(Qt::Key_End);
    EXPECT_THAT(labelText("problem"), HasSubstr("has become shorter"));
    EXPECT_EQ(session.picture()->index(), 0U);
    lookAtEverything();
    click(find<QPushButton>("checkAll"), {5, 5});
    session.selectUnit(UnitIndex(session.stream()->index().units.size() - 1));
    press(Qt::Key_Space);
    ASSERT_TRUE(waitFor([this] { return !session.playing(); }));
    EXPECT_THAT(labelText("problem"), HasSubstr("has become shorter"));
}

TEST_F(DamageTest, AFileThatVanishesCanStillBeBrowsed) {
    const std::filesystem::path path = scratch.write("vanishing.266", test::readFile(kDemoPath));
    open(path);
    std::filesystem::remove(path);
    session.selectPicture(4);
    lookAtEverything();
    EXPECT_EQ(session.picture()->decoded()->hash, HashCheck::Matched);
    press(Qt::Key_F5);
    EXPECT_THAT(labelText("problem"), HasSubstr("does not exist"));
    EXPECT_EQ(session.picture()->index(), 4U);
}

TEST_F(DamageTest, TheWindowCanGoWhileEveryKindOfWorkRuns) {
    window->showPanel("diagnostics");
    find<QPushButton>("checkAll").click();
    window->applyToolOptions({{"compare", pathText(kDemoPath)}, {"find", "w >= 8"}});
    session.setPlaying(true);
    ASSERT_TRUE(session.activity().busy());
    window->close();
    window.reset();
    settle();
    EXPECT_FALSE(session.playing());
}

TEST(SyntaxBrowser, ListsAnOverlongTreeUpToItsLimitAndSaysSo) {
    static constexpr Element kElement{"flag", ""};
    SyntaxBrowser browser("tree", 10, [](SyntaxRow) {});
    const auto* notice = browser.findChild<QLabel*>("treeLimit");
    for (const std::size_t rows : {500'001, 500'000}) {
        browser.model().showHeaders(std::vector<SyntaxRecord>(rows, {&kElement}));
        EXPECT_EQ(browser.model().rowCount({}), 500'000);
        EXPECT_EQ(notice->isHidden(), rows == 500'000);
    }
    EXPECT_THAT(notice->text().toStdString(), HasSubstr("first 500,000 rows"));
}

} // namespace

} // namespace codeclens::ui
