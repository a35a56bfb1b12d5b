#include "tests/ui/window_test.h"
#include "ui/api/legend_bar.h"
#include "ui/picture/colour_conversion.h"

#include <QTextBrowser>

namespace codeclens::ui {

namespace {

TEST_F(DemoTest, AClickSelectsTheBlockUnderThePointer) {
    for (const std::size_t wanted : {std::size_t{0}, events().blocks.size() / 2, events().blocks.size() - 1}) {
        const BlockRecord& block = events().blocks[wanted];
        click(view(), pixelOf(block.area.centre()), inTree(block, Tree::Luma) ? Qt::NoModifier : Qt::ShiftModifier);
        EXPECT_EQ(selection().block, wanted);
        EXPECT_EQ(selection().syntax, block.syntax);
        EXPECT_EQ(selection().unit, events().ctus[block.ctu].unit);
        EXPECT_TRUE(events().splits.at(selection().split).area.contains(block.area));
        EXPECT_TRUE(find<QTextBrowser>("blockInspector").toPlainText().contains(areaText(block.area)));
    }
}

TEST_F(DemoTest, ShiftAndArrowWalksToTheNeighbour) {
    click(view(), pixelOf({2, 2}));
    const Rect first = selection().area;
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_EQ(selection().area.x, first.right());
    EXPECT_EQ(session.picture()->index(), 0U);
}

TEST_F(DemoTest, TheWheelZoomsAboutThePointerDownToSamples) {
    const Point sample{100, 60};
    const QPoint pixel = pixelOf(sample);
    turnWheel(view(), pixel, 12);
    EXPECT_GE(view().viewport().zoom, PicturePainter::kSampleValueZoom);
    EXPECT_EQ(view().viewport().sampleAt(pixel), sample);

    QTest::mouseMove(window->windowHandle(), view().mapTo(window.get(), pixel));
    const Frame& frame = session.picture()->decoded()->frame;
    EXPECT_THAT(labelText("readout"),
                testing::StartsWith("100, 60 · Y " + std::to_string(frame.plane(Luma).at(100, 60)) + "  Cb " +
                                    std::to_string(frame.plane(Cb).at(50, 30))));
    press(Qt::Key_N);
    const QImage cell =
        view().grab(view().viewport().map(Rect{100, 60, 1, 1}).toRect().adjusted(4, 4, -4, -4)).toImage();
    const PictureSummary& summary = session.picture()->summary();
    const QImage whole = colourImage(frame, colourSpaceOf(summary.sequence->colour, summary.format.size));
    EXPECT_EQ(cell.pixel(0, 0), whole.pixel(100, 60));
    QImage blank = cell;
    blank.fill(cell.pixel(0, 0));
    EXPECT_NE(cell, blank) << "no value is printed";
}

TEST_F(DemoTest, DraggingPansWithoutSelecting) {
    const Viewport fitted = view().viewport();
    press(Qt::Key_Plus);
    press(Qt::Key_Plus);
    const Viewport before = view().viewport();
    const RecordIndex block = selection().block;
    QTest::mousePress(&view(), Qt::LeftButton, {}, {200, 200});
    QTest::mouseMove(&view(), {170, 180});
    QTest::mouseRelease(&view(), Qt::LeftButton, {}, {170, 180});
    EXPECT_EQ(view().viewport().origin, before.origin - QPointF(30, 20));
    EXPECT_EQ(selection().block, block);
    press(Qt::Key_F);
    EXPECT_EQ(view().viewport().zoom, fitted.zoom);
}

TEST_F(DemoTest, SamplesStayInPlaceWhereverTheViewIsDragged) {
    press(Qt::Key_N);
    press(Qt::Key_2);
    session.selectSample({0, 0});
    turnWheel(view(), pixelOf({320, 180}), 6);
    const Frame& frame = session.picture()->decoded()->frame;
    for (const QPoint stride : {QPoint(15, 0), QPoint(-150, 90), QPoint(170, -140)}) {
        QTest::mousePress(&view(), Qt::LeftButton, {}, {200, 200});
        QTest::mouseMove(&view(), QPoint(200, 200) + stride);
        QTest::mouseRelease(&view(), Qt::LeftButton, {}, QPoint(200, 200) + stride);
        const QImage image = view().grab().toImage();
        for (const QPoint pixel : {QPoint(12, 12), view().rect().bottomRight() - QPoint(12, 12)}) {
            const Point sample = view().viewport().sampleAt(pixel);
            EXPECT_EQ(qGreen(image.pixel(pixelOf(sample))),
                      frame.plane(Luma).at(sample.x, sample.y) >> (frame.format().bitDepth - 8));
        }
    }
}

TEST_F(DemoTest, APlaneIsShownInGrey) {
    press(Qt::Key_N);
    press(Qt::Key_4);
    turnWheel(view(), pixelOf({101, 61}), 6);
    const int value =
        session.picture()->decoded()->frame.plane(Cr).at(50, 30) >> (session.picture()->summary().format.bitDepth - 8);
    EXPECT_EQ(view().grab().toImage().pixel(pixelOf({101, 61})), qRgb(value, value, value));
}

TEST_F(DemoTest, EveryOverlayHasAKeyALegendAndPaintsWhereThePictureUsesIt) {
    for (const Overlay& overlay : registry.overlays()) {
        SCOPED_TRACE(overlay.name.toStdString());
        if (overlay.appliesTo && !overlay.appliesTo(session.picture()->codec()))
            continue;
        EXPECT_THAT(kLensNames, testing::Not(testing::Contains(overlay.name.toStdString())));
        press(Qt::Key_N);
        const QImage plain = view().grab().toImage();
        const QKeyCombination key = QKeySequence(overlay.key)[0];
        press(key.key(), key.keyboardModifiers());
        ASSERT_THAT(view().display().overlays, testing::ElementsAre(&overlay));
        const LegendBar::Group& legend = find<LegendBar>("legend").groups().front();
        EXPECT_EQ(legend.title, overlay.title);
        const bool unused = legend.legend.at(0).mark == LegendEntry::Mark::None;
        EXPECT_EQ(view().grab().toImage() == plain, unused);
    }
}

TEST_F(DemoTest, EachLoopFilterHasAnOverlayOfItsOwn) {
    for (const Term& filter : session.picture()->codec().filters) {
        window->setOverlays({toQString(filter.name)});
        EXPECT_EQ(view().display().overlays.at(0)->meaning, toQString(filter.meaning));
    }
}

TEST_F(DemoTest, BlockEdgesLieOnTheBlocks) {
    press(Qt::Key_N);
    press(Qt::Key_Z);
    const QImage plain = view().grab().toImage();
    press(Qt::Key_B);
    const QImage lined = view().grab().toImage();
    int seen = 0;
    for (const BlockRecord& block : events().blocks) {
        const QPoint centre = pixelOf(block.area.centre());
        const QPoint onTop(centre.x(), view().viewport().map(block.area.origin()).toPoint().y());
        if (!inTree(block, Tree::Luma) || !view().rect().contains(centre) || !view().rect().contains(onTop))
            continue;
        EXPECT_EQ(lined.pixel(centre), plain.pixel(centre));
        seen += lined.pixel(onTop) != plain.pixel(onTop) ? 1 : 0;
    }
    EXPECT_GT(seen, 0);
}

TEST(Registry, AnAddedOverlayAndPanelAppearInTheWindow) {
    Registry registry = builtInRegistry();
    EXPECT_FALSE(registry.add(Overlay{.name = "blocks"}));
    EXPECT_TRUE(registry.add(Overlay{.name = "splits", .title = "Splits", .paint = [](Canvas&) {}}));
    QWidget* panel = nullptr;
    EXPECT_TRUE(
        registry.add(Panel{"splits", "Splits", Panel::Side::Right, [&](Session&) { return panel = new QWidget; }}));
    Session session;
    MainWindow window(session, registry, {});
    window.show();
    window.setOverlays({"splits"});
    window.showPanel("splits");
    QApplication::processEvents();
    EXPECT_EQ(window.pictureView().display().overlays.at(0)->name, "splits");
    EXPECT_GT(panel->visibleRegion().boundingRect().height(), 600);
}

} // namespace

} // namespace codeclens::ui
