#include "analyzer/frame_bytes.h"
#include "tests/support/encodes.h"
#include "tests/ui/window_test.h"
#include "ui/workbench/comparison/companion_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QTabBar>
#include <QTableView>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

class ComparisonTools : public WindowTest {
protected:
    static constexpr auto kControlShift = Qt::ControlModifier | Qt::ShiftModifier;
    /// Five pictures of 192x128 at 10 bits, decoded in the order 0, 4, 2, 1, 3.
    static inline const std::string kStream = test::kOwnStreams + "vvc/random_access.266";
    static constexpr std::size_t kLumaBytes = 2 * 192 * 128;
    static constexpr std::size_t kFrameBytes = kLumaBytes * 3 / 2;

    /// The pages answer queued, and one piece of their work leads to the next.
    void finish() {
        for (int round = 0; round < 3; ++round)
            settle();
    }

    void push(const QString& name) {
        auto& button = find<QAbstractButton>(name);
        click(button, {8, button.height() / 2});
        finish();
    }

    void chooseInDialog(const std::filesystem::path& path) {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        ASSERT_NE(dialog, nullptr);
        auto* name = dialog->findChild<QWidget*>("fileNameEdit");
        QTest::keyClicks(name, pathText(path));
        QTest::keyClick(name, Qt::Key_Return);
        window->activateWindow(); // As a window manager would.
        finish();
    }

    void pick(const QString& name, const QString& item) {
        auto& box = find<QComboBox>(name);
        QTest::keyClick(&box, Qt::Key_Home);
        for (int step = 0; step < box.findText(item); ++step)
            QTest::keyClick(&box, Qt::Key_Down);
        finish();
        ASSERT_EQ(box.currentText(), item);
    }

    std::string cell(const QString& table, int row, int column) {
        return find<QTableView>(table).model()->index(row, column).data().toString().toStdString();
    }

    /// As a raw file has them.
    static std::string decodedFrames() {
        const std::shared_ptr<const Stream> stream = Stream::open(kStream);
        PictureStore store(stream);
        std::string frames;
        std::vector<std::uint8_t> bytes;
        for (const PictureIndex picture : stream->index().outputOrder) {
            packFrame(store.decode(picture, Detail::None).decoded->frame, {0, 0, 192, 128}, bytes);
            frames.append(bytes.begin(), bytes.end());
        }
        return frames;
    }

    QColor colourAt(Point sample) { return view().grab().toImage().pixelColor(pixelOf(sample)); }
};

TEST_F(ComparisonTools, ANewUserFindsWhereTwoEncodesFirstDiffer) {
    // The second encode has another QP in its last frame, which is coded second.
    const std::string a = test::encodeSource(scratch, "a.265", "--no-info");
    const std::string b = test::encodeSource(scratch, "b.265", "--no-info --zones 2,2,q=40");
    press(Qt::Key_O, Qt::ControlModifier);
    chooseInDialog(a);
    press(Qt::Key_C, kControlShift);
    EXPECT_THAT(labelText("compareNotes"), HasSubstr("Open another encode"));
    press(Qt::Key_Return);
    chooseInDialog(b);

    EXPECT_THAT(labelText("firstDifferenceText"),
                testing::ContainsRegex("A: slice_qp_delta = 4.*B: slice_qp_delta = 14"));
    push("firstDifference");
    EXPECT_EQ(session.picture()->index(), 1U);
    ASSERT_NE(selection().header, kNoRecord);
    EXPECT_EQ(session.headers()[selection().header].element->name, "slice_qp_delta");

    push("firstInSliceData");
    ASSERT_NE(selection().syntax, kNoRecord);
    EXPECT_THAT(labelText("firstInSliceDataText"),
                testing::StartsWith("A: " + std::string(events().syntax[selection().syntax].element->name)));
    EXPECT_EQ(find<CompanionView>("otherStreamView").picture()->summary().qp, 40);

    press(Qt::Key_Home, Qt::ControlModifier);
    finish();
    EXPECT_EQ(labelText("differingState"), "0 differing blocks in this picture");
    press(Qt::Key_F7);
    finish();
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_THAT(labelText("differingState"), testing::StartsWith("1 of "));
}

TEST_F(ComparisonTools, ANewUserFindsAPlantedMismatch) {
    std::string frames = decodedFrames();
    const std::size_t inCb = 4 * kFrameBytes + kLumaBytes + 2 * (50 * 96 + 20);
    const int decoded = std::uint8_t(frames[inCb]) | std::uint8_t(frames[inCb + 1]) << 8;
    frames[inCb] ^= 4;
    frames[kFrameBytes + 2 * (9 * 192 + 150)] ^= 1; // Output earlier, but decoded later.
    press(Qt::Key_O, Qt::ControlModifier);
    chooseInDialog(kStream);
    press(Qt::Key_C, kControlShift);
    auto* tabs = find<QWidget>("compareTabs").findChild<QTabBar*>();
    click(*tabs, tabs->tabRect(1).center());
    push("reconOpen");
    chooseInDialog(scratch.write("recon.yuv", frames));

    EXPECT_EQ(session.picture()->summary().poc, 4);
    EXPECT_TRUE(selection().area.contains(Point{40, 100}));
    EXPECT_EQ(find<QTableView>("mismatchSamples").model()->rowCount(), 1);
    EXPECT_EQ(cell("mismatchSamples", 0, 0), "Cb");
    EXPECT_EQ(cell("mismatchSamples", 0, 3), std::to_string(decoded));
    EXPECT_EQ(cell("mismatchSamples", 0, 4), std::to_string(decoded ^ 4));
    const QColor mark = colourAt({40, 100});
    EXPECT_GT(mark.red(), mark.blue() + 90);

    push("mismatchingNext");
    EXPECT_EQ(session.picture()->summary().poc, 1);
    EXPECT_TRUE(selection().area.contains(Point{150, 9}));
    push("firstMismatch");
    EXPECT_EQ(session.picture()->summary().poc, 4);
}

TEST_F(ComparisonTools, BothSidesShareOneViewAndGoWithTheTool) {
    open(kStream);
    const int wholeWidth = view().width();
    window->applyToolOptions({{"compare", toQString(test::kOwnStreams + "vvc/unfiltered.266")}});
    finish();
    auto& other = find<CompanionView>("otherStreamView");
    EXPECT_NEAR(other.width(), view().width(), 1);
    click(other, pixelOf({100, 60}));
    EXPECT_TRUE(selection().area.contains(Point{100, 60}));
    EXPECT_TRUE(other.selection().area.contains(Point{100, 60}));
    const double zoom = view().viewport().zoom;
    turnWheel(other, pixelOf({100, 60}), 2);
    EXPECT_NEAR(view().viewport().zoom, 2 * zoom, 1e-9);
    EXPECT_EQ(other.viewport().origin, view().viewport().origin);
    press(Qt::Key_Period);
    finish();
    EXPECT_EQ(other.picture()->entry().outputIndex, session.picture()->entry().outputIndex);
    pick("pairScope", "in the whole streams");
    EXPECT_EQ(cell("pairStatistics", 0, 0), "all blocks");

    open(test::kOwnStreams + "vvc/unfiltered.266");
    finish();
    EXPECT_EQ(labelText("firstDifferenceText"), "None: the streams are equal.");
    pick("compareView", "Difference");
    EXPECT_FALSE(other.isVisible());
    window->setOverlays({});
    EXPECT_EQ(colourAt({3, 3}), colourAt({150, 90}));

    pick("compareView", "Side by side");
    press(Qt::Key_W, Qt::ControlModifier);
    finish();
    EXPECT_GT(view().width(), wholeWidth * 3 / 4);
    EXPECT_TRUE(view().display().overlays.empty());
}

TEST_F(ComparisonTools, QualityFollowsTheSelectionAndTheFormat) {
    std::string frames = decodedFrames();
    frames[2 * (9 * 192 + 150)] ^= 64;
    open(kStream);
    press(Qt::Key_Q, kControlShift);
    push("sourceOpen");
    chooseInDialog(scratch.write("source.yuv", frames));
    EXPECT_EQ(find<QLineEdit>("sourceSize").text(), "192x128");
    EXPECT_EQ(find<QComboBox>("sourceDepth").currentText(), "10-bit");
    const auto psnrOver = [](int samples) {
        return QString::number(10 * std::log10(1023.0 * 1023 * samples / (64 * 64)), 'f', 2).toStdString();
    };
    EXPECT_EQ(cell("qualityFigures", 0, 2), psnrOver(5 * 192 * 128));
    EXPECT_EQ(cell("qualityFigures", 1, 2), psnrOver(192 * 128));
    click(view(), pixelOf({150, 9}));
    EXPECT_EQ(cell("qualityFigures", 2, 2), psnrOver(selection().area.area()));
    click(view(), pixelOf({20, 100}));
    EXPECT_EQ(cell("qualityFigures", 2, 2), "∞");
    auto& pictures = find<QTableView>("qualityPictures");
    clickRow(pictures, pictures.model()->index(4, 0));
    EXPECT_EQ(session.picture()->summary().poc, 4);

    auto& size = find<QLineEdit>("sourceSize");
    size.selectAll();
    QTest::keyClicks(&size, "96x64\r");
    finish();
    EXPECT_THAT(labelText("sourceProblem"), HasSubstr("96x64, but the stream's pictures are 192x128"));
    EXPECT_FALSE(pictures.isVisible());
    push("sourceGuess");
    EXPECT_EQ(size.text(), "192x128");
    EXPECT_TRUE(pictures.isVisible());

    open(kDemoPath);
    finish();
    EXPECT_TRUE(find<QLabel>("sourceProblem").isVisible());
    EXPECT_EQ(session.failure(), "");
    window->applyToolOptions({{"source", "absent.yuv"}});
    finish();
    EXPECT_THAT(session.failure().toStdString(), HasSubstr("does not exist"));
}

} // namespace

} // namespace codeclens::ui
