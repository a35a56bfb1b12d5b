#include "tests/ui/window_test.h"

#include <QAbstractButton>
#include <QSlider>

namespace codeclens::ui {
namespace {

using testing::HasSubstr;

constexpr Qt::KeyboardModifiers kToolKeys = Qt::ControlModifier | Qt::ShiftModifier;
/// In the sample's first picture, a 32x32 block whose one level of 2 is scaled to 80 and gives a residual of 3.
constexpr Point kFlatBlock{200, 100};

class StageTools : public DemoTest {
protected:
    std::string readoutAt(Point sample) {
        QTest::mouseMove(window->windowHandle(), view().mapTo(window.get(), pixelOf(sample) + QPoint(9, 9)));
        QTest::mouseMove(window->windowHandle(), view().mapTo(window.get(), pixelOf(sample)));
        return labelText("readout");
    }

    void clickStage(const QString& title) {
        auto& list = find<QAbstractItemView>("stagesList");
        const QModelIndexList rows = list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, title);
        ASSERT_EQ(rows.size(), 1);
        clickRow(list, rows[0]);
    }

    void clickButton(const QString& name) { click(find<QAbstractButton>(name), {8, 8}); }
    QString firstNumber() { return find<QAbstractItemView>("stagesNumbers").model()->index(0, 0).data().toString(); }
    QString shownTitle() { return view().display().standIn ? view().display().standIn->title : QString(); }

    void apply(const ToolOptions& options) {
        window->applyToolOptions(options);
        settle();
    }
};

TEST_F(StageTools, TheResidualIsShownWithItsSignedNumbers) {
    click(view(), pixelOf(kFlatBlock));
    press(Qt::Key_N);
    press(Qt::Key_T, kToolKeys);
    EXPECT_EQ(shownTitle(), QString());
    EXPECT_EQ(firstNumber(), QString("2"));
    find<QWidget>("stagesSheets").setFocus();
    press(Qt::Key_Right);
    EXPECT_EQ(firstNumber(), QString("80"));

    clickStage("Residual");
    EXPECT_EQ(firstNumber(), QString("3"));
    session.selectSample(kFlatBlock);
    view().zoomToSelection();
    EXPECT_THAT(readoutAt(kFlatBlock), testing::StartsWith("200, 100 · Residual (mapped luma): Y +3  Cb "));
    EXPECT_THAT(labelText("readout"), HasSubstr(" · 32×32 intra"));
    press(Qt::Key_2);
    const QColor positive = view().grab().toImage().pixelColor(pixelOf(kFlatBlock));
    EXPECT_GT(positive.red(), positive.blue() + 20);

    press(Qt::Key_W, Qt::ControlModifier);
    EXPECT_EQ(shownTitle(), QString());
    EXPECT_THAT(view().display().overlays, testing::IsEmpty());
    EXPECT_TRUE(window->toolOptions().value("stage").isEmpty());
}

TEST_F(StageTools, AFiltersChangeFollowsThePicturesEvenBehindAnotherTab) {
    press(Qt::Key_T, kToolKeys);
    clickStage("After deblocking");
    clickButton("stagesChange");
    EXPECT_EQ(window->toolOptions().value("stage"), QString("deblocking-change"));
    window->showPanel("syntax");
    const QString title = shownTitle();
    EXPECT_TRUE(title.startsWith("Change by "));
    session.selectPicture(2);
    settle();
    EXPECT_EQ(shownTitle(), title);
    EXPECT_TRUE(standInFor(view().display(), *session.picture()));
}

TEST_F(StageTools, TheySurvivePlaybackAndOtherStreams) {
    for (const ToolOptions& options : {ToolOptions{{"stage", "prediction"}}, ToolOptions{{"replay", "residuals"}}}) {
        apply(options);
        session.setPlaying(true);
        EXPECT_EQ(shownTitle(), QString());
        session.setPlaying(false);
        settle();
        EXPECT_TRUE(standInFor(view().display(), *session.picture()));

        open(CODECLENS_SOURCE_DIR "/tests/streams/vvc/weighted_400.266");
        EXPECT_TRUE(standInFor(view().display(), *session.picture()));
        const std::string whole = test::readFile(CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3");
        open(scratch.write("cut.avs3", whole.substr(0, 2500)));
        ASSERT_FALSE(events().concealed.empty());
        session.selectSample({0, 0});
        EXPECT_TRUE(standInFor(view().display(), *session.picture()));
        session.selectSample(events().concealed.back().centre());
        window->grab();
        open(kDemoPath);
    }
}

TEST_F(StageTools, WrongOptionsAreExplained) {
    apply({{"stage", "soa"}});
    EXPECT_THAT(session.failure().toStdString(), HasSubstr("it has prediction, residual"));
    apply({{"replay", "-1"}});
    EXPECT_THAT(session.failure().toStdString(), HasSubstr("--replay takes"));
}

TEST_F(StageTools, AReplayStepsFromSplitsToTheFinalSamples) {
    click(view(), pixelOf(kFlatBlock));
    const CtuRecord ctu = events().ctus[selection().ctu];
    press(Qt::Key_Y, kToolKeys);
    const auto shownLuma = [&] { return view().display().standIn->valueAt(Luma, kFlatBlock); };
    EXPECT_THAT(labelText("replaySentence"), HasSubstr(std::to_string(ctu.blocks.size()) + " blocks"));
    EXPECT_EQ(shownLuma(), 512);
    press(Qt::Key_Right);
    EXPECT_THAT(labelText("replaySentence"), HasSubstr("The 64x64 node at 192, 64 splits"));

    press(Qt::Key_PageDown);
    EXPECT_THAT(labelText("replayHeading"), HasSubstr("step 11 of"));
    clickButton("replay-splits");
    press(Qt::Key_Right);
    EXPECT_EQ(selection().block, ctu.blocks.begin);
    EXPECT_THAT(labelText("replaySentence"), HasSubstr("is intra predicted"));
    clickButton("replay-predictions");
    const int predicted = shownLuma();
    clickButton("replay-residuals");
    EXPECT_EQ(shownLuma(), predicted + 3);

    press(Qt::Key_Return);
    auto& slider = find<QSlider>("replaySlider");
    ASSERT_TRUE(waitFor([&] { return slider.value() == slider.maximum(); }));
    EXPECT_FALSE(find<QAbstractButton>("replayPlay").isChecked());
    EXPECT_EQ(shownLuma(), session.picture()->decoded()->frame.plane(Luma).at(kFlatBlock.x, kFlatBlock.y));

    click(view(), pixelOf({10, 10}));
    EXPECT_THAT(labelText("replayHeading"), HasSubstr("CTU 0 · step 0 of"));
}

TEST_F(StageTools, AStepThatCameAsAnOptionHoldsForTheNextSelection) {
    apply({{"replay", "2"}});
    session.selectSample(kFlatBlock);
    EXPECT_THAT(labelText("replayHeading"), HasSubstr("CTU 13 · step 2 of"));
    apply({{"stage", "final"}});
    EXPECT_EQ(shownTitle(), QString());
}

} // namespace
} // namespace codeclens::ui
