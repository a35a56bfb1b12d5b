#include "ui/window/dock_layout.h"

#include "ui/workbench/host.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLayout>
#include <QMainWindow>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace codeclens::ui {

namespace {

/// By Panel::Side.
constexpr std::array kAreas{Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};

class BlankTitleBar : public QWidget {
public:
    [[nodiscard]] QSize sizeHint() const override { return {0, 0}; }
};

void setTitleBarShown(QDockWidget& dock, bool shown) {
    const QWidget* blank = dock.titleBarWidget();
    if (shown == (blank == nullptr))
        return;
    dock.setTitleBarWidget(shown ? nullptr : new BlankTitleBar);
    delete blank;
}

struct DockTab {
    QTabBar* bar = nullptr; ///< Null for a dock that shares its place with no other.
    int index = 0;
};

// The window makes the tab bars itself, and notes each dock's address in its tab.
DockTab tabOf(const QDockWidget& dock) {
    for (QTabBar* bar : dock.parent()->findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        for (int i = 0; i < bar->count(); ++i) {
            if (bar->isVisible() && bar->tabData(i).value<quintptr>() == reinterpret_cast<quintptr>(&dock))
                return {bar, i};
        }
    }
    return {};
}

bool isInFront(const QDockWidget& dock) {
    const DockTab tab = tabOf(dock);
    return !dock.isHidden() && (!tab.bar || tab.bar->currentIndex() == tab.index);
}

void bringToFront(QDockWidget& dock) {
    dock.raise(); // This chooses the tab too, but not for a dock that is the topmost widget already.
    if (const DockTab tab = tabOf(dock); tab.bar)
        tab.bar->setCurrentIndex(tab.index);
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, QWidget* timeline, const Registry& registry, Session& session)
    : QObject(&window), window_(window) {
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks);
    add("timeline", "Timeline", Qt::TopDockWidgetArea, timeline);
    for (const Panel& panel : registry.panels())
        add(panel.name, panel.title, kAreas[std::size_t(panel.side)], panel.create(session));
    updateTitleBars();
    reset();
}

void DockLayout::add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) {
    auto* added = new QDockWidget(title, &window_);
    added->setObjectName(name + "Dock");
    added->setWidget(content);
    connect(added, &QDockWidget::visibilityChanged, this, &DockLayout::offerClosing, Qt::QueuedConnection);
    connect(added, &QDockWidget::topLevelChanged, this, &DockLayout::updateTitleBars, Qt::QueuedConnection);
    added->installEventFilter(this);
    docks_.push_back(added);
    homes_.push_back(area);
}

QDockWidget* DockLayout::dock(const QString& name) const {
    if (const auto found = std::ranges::find(docks_, name + "Dock", &QObject::objectName); found != docks_.end())
        return *found;
    const auto tool = std::ranges::find(tools_, name, &ToolDock::name);
    return tool == tools_.end() ? nullptr : tool->dock;
}

void DockLayout::show(const QString& name) {
    if (QDockWidget* shown = dock(name); std::ranges::count(docks_, shown) > 0)
        raise(*shown);
    else
        showTool(name);
}

void DockLayout::raise(QDockWidget& shown) {
    shown.show();
    window_.layout()->activate();
    bringToFront(shown);
    offerClosing();
    const DockTab tab = tabOf(shown);
    const int tabs = tab.bar ? tab.bar->sizeHint().width() : 0;
    const int wanted = std::min(std::max(shown.widget()->sizeHint().width(), tabs), window_.width() / 2);
    if (window_.dockWidgetArea(&shown) == Qt::RightDockWidgetArea && wanted > shown.width())
        window_.resizeDocks({&shown}, {wanted}, Qt::Horizontal);
}

QStringList DockLayout::frontNames() const {
    QStringList names;
    for (const QDockWidget* each : std::span(docks_).subspan(1)) {
        if (isInFront(*each))
            names.append(each->objectName().chopped(QString("Dock").size()));
    }
    for (const ToolDock& tool : tools_) {
        if (isInFront(*tool.dock))
            names.append(tool.name);
    }
    return names;
}

void DockLayout::addTool(const Tool& tool, QWidget* content) {
    auto* added = new QDockWidget(tool.title, &window_);
    added->setObjectName(tool.name + "Tool");
    added->setWidget(content);
    added->setFeatures(QDockWidget::DockWidgetClosable);
    added->hide();
    tools_.push_back({tool.name, added, kAreas[std::size_t(tool.side)], isGuide(tool.name)});
}

QWidget* DockLayout::showTool(const QString& name) {
    const auto shown = std::ranges::find(tools_, name, &ToolDock::name);
    if (shown == tools_.end())
        return nullptr;
    if (shown->dock->isHidden())
        open(*shown);
    raise(*shown->dock);
    return shown->dock->widget();
}

void DockLayout::open(ToolDock& tool) {
    for (ToolDock& other : tools_) {
        if (other.home == tool.home && other.guide == tool.guide)
            close(other);
    }
    const auto front = std::ranges::find_if(docks_, [&](QDockWidget* each) {
        return window_.dockWidgetArea(each) == tool.home && !each->isFloating() && isInFront(*each);
    });
    const bool tabbed = front != docks_.end() && !tool.guide;
    setTitleBarShown(*tool.dock, !tabbed);
    window_.addDockWidget(tool.home, tool.dock);
    if (tabbed) {
        tool.covered = *front;
        window_.tabifyDockWidget(*front, tool.dock);
    } else if (front != docks_.end()) {
        const int height = (*front)->height();
        tool.dock->show();
        window_.resizeDocks({*front, tool.dock}, {height / 2, height / 2}, Qt::Vertical);
    }
}

void DockLayout::close(ToolDock& tool) {
    if (window_.dockWidgetArea(tool.dock) == Qt::NoDockWidgetArea)
        return;
    const bool wasInFront = isInFront(*tool.dock);
    window_.removeDockWidget(tool.dock);
    window_.layout()->activate();
    if (QDockWidget* covered = std::exchange(tool.covered, nullptr); covered && wasInFront)
        bringToFront(*covered);
}

void DockLayout::offerClosing() {
    for (const ToolDock& tool : tools_) {
        if (tool.dock->isHidden())
            continue;
        const DockTab tab = tabOf(*tool.dock);
        setTitleBarShown(*tool.dock, !tab.bar);
        if (!tab.bar || tab.bar->tabButton(tab.index, QTabBar::RightSide))
            continue;
        auto* button = new QToolButton;
        button->setObjectName(tool.name + "Close");
        button->setText("×");
        button->setToolTip("Close (Ctrl+W closes all tools)");
        button->setAccessibleName("Close " + tool.dock->windowTitle());
        button->setFocusPolicy(Qt::NoFocus);
        button->setStyleSheet("QToolButton { padding: 0; }");
        button->setFixedSize(16, 16);
        connect(button, &QToolButton::clicked, this, [this, name = tool.name] { closeTool(name); });
        tab.bar->setTabButton(tab.index, QTabBar::RightSide, button);
    }
}

QStringList DockLayout::openTools() const {
    QStringList names;
    for (const ToolDock& tool : tools_) {
        if (!tool.dock->isHidden())
            names.append(tool.name);
    }
    return names;
}

void DockLayout::closeTool(const QString& name) {
    if (const auto tool = std::ranges::find(tools_, name, &ToolDock::name); tool != tools_.end())
        close(*tool);
}

void DockLayout::closeTools() {
    for (ToolDock& tool : tools_)
        close(tool);
}

int DockLayout::widthOfTabs(Qt::DockWidgetArea area) const {
    // The window makes its own tab bars only once it is laid out.
    QTabBar tabs(&window_);
    for (std::size_t i = 0; i < docks_.size(); ++i) {
        if (homes_[i] == area)
            tabs.addTab(docks_[i]->windowTitle());
    }
    tabs.ensurePolished();
    return tabs.sizeHint().width();
}

void DockLayout::reset() {
    closeTools();
    std::map<Qt::DockWidgetArea, QDockWidget*> fronts;
    for (QDockWidget* each : docks_) {
        each->setFloating(false);
        window_.removeDockWidget(each);
    }
    for (std::size_t i = 0; i < docks_.size(); ++i) {
        window_.addDockWidget(homes_[i], docks_[i]);
        docks_[i]->show();
        if (const auto [front, first] = fronts.emplace(homes_[i], docks_[i]); !first)
            window_.tabifyDockWidget(front->second, docks_[i]);
    }
    const int rightWidth =
        std::clamp(widthOfTabs(Qt::RightDockWidgetArea), window_.width() * 28 / 100, window_.width() * 40 / 100);
    const std::map<Qt::DockWidgetArea, int> extents{{Qt::TopDockWidgetArea, 92},
                                                    {Qt::LeftDockWidgetArea, window_.width() * 24 / 100},
                                                    {Qt::RightDockWidgetArea, rightWidth},
                                                    {Qt::BottomDockWidgetArea, window_.height() * 28 / 100}};
    for (const auto& [area, front] : fronts) {
        const bool side = area == Qt::LeftDockWidgetArea || area == Qt::RightDockWidgetArea;
        front->raise();
        window_.resizeDocks({front}, {extents.at(area)}, side ? Qt::Horizontal : Qt::Vertical);
    }
}

void DockLayout::restore(const QByteArray& state) {
    window_.restoreState(state);
    closeTools();
    updateTitleBars();
    // Shown before the window, a floating dock would lie beneath it.
    for (QDockWidget* each : docks_) {
        if (each->isFloating() && !each->isHidden()) {
            each->hide();
            QMetaObject::invokeMethod(each, &QWidget::show, Qt::QueuedConnection);
        }
    }
}

void DockLayout::setMovable(bool movable) {
    movable_ = movable;
    updateTitleBars();
}

/// With a blank title bar, a floating dock would have no frame either.
void DockLayout::updateTitleBars() {
    for (QDockWidget* each : docks_)
        setTitleBarShown(*each, movable_ || each->isFloating());
}

/// An unused key climbs no further than a floating dock.
bool DockLayout::eventFilter(QObject* watched, QEvent* event) {
    const bool escapes = event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    return escapes && static_cast<QDockWidget*>(watched)->isFloating() && QApplication::sendEvent(&window_, event);
}

} // namespace codeclens::ui
