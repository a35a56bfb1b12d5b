#include "tests/ui/window_test.h"
#include "ui/timeline/timeline.h"

#include <QScrollBar>

namespace codeclens::ui {

namespace {

TEST_F(DemoTest, KeysClicksAndNumbersChooseThePicture) {
    const auto last = PictureIndex(session.stream()->index().pictures.size() - 1);
    click(view(), pixelOf({320, 180}));
    press(Qt::Key_Left);
    EXPECT_EQ(session.picture()->index(), 0U);
    press(Qt::Key_Right);
    EXPECT_EQ(session.picture()->index(), 1U);
    EXPECT_EQ(selection().position, (Point{216, 120})) << "the centre of 640x360 stays the centre of 432x240";
    press(Qt::Key_End);
    press(Qt::Key_Period);
    EXPECT_EQ(session.picture()->index(), last);

    auto& timeline = find<Timeline>("timeline");
    click(*timeline.viewport(), timeline.columnOf(3).center().toPoint());
    EXPECT_THAT(labelText("caption"), testing::StartsWith("Picture 3 "));
    press(Qt::Key_G, Qt::ControlModifier);
    type("2");
    press(Qt::Key_Return);
    EXPECT_EQ(session.picture()->index(), 2U);
}

TEST_F(DemoTest, QuickStepsEndAtTheLastOne) {
    for (int i = 0; i < 5; ++i)
        QTest::keyClick(window->windowHandle(), Qt::Key_Right);
    settle();
    EXPECT_EQ(session.picture()->index(), 5U);
    EXPECT_NE(session.picture()->decoded(), nullptr);
}

TEST_F(DemoTest, PlayingShowsEveryPictureInOutputOrderWithoutBins) {
    std::vector<PictureIndex> played{0};
    const QObject context;
    QObject::connect(&session, &Session::pictureChanged, &context, [&] {
        if (session.picture()->index() == played.back())
            return;
        played.push_back(session.picture()->index());
        // The first picture's neighbour has been decoded ahead, for a step.
        EXPECT_TRUE(!session.picture()->hasBins() || played.back() == 1) << played.back();
    });
    QTest::keyClick(window->windowHandle(), Qt::Key_Space);
    ASSERT_TRUE(session.playing());
    ASSERT_TRUE(waitFor([&] { return !session.playing(); }));
    settle();
    EXPECT_EQ(played, session.stream()->index().outputOrder);
    EXPECT_TRUE(session.picture()->hasBins());
    EXPECT_NE(selection().syntax, kNoRecord);
}

StreamIndex indexOfEqualPictures(PictureIndex count) {
    StreamIndex index;
    for (PictureIndex i = 0; i < count; ++i)
        index.pictures.push_back({{.index = i, .type = PictureType::B}, 10, i});
    return index;
}

TEST(TimelineWheel, SmallTurnsAddUp) {
    const StreamIndex index = indexOfEqualPictures(5000);
    const DiagnosticLog diagnostics;
    const auto scrolled = [&](int turns, int angle) {
        Timeline timeline([](PictureIndex) {});
        timeline.resize(800, 90);
        timeline.show();
        timeline.setPictures(index, diagnostics);
        const auto turn = [&](QPoint delta) {
            QWheelEvent event({}, {}, {}, delta, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(timeline.viewport(), &event);
        };
        turn({0, 1200});
        for (int i = 0; i < turns; ++i)
            turn({-angle, 0});
        return timeline.horizontalScrollBar()->value();
    };
    EXPECT_GT(scrolled(10, 120), 10);
    EXPECT_EQ(scrolled(240, 5), scrolled(10, 120));
}

TEST(Timeline, StepsInOutputOrderAndKeepsPicturesThatAreNotOutput) {
    StreamIndex index = indexOfEqualPictures(4);
    index.pictures[1].outputIndex = 2;
    index.pictures[2].outputIndex.reset();
    index.pictures[3].outputIndex = 1;
    const DiagnosticLog log;
    Timeline timeline([](PictureIndex) {});
    timeline.setPictures(index, log);
    timeline.setCurrent(0);
    timeline.setOrder(TimelineOrder::Output);
    EXPECT_THAT((std::array{timeline.pictureAfter(1), timeline.pictureAfter(2), timeline.pictureAfter(3)}),
                testing::ElementsAre(2U, 3U, 1U));
}

TEST(Timeline, OneLargePictureShowsAmongAHundredThousand) {
    StreamIndex index = indexOfEqualPictures(100'000);
    index.pictures[77'777] = {{.index = 77'777, .type = PictureType::I}, 100'000, 77'777};
    const DiagnosticLog log;
    std::optional<PictureIndex> chosen;
    Timeline timeline([&](PictureIndex picture) { chosen = picture; });
    timeline.resize(1000, 100);
    timeline.show();
    timeline.setPictures(index, log);
    timeline.setCurrent(99'999);
    QTest::mouseClick(timeline.viewport(), Qt::LeftButton, {}, timeline.columnOf(99'998).center().toPoint());
    EXPECT_EQ(chosen, 99'998U);

    QWheelEvent out({500, 50}, {}, {}, {0, -120 * 20}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(timeline.viewport(), &out);
    QApplication::processEvents();
    const QImage image = timeline.viewport()->grab().toImage();
    EXPECT_EQ(image.pixelColor(int(timeline.columnOf(77'777).left()), 40), colours::kOrange);
}

} // namespace

} // namespace codeclens::ui
