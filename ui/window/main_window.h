#pragma once

#include "ui/api/registry.h"
#include "ui/picture/damage.h"
#include "ui/window/icons.h"
#include "ui/window/preferences.h"
#include "ui/workbench/host.h"

#include <QMainWindow>

class QSpinBox;

namespace codeclens::ui {

class DockLayout;
class PictureView;
class Prefetcher;
class TimelinePane;

class MainWindow : public QMainWindow, public Host {
public:
    /// The session and the registry must outlive the window.
    MainWindow(Session& session, const Registry& registry, const Preferences& preferences);

    [[nodiscard]] Session& session() const override { return session_; }
    [[nodiscard]] const Registry& registry() const override { return registry_; }
    [[nodiscard]] QMainWindow& mainWindow() override { return *this; }
    [[nodiscard]] PicturePane& picturePane() const override { return *pane_; }
    QAction* addCommand(Menu menu, const QString& text, const QStringList& keys,
                        const std::function<void()>& run) override;
    [[nodiscard]] QStringList overlays() const override;
    [[nodiscard]] QStringList frontPanels() const override;
    [[nodiscard]] ToolOptions toolOptions() const override;
    void setOverlays(const QStringList& names) override;
    void showPanel(const QString& name) override;
    void applyToolOptions(const ToolOptions& options) override;
    void openFile(const QString& path) override;
    void openWithDialog() override;
    [[nodiscard]] QStringList recentFiles() const override { return recentFiles_; }
    void addRecentFile(const QString& path) override;
    [[nodiscard]] QWidget* panel(const QString& name) const override;
    [[nodiscard]] QStringList openTools() const override;
    void closeTool(const QString& name) override;

    /// As they stand now, to be saved.
    [[nodiscard]] Preferences preferences() const;
    [[nodiscard]] PictureView& pictureView() const { return *view_; }
    [[nodiscard]] const Prefetcher& prefetcher() const { return *prefetcher_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool focusNextPrevChild(bool next) override;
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
    void addWorkbench();
    void addHelpCommands();
    void withdrawTakenKeys();

    void listRecentFiles(QMenu& menu);
    void cancelWork();
    void goToNextFault();
    void followStream();
    void applyOverlays();

    Session& session_;
    const Registry& registry_;
    QStringList recentFiles_;
    CacheSize cacheSize_; ///< The one to be saved, which the command line does not change.
    PicturePane* pane_;
    PictureView* view_;
    TimelinePane* timeline_;
    Prefetcher* prefetcher_ = nullptr;
    DockLayout* docks_ = nullptr;
    QToolBar* toolBar_;
    QSpinBox* pictureChooser_ = nullptr;
    std::vector<QAction*> overlayActions_; ///< In the registry's order.
    FaultTour faultTour_;
    QByteArray layoutAtClosing_; ///< Quitting then hides the panels that float.
    std::map<Menu, QMenu*> menus_;
    std::vector<ToolPanel*> toolPanels_; ///< In the order of workbenchTools().
};

} // namespace codeclens::ui
