#include "tests/ui/window_test.h"
#include "ui/panels/probability_plot.h"
#include "ui/panels/syntax_model.h"

#include <QFileDialog>
#include <QMenu>
#include <QMimeData>
#include <QTableView>
#include <QTreeView>

#include <bit>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

bool dropOn(QWidget& target, const QUrl& url) {
    QMimeData data;
    data.setUrls({url});
    QDragEnterEvent enter({700, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&target, &enter);
    if (!enter.isAccepted())
        return false;
    QDropEvent drop({700, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&target, &drop);
    return true;
}

TEST_F(WindowTest, ADroppedFileNeedNotHaveANameInUtf8) {
    const std::filesystem::path path = scratch.write("caf\xE9.266", test::readFile(kDemoPath));
    ASSERT_TRUE(dropOn(*window, QUrl::fromEncoded("file://" + QByteArray(scratch.path().c_str()) + "/caf%E9.266")));
    settle();
    ASSERT_TRUE(session.stream()) << session.failure().toStdString();
    EXPECT_EQ(toPath(window->recentFiles().value(0)), path);
}

TEST_F(DemoTest, ShowsPictureBlockTreeAndGraphWithoutAClick) {
    ASSERT_NE(session.picture()->decoded(), nullptr);
    ASSERT_NE(selection().block, kNoRecord);
    ASSERT_EQ(view().display().overlays.size(), 1U);
    EXPECT_EQ(view().display().overlays[0]->name, "blocks");
    const auto& tree = find<QTreeView>("ctuTree");
    EXPECT_TRUE(tree.isVisible());
    EXPECT_EQ(tree.currentIndex().data().toString(), "coding_unit");
    EXPECT_TRUE(tree.viewport()->rect().intersects(tree.visualRect(tree.currentIndex())));
    EXPECT_TRUE(find<ProbabilityPlot>("probabilityPlot").isVisible());
    EXPECT_GT(find<ProbabilityPlot>("probabilityPlot").bins().size(), 200U);
    EXPECT_FALSE(find<QLabel>("problem").isVisible());
    EXPECT_EQ(window->size(), QSize(1440, 900));
}

TEST_F(WindowTest, OpensADroppedFileButNoAddress) {
    EXPECT_FALSE(dropOn(*window, QUrl("about:blank")));
    EXPECT_TRUE(dropOn(*window, QUrl::fromLocalFile(pathText(kDemoPath))));
    settle();
    EXPECT_EQ(window->windowTitle(), "demo.266 – CodecLens");
    EXPECT_TRUE(session.picture());
}

TEST_F(WindowTest, OpensThroughTheDialog) {
    press(Qt::Key_O, Qt::ControlModifier);
    auto* dialog = window->findChild<QFileDialog*>();
    ASSERT_NE(dialog, nullptr);
    auto* name = dialog->findChild<QWidget*>("fileNameEdit");
    QTest::keyClicks(name, pathText(kDemoPath));
    QTest::keyClick(name, Qt::Key_Return);
    settle();
    EXPECT_TRUE(session.picture());
}

TEST_F(WindowTest, RecentFilesKeepTheirNamesAsTextAndReopen) {
    const auto odd = scratch.write("<b>R&D [*].266", test::readFile(kDemoPath));
    open(odd);
    EXPECT_EQ(window->windowHandle()->title(), "<b>R&D [*].266 – CodecLens");
    open(kDemoPath);
    auto& menu = find<QMenu>("recentFiles");
    menu.popup({});
    ASSERT_EQ(menu.actions().size(), 2);
    EXPECT_THAT(menu.actions()[1]->text().toStdString(), testing::EndsWith("<b>R&&D [*].266"));
    click(menu, menu.actionGeometry(menu.actions()[1]).center());
    EXPECT_EQ(session.stream()->path(), odd);
}

TEST_F(DemoTest, AFileThatIsNoVideoGetsASentenceAndLeavesTheStreamOpen) {
    open(scratch.write("<i>notes.txt", "Dear reader, this is no video.\n"));
    const auto& problem = find<QLabel>("problem");
    EXPECT_TRUE(problem.isVisible());
    EXPECT_EQ(problem.textFormat(), Qt::PlainText);
    EXPECT_THAT(labelText("problem"), HasSubstr("<i>notes.txt"));
    EXPECT_EQ(session.stream()->path(), kDemoPath);
    press(Qt::Key_Right);
    EXPECT_FALSE(problem.isVisible());
}

TEST_F(DemoTest, ATruncatedStreamKeepsWhatWasParsedAndLeadsToThePlace) {
    const UnitIndex slice = events().ctus.front().unit;
    const UnitEntry unit = session.stream()->index().units[slice];
    const std::size_t allBlocks = events().blocks.size();
    open(scratch.write("cut.266", test::readFile(kDemoPath).substr(0, unit.offset + unit.size / 2)));
    ASSERT_TRUE(session.picture());
    EXPECT_GT(events().blocks.size(), allBlocks / 8);
    EXPECT_LT(events().blocks.size(), allBlocks);
    EXPECT_THAT(labelText("problem"), HasSubstr("damaged"));
    ASSERT_FALSE(events().concealed.empty());
    QTest::mouseMove(window->windowHandle(), view().mapTo(window.get(), pixelOf(events().concealed.back().centre())));
    EXPECT_THAT(labelText("readout"), HasSubstr("concealed"));
    click(view(), pixelOf(events().concealed.back().centre()));

    session.selectUnit(0);
    press(Qt::Key_6, Qt::ControlModifier);
    auto& list = find<QTableView>("diagnosticList");
    ASSERT_GT(list.model()->rowCount(), 0);
    clickRow(list, list.model()->index(list.model()->rowCount() - 1, 0));
    EXPECT_EQ(selection().unit, slice);
}

TEST_F(DemoTest, AStreamWithoutPicturesStillShowsItsHeaders) {
    const std::uint64_t secondUnit = session.stream()->index().units[1].offset;
    open(scratch.write("headers.266", test::readFile(kDemoPath).substr(0, secondUnit + 4)));
    EXPECT_FALSE(session.picture());
    EXPECT_TRUE(find<QLabel>("problem").isVisible());
    EXPECT_GT(find<QTreeView>("headerTree").model()->rowCount(), 0);
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Space, Qt::Key_Z, Qt::Key_End})
        press(key);
    EXPECT_FALSE(session.playing());
}

TEST_F(DemoTest, AnUndecodablePictureIsExplainedAndKeepsItsHeaders) {
    // Ends the first unit anew from its last flag: an extension, the range extension, and extended precision.
    const UnitEntry sps = session.stream()->index().units[0];
    std::string bytes = test::readFile(kDemoPath);
    const std::size_t end = sps.offset + sps.size;
    const std::uint32_t tail = std::uint8_t(bytes[end - 2]) << 24 | std::uint8_t(bytes[end - 1]) << 16;
    const std::uint32_t extended = tail | 0b11'0000000'10000'1U << (std::countr_zero(tail) - 13);
    std::string ending{char(extended >> 24), char(extended >> 16), char(extended >> 8), char(extended)};
    ending.erase(ending.find_last_not_of('\0') + 1);
    open(scratch.write("extended.266", bytes.replace(end - 2, 2, ending)));
    ASSERT_FALSE(session.picture()->summary().decodable);
    EXPECT_THAT(labelText("problem"), testing::ContainsRegex("cannot be decoded: .*extension"));
    EXPECT_GT(find<QTreeView>("headerTree").model()->rowCount(), 0);
    click(view(), view().rect().center());
    for (const Qt::Key key : {Qt::Key_Q, Qt::Key_S, Qt::Key_Z, Qt::Key_Right})
        press(key);
    EXPECT_EQ(session.picture()->index(), 1U);
}

TEST_F(DemoTest, ClosingDuringWorkIsSafe) {
    QTest::keyClick(window->windowHandle(), Qt::Key_End);
    ASSERT_TRUE(session.decoding());
    window->close();
    EXPECT_FALSE(session.decoding());
    window.reset();
    settle();
}

TEST_F(DemoTest, CancellingLeavesTheParsedPicture) {
    QTest::keyClick(window->windowHandle(), Qt::Key_End);
    press(Qt::Key_Escape);
    EXPECT_EQ(session.picture()->index(), session.stream()->index().pictures.size() - 1);
    EXPECT_EQ(session.picture()->decoded(), nullptr);
    EXPECT_FALSE(events().bins.empty());
    EXPECT_THAT(labelText("problem"), HasSubstr("cancelled"));
    const RecordIndex block = selection().block;
    press(Qt::Key_End);
    EXPECT_NE(session.picture()->decoded(), nullptr);
    EXPECT_EQ(selection().block, block);
}

TEST_F(DemoTest, PreferencesSurviveARestart) {
    press(Qt::Key_N);
    press(Qt::Key_O);
    press(Qt::Key_D, Qt::ControlModifier);
    const QString file = pathText(scratch.path() / "settings.ini");
    {
        QSettings settings(file, QSettings::IniFormat);
        savePreferences(window->preferences(), settings);
    }
    const Preferences loaded = loadPreferences(QSettings(file, QSettings::IniFormat));
    EXPECT_EQ(loaded.theme, ThemeKind::Light);
    Session another;
    const Preferences restored = MainWindow(another, registry, loaded).preferences();
    EXPECT_TRUE(restored.overlays.isEmpty());
    EXPECT_TRUE(restored.outputOrder);
    EXPECT_THAT(restored.recentFiles, testing::ElementsAre(pathText(kDemoPath)));
}

TEST(Preferences, ALaterFormatIsNeitherReadNorOverwritten) {
    const test::ScratchFolder folder;
    QSettings settings(pathText(folder.write("s.ini", "[General]\nformatVersion=2\ntheme=light\n")),
                       QSettings::IniFormat);
    EXPECT_EQ(loadPreferences(settings).theme, ThemeKind::Dark);
    savePreferences({}, settings);
    EXPECT_EQ(settings.value("theme").toString(), "light");
}

} // namespace

} // namespace codeclens::ui
