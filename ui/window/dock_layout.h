#pragma once

#include "ui/workbench/tool.h"

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace codeclens::ui {

/// Puts the timeline, a registry's panels and the tools into a window's docks.
class DockLayout : public QObject {
public:
    DockLayout(QMainWindow& window, QWidget* timeline, const Registry& registry, Session& session);

    /// The timeline's first, then the registry's.
    [[nodiscard]] const std::vector<QDockWidget*>& docks() const { return docks_; }
    /// Of a panel, or else a tool. Null for an unknown name.
    [[nodiscard]] QDockWidget* dock(const QString& name) const;
    /// Brings a panel, or else a tool, to the front.
    void show(const QString& name);
    [[nodiscard]] QStringList frontNames() const;

    void addTool(const Tool& tool, QWidget* content);
    /// Returns its content, or null for an unknown name.
    QWidget* showTool(const QString& name);
    [[nodiscard]] QStringList openTools() const;
    void closeTool(const QString& name);
    void closeTools();

    void reset();
    /// Takes what QMainWindow::saveState gave, without the tools.
    void restore(const QByteArray& state);
    /// Movable docks have title bars, which otherwise only take room.
    void setMovable(bool movable);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct ToolDock {
        QString name;
        QDockWidget* dock;
        Qt::DockWidgetArea home;
        bool guide;                     ///< It lies below its side's tabs, not among them.
        QDockWidget* covered = nullptr; ///< The panel that was in front before it.
    };

    void add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content);
    void raise(QDockWidget& shown);
    void open(ToolDock& tool);
    void close(ToolDock& tool);
    /// Gives each open tool a button that closes it: on its tab, or else on a title bar.
    void offerClosing();
    void updateTitleBars();
    [[nodiscard]] int widthOfTabs(Qt::DockWidgetArea area) const;

    QMainWindow& window_;
    std::vector<QDockWidget*> docks_;
    std::vector<Qt::DockWidgetArea> homes_;
    std::vector<ToolDock> tools_;
    bool movable_ = false;
};

} // namespace codeclens::ui
