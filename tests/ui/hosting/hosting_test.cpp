#include "tests/ui/window_test.h"
#include "ui/lenses/lens_loader.h"
#include "ui/window/shortcuts.h"
#include "ui/workbench/tools.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QShortcut>
#include <QTabBar>
#include <QTextBrowser>
#include <QToolBar>

namespace codeclens::ui {

namespace {

using testing::IsEmpty;
using testing::UnorderedElementsAre;

class HostingTest : public WindowTest {
protected:
    HostingTest() { loadLenses(pluginFolders(), registry); }

    void callUp(const Tool& tool) {
        if (tool.key.isEmpty())
            window->showPanel(tool.name);
        else
            QTest::keySequence(window.get(), QKeySequence(tool.key));
        settle();
    }

    /// Qt keeps the tabs behind the front one visible, but outside the window.
    bool inSight(const QString& name) {
        const QWidget& panel = *window->panel(name);
        return panel.isVisible() && window->rect().contains({panel.mapTo(window.get(), QPoint()), panel.size()});
    }

    QAbstractButton& closeButtonOf(const Tool& tool) {
        auto* onTitle = find<QDockWidget>(tool.name + "Tool").findChild<QAbstractButton*>("qt_dockwidget_closebutton");
        for (auto* onTab : window->findChildren<QAbstractButton*>(tool.name + "Close")) {
            if (onTab->isVisible())
                return *onTab;
        }
        return *onTitle;
    }
};

TEST_F(HostingTest, EachToolComesToTheFrontAndClosesByMouseOntoWhatItCovered) {
    open(kDemoPath);
    window->showPanel("hex");
    window->showPanel("ibc");
    for (const Tool& tool : workbenchTools()) {
        SCOPED_TRACE(tool.name.toStdString());
        EXPECT_FALSE(inSight(tool.name));
        callUp(tool);
        EXPECT_TRUE(inSight(tool.name));
        for (const QString& name : registry.panelNames() + QStringList{tool.name})
            EXPECT_EQ(window->frontPanels().contains(name), inSight(name)) << name.toStdString();
        EXPECT_EQ(window->size(), QSize(1440, 900));
        for (const auto* tabs : window->findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
            EXPECT_TRUE(!tabs->isVisible() || tabs->sizeHint().width() <= tabs->width());
        QAbstractButton& close = closeButtonOf(tool);
        click(close, close.rect().center());
        EXPECT_THAT(window->openTools(), IsEmpty());
        EXPECT_THAT(window->frontPanels(), UnorderedElementsAre("units", "hex", "ibc"));
    }
}

TEST_F(HostingTest, AToolReplacesTheOtherOnItsSideAndOneKeyClosesAll) {
    open(kDemoPath);
    std::map<std::pair<Panel::Side, bool>, QString> latest;
    for (const Tool& tool : workbenchTools()) {
        callUp(tool);
        latest[{tool.side, isGuide(tool.name)}] = tool.name;
    }
    EXPECT_EQ(window->openTools().size(), latest.size());
    for (const auto& [place, name] : latest)
        EXPECT_TRUE(inSight(name)) << name.toStdString();
    press(Qt::Key_W, Qt::ControlModifier);
    EXPECT_THAT(window->openTools(), IsEmpty());
    EXPECT_THAT(window->frontPanels(), UnorderedElementsAre("units", "syntax", "probability"));
}

TEST_F(HostingTest, AToolThatIsAloneOnItsSideCanBeClosedToo) {
    const Tool& tool = workbenchTools().front();
    callUp(tool);
    for (const QString& name : registry.panelNames())
        find<QDockWidget>(name + "Dock").close();
    settle();
    EXPECT_THAT(window->frontPanels(), UnorderedElementsAre(tool.name));
    QAbstractButton& close = closeButtonOf(tool);
    click(close, close.rect().center());
    EXPECT_THAT(window->openTools(), IsEmpty());
    callUp(tool);
    EXPECT_TRUE(inSight(tool.name));
}

TEST_F(HostingTest, SettingsOfTheFirstFormatOpenWholeAndAreSavedWithoutTheTools) {
    const auto copy = scratch.write("s.ini", test::readFile(CODECLENS_SOURCE_DIR "/tests/ui/hosting/settings_v1.ini"));
    Preferences preferences = loadPreferences(QSettings(pathText(copy), QSettings::IniFormat));
    for (int run = 0; run < 2; ++run) {
        window = std::make_unique<MainWindow>(session, registry, preferences);
        window->show();
        window->resize(1440, 900); // The screen of a test is smaller.
        settle();
        EXPECT_THAT(window->frontPanels(), UnorderedElementsAre("units", "blend", "hex"));
        EXPECT_THAT(window->overlays(), UnorderedElementsAre("qp"));
        for (const QString& name : registry.panelNames())
            EXPECT_FALSE(find<QDockWidget>(name + "Dock").isHidden()) << name.toStdString();
        for (const Tool& tool : workbenchTools()) {
            window->showPanel(tool.name);
            settle();
            EXPECT_TRUE(inSight(tool.name)) << tool.name.toStdString();
        }
        window->close();
        preferences = window->preferences();
    }
}

TEST_F(HostingTest, AFloatingPanelKeepsItsFrameItsKeysAndItsPlace) {
    open(kDemoPath);
    find<QDockWidget>("hexDock").setFloating(true);
    window->activateWindow();
    settle();
    press(Qt::Key_4, Qt::ControlModifier);
    ASSERT_TRUE(waitFor([&] { return QApplication::activeWindow() == &find<QDockWidget>("hexDock"); }));
    EXPECT_TRUE(find<QDockWidget>("hexDock").isAncestorOf(QApplication::focusWidget()));
    session.setPlaying(true);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
    EXPECT_FALSE(session.playing());
    EXPECT_TRUE(waitFor([&] { return view().hasFocus(); }));

    window->close();
    QApplication::closeAllWindows();
    window = std::make_unique<MainWindow>(session, registry, window->preferences());
    window->show();
    settle();
    const auto& hex = find<QDockWidget>("hexDock");
    EXPECT_TRUE(hex.isFloating());
    EXPECT_TRUE(hex.isVisible());
    EXPECT_EQ(hex.titleBarWidget(), nullptr);
}

TEST_F(HostingTest, APluginCannotTakeAKeyThatIsInUse) {
    window.reset();
    registry.add(Overlay{.name = "rival", .title = "Rival", .key = "B", .paint = [](Canvas&) {}});
    SetUp();
    window->setOverlays({});
    press(Qt::Key_B);
    EXPECT_THAT(window->overlays(), UnorderedElementsAre("blocks"));
}

TEST_F(HostingTest, TheToolBarFitsASmallScreenAndFillsUpAgain) {
    const auto& bar = find<QToolBar>("tools");
    const qsizetype all = bar.actions().size();
    window->resize(1024, 768);
    settle();
    ASSERT_EQ(window->width(), 1024);
    for (QAction* action : bar.actions())
        EXPECT_TRUE(bar.widgetForAction(action)->isVisible()) << action->text().toStdString();
    window->resize(1440, 900);
    settle();
    EXPECT_EQ(bar.actions().size(), all);
}

TEST_F(HostingTest, NoKeyIsBoundTwiceAndTheListHasThemAll) {
    open(kDemoPath);
    for (const QString& name : registry.panelNames()) {
        window->showPanel(name);
        settle();
    }
    QList<QKeySequence> bound;
    for (const auto* action : window->findChildren<QAction*>())
        bound += action->shortcuts();
    for (const auto* button : window->findChildren<QAbstractButton*>())
        bound += button->shortcut();
    for (const auto* shortcut : window->findChildren<QShortcut*>())
        bound += shortcut->keys();
    bound.removeAll(QKeySequence());
    ASSERT_GT(bound.size(), 60);
    for (const char* handledAsEvent : {"Esc", "Left", "Right", "Home", "End"})
        bound.append(QKeySequence(handledAsEvent));

    QStringList listed;
    for (const Shortcut& shortcut : shortcutsOf(*window))
        listed += shortcut.keys;
    // Each lens binds F3 and each page of Compare F7, and the one in sight gets it.
    const QStringList shared{"F3", "F7", "Shift+F7"};
    press(Qt::Key_F1);
    const QString shown = find<QTextBrowser>("keyList").toPlainText();
    for (const QKeySequence& key : bound) {
        EXPECT_THAT(listed, testing::Contains(key.toString()));
        EXPECT_TRUE(shown.contains(key.toString()));
        EXPECT_TRUE(bound.count(key) == 1 || shared.contains(key.toString())) << key.toString().toStdString();
    }
}

} // namespace

} // namespace codeclens::ui
