#include "analyzer/picture_cache.h"
#include "tests/ui/window_test.h"
#include "ui/timeline/timeline.h"
#include "ui/window/command_line.h"
#include "ui/window/prefetcher.h"

#include <QInputDialog>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

/// The sample six times over, and zeros that make the file large enough to be opened in steps.
class LargeFileTest : public WindowTest {
protected:
    static constexpr std::size_t kPictures = 6 * 33;

    /// `act` runs once the head's first picture is there, which is before the whole stream can be.
    void openAndAct(const std::function<void()>& act) {
        std::string content;
        for (int i = 0; i < 6; ++i)
            content += test::readFile(kDemoPath);
        const std::filesystem::path path = scratch.write("long.266", content);
        std::filesystem::resize_file(path, 17 << 20);
        const QObject context;
        bool acted = false;
        QObject::connect(&session, &Session::stateChanged, &context, [&] {
            if (session.picture() && !std::exchange(acted, true))
                act();
        });
        window->openFile(pathText(path));
        settle();
        ASSERT_TRUE(acted);
    }
};

TEST_F(LargeFileTest, ShowsTheHeadFirstAndKeepsTheViewWhenTheRestArrives) {
    Selection chosen;
    Viewport zoomed;
    QRectF bar;
    auto& timeline = find<Timeline>("timeline");
    openAndAct([&] {
        EXPECT_FALSE(session.stream()->complete());
        EXPECT_NE(session.picture()->decoded(), nullptr);
        EXPECT_THAT(labelText("readout"), HasSubstr("the first "));
        EXPECT_THAT(session.activity().current()->label().toStdString(), HasSubstr("long.266"));
        session.selectSample({100, 60});
        view().zoomToSelection();
        turnWheel(*timeline.viewport(), {300, 40}, 1);
        chosen = selection();
        zoomed = view().viewport();
        bar = timeline.columnOf(20);
    });
    EXPECT_TRUE(session.stream()->complete());
    EXPECT_EQ(find<QSpinBox>("pictureChooser").maximum(), kPictures - 1);
    EXPECT_THAT(labelText("readout"), HasSubstr("· 198 pictures"));
    EXPECT_EQ(&session.picture()->entry(), session.stream()->index().pictures.data());
    EXPECT_EQ(selection().block, chosen.block);
    EXPECT_EQ(view().viewport().zoom, zoomed.zoom);
    EXPECT_EQ(timeline.columnOf(20).x(), bar.x());
    EXPECT_EQ(timeline.columnOf(20).width(), 32);
    press(Qt::Key_End);
    EXPECT_EQ(session.picture()->index(), kPictures - 1);
}

TEST_F(LargeFileTest, APictureThatWasAskedForMeanwhileStillArrives) {
    bool arrived = false;
    openAndAct([&] { session.selectPicture(3, [&] { arrived = true; }); });
    EXPECT_TRUE(arrived);
    EXPECT_EQ(&session.picture()->entry(), &session.stream()->index().pictures[3]);
    EXPECT_EQ(session.picture()->decoded()->hash, HashCheck::Matched);
}

TEST_F(LargeFileTest, CancellingLeavesTheHeadAndSaysSo) {
    openAndAct([&] { session.activity().cancelAll(); });
    EXPECT_LT(session.stream()->index().pictures.size(), kPictures);
    EXPECT_THAT(labelText("problem"), HasSubstr("Only the start of the file"));
    press(Qt::Key_F5);
    EXPECT_EQ(session.stream()->index().pictures.size(), kPictures);
    EXPECT_EQ(labelText("problem"), "");
}

TEST_F(LargeFileTest, ClosingWhileItOpensIsSafe) {
    openAndAct([&] { window->close(); });
    window.reset();
    settle();
    EXPECT_FALSE(session.stream()->complete());
}

TEST_F(DemoTest, TheNeighboursInTheTimelinesOrderAreDecodedUnseen) {
    const auto rest = [this] { return waitFor([this] { return !window->prefetcher().busy(); }); };
    const std::vector<PictureIndex>& order = session.stream()->index().outputOrder;
    ASSERT_TRUE(rest());
    EXPECT_TRUE(session.store()->has(1, Detail::Bins));
    EXPECT_FALSE(session.store()->has(2, Detail::Bins));
    press(Qt::Key_O);
    session.selectPicture(order[2]);
    settle();
    ASSERT_TRUE(rest());
    EXPECT_TRUE(session.store()->has(order[1], Detail::Bins));
    EXPECT_TRUE(session.store()->has(order[3], Detail::Bins));
    EXPECT_EQ(session.picture()->index(), order[2]);
}

TEST_F(DemoTest, TheCacheSizeIsSetInADialogHoldsAndIsSaved) {
    constexpr std::size_t kBudget = 16 << 20;
    for (int step = 0; step < 33 && PictureCache::sharedBytes() <= kBudget; ++step)
        press(Qt::Key_Right);
    ASSERT_GT(PictureCache::sharedBytes(), kBudget);
    press(Qt::Key_F, Qt::AltModifier);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_S);
    auto* dialog = window->findChild<QInputDialog*>();
    ASSERT_NE(dialog, nullptr);
    EXPECT_EQ(dialog->intValue(), 1024);
    auto* field = dialog->findChild<QSpinBox*>();
    field->selectAll();
    QTest::keyClicks(field, "16");
    QTest::keyClick(field, Qt::Key_Return);
    EXPECT_LE(PictureCache::sharedBytes(), kBudget);

    QSettings settings(pathText(scratch.path() / "settings.ini"), QSettings::IniFormat);
    EXPECT_EQ(loadPreferences(settings).cache.mebibytes, 1024);
    savePreferences(window->preferences(), settings);
    EXPECT_EQ(loadPreferences(settings).cache.mebibytes, 16);
    settings.setValue("cacheMiB", "lots");
    EXPECT_EQ(loadPreferences(settings).cache.mebibytes, 1024);
}

TEST(CommandLine, TakesACacheSize) {
    const Registry registry = builtInRegistry();
    const auto sizeOf = [&](const char* text) {
        return parseCommandLine({"codeclens", "--cache", text}, registry).cache.value().mebibytes;
    };
    EXPECT_EQ(sizeOf("300"), 300);
    EXPECT_EQ(sizeOf("512m"), 512);
    EXPECT_EQ(sizeOf("1.5 GiB"), 1536);
    EXPECT_EQ(sizeOf("2GB"), 2048);
    for (const char* wrong : {"", "0", "15", "-1G", "1T", "2000G", "G", "1,5G", "1073741824"})
        EXPECT_THROW(sizeOf(wrong), UsageError) << wrong;
}

} // namespace

} // namespace codeclens::ui
