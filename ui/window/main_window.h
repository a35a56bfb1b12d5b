#pragma once

#include "ui/api/registry.h"
#include "ui/window/icons.h"
#include "ui/window/preferences.h"

#include <QMainWindow>

class QSpinBox;

namespace codeclens::ui {

class DockLayout;
class PictureView;
class TimelinePane;

class MainWindow : public QMainWindow {
public:
    /// The session and the registry must outlive the window.
    MainWindow(Session& session, const Registry& registry, const Preferences& preferences);

    /// Unknown names are ignored by both.
    void setOverlays(const QStringList& names);
    void showPanel(const QString& name);
    /// As they stand now, to be saved.
    [[nodiscard]] Preferences preferences() const;
    [[nodiscard]] PictureView& pictureView() const { return *view_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    // In main_window_menus.cpp.
    QAction* addCommand(QMenu* menu, const QString& text, const QStringList& keys, const std::function<void()>& run);
    void addTool(QAction* action, Glyph glyph);
    void addFileCommands();
    void addPictureCommands();
    void addPictureChooser();
    void addOverlayCommands();
    void addViewCommands();
    void addPlaneCommands(QMenu* menu);
    void addPanelCommands();
    void addHelpCommands();
    void showKeys();

    void openWithDialog();
    void listRecentFiles(QMenu& menu);
    void cancelWork();
    void followStream();
    void applyOverlays();

    Session& session_;
    const Registry& registry_;
    QStringList recentFiles_;
    PictureView* view_ = nullptr;
    TimelinePane* timeline_;
    DockLayout* docks_ = nullptr;
    QToolBar* toolBar_;
    QSpinBox* pictureChooser_ = nullptr;
    std::vector<QAction*> overlayActions_; ///< In the registry's order.
};

} // namespace codeclens::ui
