#include "ui/window/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QTabBar>
#include <QTabWidget>

namespace codeclens::ui {

namespace {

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
    constexpr std::array kAreas{Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};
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
    QDockWidget* shown = dock(name);
    if (!shown)
        return;
    shown->show();
    shown->raise();
    const int wanted = std::min(shown->widget()->sizeHint().width(), window_.width() / 2);
    if (window_.dockWidgetArea(shown) == Qt::RightDockWidgetArea && wanted > shown->width())
        window_.resizeDocks({shown}, {wanted}, Qt::Horizontal);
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
