#include "tests/ui/lenses/lens_test.h"
#include "ui/api/lens_widgets.h"
#include "ui/panels/probability_plot.h"
#include "ui/workbench/tools.h"

#include <QCheckBox>
#include <QComboBox>
#include <QTabBar>
#include <qcustomplot.h>

namespace codeclens::ui {

namespace {

class KeyboardTest : public LensTest {
protected:
    /// The controls of a panel that Tab passes by, on its way around the window.
    QStringList missedByTab(const QWidget& panel) {
        constexpr int kMostStops = 200;
        std::set<const QWidget*> stops;
        for (int i = 0; i < kMostStops && stops.insert(QApplication::focusWidget()).second; ++i) {
            QTest::keyClick(window->windowHandle(), Qt::Key_Tab);
            QApplication::processEvents();
            EXPECT_TRUE(find<QWidget>("focusRing").isVisible())
                << QApplication::focusWidget()->objectName().toStdString();
        }
        QStringList missed;
        for (const QWidget* widget : panel.findChildren<QWidget*>()) {
            const bool control = qobject_cast<const QComboBox*>(widget) ||
                                 (qobject_cast<const QAbstractItemView*>(widget) && !widget->inherits("QHeaderView")) ||
                                 widget->inherits("QPushButton") || dynamic_cast<const Drawing*>(widget) ||
                                 widget->inherits("QCheckBox") ||
                                 (widget->inherits("QLineEdit") && !widget->focusProxy());
            if (control && widget->isVisible() && widget->isEnabled() && !stops.contains(widget))
                missed.append(widget->metaObject()->className() + (' ' + widget->objectName()));
        }
        return missed;
    }
};

TEST_F(KeyboardTest, TabReachesEveryControlOfEveryPanelAndNoneOutOfSight) {
    showPicture(2);
    QStringList names = registry.panelNames();
    for (const Tool& tool : workbenchTools())
        names.append(tool.name);
    for (const QString& name : names) {
        window->showPanel(name);
        settle();
        EXPECT_THAT(missedByTab(*window->panel(name)), testing::IsEmpty()) << name.toStdString();
    }
}

TEST_F(KeyboardTest, SpaceWorksTheControlThatTabHasMarkedAndPlaysAfterAClick) {
    press(Qt::Key_Y, Qt::ControlModifier | Qt::ShiftModifier);
    auto& box = find<QCheckBox>("replayByBlock");
    for (int i = 0; i < 20 && !box.hasFocus(); ++i)
        press(Qt::Key_Tab);
    const QPoint corner = box.mapTo(window.get(), QPoint());
    EXPECT_EQ(window->grab().toImage().pixelColor(corner), theme().accent);
    press(Qt::Key_Space);
    EXPECT_TRUE(box.isChecked());
    EXPECT_EQ(session.picture()->index(), 0U);

    click(box, {8, box.height() / 2});
    EXPECT_NE(window->grab().toImage().pixelColor(corner), theme().accent);
    QTest::keyClick(window->windowHandle(), Qt::Key_Space);
    EXPECT_TRUE(session.playing());
    EXPECT_FALSE(box.isChecked());
}

TEST_F(KeyboardTest, TabGoesThroughALensAsItIsLaidOut) {
    press(Qt::Key_3, Qt::ControlModifier | Qt::AltModifier);
    const QWidget& lens = *window->panel("entropy");
    std::vector<const QWidget*> stops;
    for (press(Qt::Key_Tab); lens.isAncestorOf(QApplication::focusWidget()); press(Qt::Key_Tab))
        stops.push_back(QApplication::focusWidget());
    ASSERT_GE(stops.size(), 5U);
    EXPECT_EQ(stops[1], lens.findChild<QTabBar*>());
    EXPECT_EQ(stops[3], &find<QWidget>("entropyMap"));
    press(Qt::Key_Backtab, Qt::ShiftModifier);
    EXPECT_EQ(QApplication::focusWidget(), stops.back());
}

TEST_F(KeyboardTest, ArrowsGoFromItemToItemOfADrawingAndEnterClicks) {
    window->showPanel("entropy");
    settle();
    find<QWidget>("entropyMap").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    press(Qt::Key_Return);
    const Rect first = events().ctus.at(selection().ctu).area;
    press(Qt::Key_Right);
    press(Qt::Key_Up);
    press(Qt::Key_Return);
    EXPECT_EQ(events().ctus.at(selection().ctu).area.origin(), (first.origin() + Point{first.w, -first.w}));
    EXPECT_TRUE(find<QWidget>("keyboardPointer").isVisible());
    press(Qt::Key_Escape);
    EXPECT_EQ(window->findChild<QWidget*>("keyboardPointer"), nullptr);
}

TEST_F(KeyboardTest, APlotZoomsAndChoosesABinByKeys) {
    QCustomPlot& plot = find<ProbabilityPlot>("probabilityPlot").plot();
    const double whole = plot.xAxis->range().size();
    plot.setFocus(Qt::TabFocusReason);
    press(Qt::Key_Right);
    press(Qt::Key_PageUp);
    EXPECT_LT(plot.xAxis->range().size(), 0.6 * whole);
    ASSERT_EQ(selection().bin, kNoRecord);
    press(Qt::Key_Return);
    EXPECT_NE(selection().bin, kNoRecord);
}

TEST_F(KeyboardTest, EnterStartsALessonAndGoesOnInIt) {
    press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    press(Qt::Key_Return);
    EXPECT_TRUE(find<QWidget>("lessonNext").hasFocus());
    EXPECT_TRUE(find<QWidget>("focusRing").isVisible());
    EXPECT_FALSE(find<QWidget>("lessonBack").isEnabled());
    press(Qt::Key_Return);
    EXPECT_TRUE(find<QWidget>("lessonBack").isEnabled());
}

TEST_F(WindowTest, TheStartPageOpensASampleByKeysAlone) {
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    ASSERT_TRUE(session.stream());
    EXPECT_EQ(session.stream()->path().filename(), "demo.266");
    press(Qt::Key_Right);
    EXPECT_EQ(session.picture()->index(), 1U);
}

} // namespace

} // namespace codeclens::ui
