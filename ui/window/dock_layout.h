#pragma once

#include "ui/workbench/tool.h"

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace codeclens::ui {

/// Puts the timeline and a registry's panels into a window's docks.
class DockLayout : public QObject {
public:
    DockLayout(QMainWindow& window, QWidget* timeline, const Registry& registry, Session& session);

    /// The timeline's first, then the registry's.
    [[nodiscard]] const std::vector<QDockWidget*>& docks() const { return docks_; }
    /// Null for an unknown name.
    [[nodiscard]] QDockWidget* dock(const QString& name) const;
    /// Brings a panel, or else a tool, to the front.
    void show(const QString& name);
    [[nodiscard]] QStringList frontNames() const;

    void addTool(const Tool& tool, QWidget* content);
    /// Returns its content, or null for an unknown name.
    QWidget* showTool(const QString& name);
    void hideTools();

    void reset();
    /// Movable docks have title bars, which otherwise only take room.
    void setMovable(bool movable);

private:
    struct ToolDock {
        QString name;
        QDockWidget* dock;
        Qt::DockWidgetArea home;
    };

    void raise(QDockWidget& shown);
    void add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content);
    [[nodiscard]] int widthOfTabs(Qt::DockWidgetArea area) const;

    QMainWindow& window_;
    std::vector<QDockWidget*> docks_;
    std::vector<Qt::DockWidgetArea> homes_;
    std::vector<ToolDock> tools_;
};

} // namespace codeclens::ui
