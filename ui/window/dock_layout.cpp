#include "ui/window/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QTabBar>
#include <QTabWidget>

namespace codeclens::ui {

namespace {

/// By Panel::Side.
constexpr std::array kAreas{Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};

class BlankTitleBar : public QWidget {
public:
    [[nodiscard]] QSize sizeHint() const override { return {0, 0}; }
};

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
    setMovable(false);
    reset();
}

void DockLayout::add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) {
    auto* added = new QDockWidget(title, &window_);
    added->setObjectName(name + "Dock");
    added->setWidget(content);
    docks_.push_back(added);
    homes_.push_back(area);
}

QDockWidget* DockLayout::dock(const QString& name) const {
    const auto found = std::find_if(docks_.begin(), docks_.end(),
                                    [&](const QDockWidget* d) { return d->objectName() == name + "Dock"; });
    return found == docks_.end() ? nullptr : *found;
}

void DockLayout::show(const QString& name) {
    if (QDockWidget* shown = dock(name))
        raise(*shown);
    else
        showTool(name);
}

void DockLayout::raise(QDockWidget& shown) {
    shown.show();
    shown.raise();
    const Qt::DockWidgetArea area = window_.dockWidgetArea(&shown);
    const QSize hint = shown.widget()->sizeHint();
    const int wanted = std::min(std::max(hint.width(), widthOfTabs(area)), window_.width() / 2);
    if (area == Qt::RightDockWidgetArea && wanted > shown.width())
        window_.resizeDocks({&shown}, {wanted}, Qt::Horizontal);
}

QStringList DockLayout::frontNames() const {
    // Qt keeps the tabs behind the front one visible, but outside the window.
    const auto inFront = [](const QDockWidget* each) { return !each->visibleRegion().isEmpty(); };
    QStringList names;
    for (const QDockWidget* each : std::span(docks_).subspan(1)) {
        if (inFront(each))
            names.append(each->objectName().chopped(QString("Dock").size()));
    }
    for (const ToolDock& tool : tools_) {
        if (inFront(tool.dock))
            names.append(tool.name);
    }
    return names;
}

void DockLayout::addTool(const Tool& tool, QWidget* content) {
    auto* added = new QDockWidget(tool.title, &window_);
    added->setObjectName(tool.name + "Tool");
    added->setWidget(content);
    added->setTitleBarWidget(new BlankTitleBar);
    added->hide();
    tools_.push_back({tool.name, added, kAreas[std::size_t(tool.side)]});
}

QWidget* DockLayout::showTool(const QString& name) {
    const auto shown = std::find_if(tools_.begin(), tools_.end(), [&](const ToolDock& t) { return t.name == name; });
    if (shown == tools_.end())
        return nullptr;
    if (shown->dock->isHidden()) {
        window_.addDockWidget(shown->home, shown->dock);
        const auto neighbour = std::find_if(docks_.begin(), docks_.end(), [&](QDockWidget* each) {
            return window_.dockWidgetArea(each) == shown->home && !each->isHidden() && !each->isFloating();
        });
        if (neighbour != docks_.end())
            window_.tabifyDockWidget(*neighbour, shown->dock);
    }
    for (const ToolDock& other : tools_) {
        if (other.home == shown->home && other.dock != shown->dock)
            window_.removeDockWidget(other.dock);
    }
    raise(*shown->dock);
    return shown->dock->widget();
}

void DockLayout::hideTools() {
    for (const ToolDock& tool : tools_)
        window_.removeDockWidget(tool.dock);
}

int DockLayout::widthOfTabs(Qt::DockWidgetArea area) const {
    // The window makes its own tab bars only once it is laid out.
    QTabBar tabs(&window_);
    for (std::size_t i = 0; i < docks_.size(); ++i) {
        if (homes_[i] == area)
            tabs.addTab(docks_[i]->windowTitle());
    }
    for (const ToolDock& tool : tools_) {
        if (tool.home == area && !tool.dock->isHidden())
            tabs.addTab(tool.dock->windowTitle());
    }
    tabs.ensurePolished();
    return tabs.sizeHint().width();
}

void DockLayout::reset() {
    hideTools();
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

void DockLayout::setMovable(bool movable) {
    for (QDockWidget* each : docks_) {
        const QWidget* blank = each->titleBarWidget();
        each->setTitleBarWidget(movable ? nullptr : new BlankTitleBar);
        delete blank;
    }
}

} // namespace codeclens::ui
