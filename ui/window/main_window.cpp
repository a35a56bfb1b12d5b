// The window's parts, files and events. Its commands are in main_window_menus.cpp.

#include "ui/window/main_window.h"

#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/timeline/timeline_pane.h"
#include "ui/window/dock_layout.h"
#include "ui/window/key_navigation.h"
#include "ui/window/keyboard_focus.h"
#include "ui/window/prefetcher.h"
#include "ui/window/status_bar.h"
#include "ui/window/tab_order.h"
#include "ui/workbench/bookmarks/bookmark_file.h"
#include "ui/workbench/file_names.h"
#include "ui/workbench/tools.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QToolBar>

namespace codeclens::ui {

namespace {

/// The first local file of a drag, or nothing.
QString droppedFile(const QDropEvent& event) {
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile() && !url.host().isEmpty())
            return url.toLocalFile();
        if (url.isLocalFile()) // toLocalFile is undefined for a name that is no UTF-8.
            return pathText(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
    }
    return {};
}

} // namespace

MainWindow::MainWindow(Session& session, const Registry& registry, const Preferences& preferences)
    : session_(session), registry_(registry), recentFiles_(preferences.recentFiles), cacheSize_(preferences.cache),
      pane_(new PicturePane(session)), view_(&pane_->view()), timeline_(new TimelinePane(session)),
      toolBar_(addToolBar("Tools")) {
    setWindowTitle("CodecLens");
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setContentsMargins(5, 0, 5, 0);
    resize(1440, 900);
    restoreGeometry(preferences.geometry);
    toolBar_->setObjectName("tools");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({16, 16});

    setCentralWidget(pane_);
    auto* status = new StatusBar(session);
    setStatusBar(status);
    if (!registry.problems().isEmpty()) {
        auto* skipped = new QLabel(countText(registry.problems().size(), "plugin") + " skipped");
        skipped->setToolTip(plainToolTip(registry.problems().join('\n')));
        status->addPermanentWidget(skipped);
    }
    connect(view_, &PictureView::readoutChanged, status, &StatusBar::setReadout);
    docks_ = new DockLayout(*this, timeline_, registry, session);
    cacheSize_.apply();
    prefetcher_ = new Prefetcher(
        session, [this](int steps) { return timeline_->timeline().pictureAfter(steps); }, this);

    addFileCommands();
    addPictureCommands();
    addOverlayCommands();
    addViewCommands();
    addPanelCommands();
    addWorkbench();
    withdrawTakenKeys();
    addKeyboardFocus(*this);
    docks_->restore(preferences.layout);
    setOverlays(preferences.overlays);
    timeline_->setOrder(preferences.outputOrder ? TimelineOrder::Output : TimelineOrder::Decode);
    view_->setFocus();

    connect(&session, &Session::streamChanged, this, &MainWindow::followStream);
    connect(&session, &Session::diagnosticsChanged, this, [this] {
        const std::size_t count = session_.diagnostics().all().size();
        if (QDockWidget* dock = docks_->dock("diagnostics"))
            dock->setWindowTitle(count == 0 ? "Diagnostics" : "Diagnostics (" + numberText(count) + ')');
    });
}

void MainWindow::setOverlays(const QStringList& names) {
    for (std::size_t i = 0; i < overlayActions_.size(); ++i)
        overlayActions_[i]->setChecked(names.contains(registry_.overlays()[i].name));
    applyOverlays();
}

void MainWindow::applyOverlays() {
    Display display = view_->display();
    for (std::size_t i = 0; i < overlayActions_.size(); ++i) {
        const Overlay& overlay = registry_.overlays()[i];
        std::erase(display.overlays, &overlay);
        const bool applies =
            !session_.stream() || !overlay.appliesTo || overlay.appliesTo(session_.stream()->codec().description());
        overlayActions_[i]->setVisible(applies);
        if (applies && overlayActions_[i]->isChecked())
            display.overlays.push_back(&overlay);
    }
    view_->setDisplay(std::move(display));
}

void MainWindow::showPanel(const QString& name) {
    docks_->show(name);
}

QStringList MainWindow::frontPanels() const {
    return docks_->frontNames();
}

QWidget* MainWindow::panel(const QString& name) const {
    const QDockWidget* dock = docks_->dock(name);
    return dock ? dock->widget() : nullptr;
}

QStringList MainWindow::openTools() const {
    return docks_->openTools();
}

void MainWindow::closeTool(const QString& name) {
    docks_->closeTool(name);
}

ToolOptions MainWindow::toolOptions() const {
    ToolOptions options;
    for (const ToolPanel* panel : toolPanels_)
        options.insert(panel->options());
    return options;
}

void MainWindow::applyToolOptions(const ToolOptions& options) {
    for (std::size_t i = 0; i < toolPanels_.size(); ++i) {
        const Tool& tool = workbenchTools()[i];
        ToolOptions own;
        for (const Tool::Option& option : tool.options) {
            if (options.contains(option.name))
                own.insert(option.name, options[option.name]);
        }
        if (std::any_of(own.cbegin(), own.cend(), std::not_fn(&QString::isEmpty)))
            docks_->showTool(tool.name);
        if (!own.isEmpty())
            toolPanels_[i]->applyOptions(own);
    }
}

QStringList MainWindow::overlays() const {
    QStringList overlays;
    for (std::size_t i = 0; i < overlayActions_.size(); ++i) {
        if (overlayActions_[i]->isChecked())
            overlays.append(registry_.overlays()[i].name);
    }
    return overlays;
}

Preferences MainWindow::preferences() const {
    return {.theme = theme().kind,
            .overlays = overlays(),
            .outputOrder = timeline_->order() == TimelineOrder::Output,
            .recentFiles = recentFiles_,
            .geometry = saveGeometry(),
            .layout = isVisible() || layoutAtClosing_.isEmpty() ? saveState() : layoutAtClosing_,
            .cache = cacheSize_};
}

void MainWindow::cancelWork() {
    if (session_.playing())
        session_.setPlaying(false);
    else
        session_.activity().cancelAll();
    giveFocus(*view_, Qt::OtherFocusReason);
}

void MainWindow::goToNextFault() {
    if (const Diagnostic* fault = faultTour_.next(session_.diagnostics(), session_.requestedPicture())) {
        session_.selectDiagnostic(*fault);
        return;
    }
    showPanel("diagnostics");
    if (auto* check = findChild<QAbstractButton*>("checkAll"))
        check->click();
}

void MainWindow::followStream() {
    faultTour_ = {};
    menus_.at(Menu::Export)->setEnabled(session_.stream()->complete());
    const QFileInfo file(pathText(session_.stream()->path()));
    setWindowTitle(file.fileName().replace("[*]", "[*][*]") + " – CodecLens"); // Qt reads [*] as a placeholder.
    addRecentFile(file.filePath());
    applyOverlays();
}

void MainWindow::openFile(const QString& path) {
    if (BookmarkFile::recognises(path))
        applyToolOptions({{"bookmarks", path}});
    else
        session_.openInSteps(toPath(path));
}

void MainWindow::addRecentFile(const QString& path) {
    const QString file = absolutePathText(path);
    recentFiles_.removeAll(file);
    recentFiles_.prepend(file);
    recentFiles_ = recentFiles_.mid(0, Preferences::kMostRecentFiles);
}

void MainWindow::listRecentFiles(QMenu& menu) {
    menu.clear();
    for (const QString& file : std::as_const(recentFiles_))
        connect(menu.addAction(plainMenuText(file)), &QAction::triggered, this, [this, file] { openFile(file); });
    if (recentFiles_.isEmpty())
        menu.addAction("No recent files")->setEnabled(false);
}

void MainWindow::openWithDialog() {
    auto* dialog = new QFileDialog(this, "Open a Stream or Bookmarks");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    if (!recentFiles_.isEmpty())
        dialog->setDirectory(QFileInfo(recentFiles_.front()).path());
    connect(dialog, &QFileDialog::fileSelected, this, &MainWindow::openFile);
    dialog->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // A move would let the source delete its file.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    if (const QString file = droppedFile(*event); !file.isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
        openFile(file);
    }
}

// These keys are no shortcuts, so that trees, fields and pop-ups keep them while they have the focus.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    const std::optional<QPoint> arrow = arrowDirectionOf(event->key());
    const std::map<int, int> steps{{Qt::Key_Left, -1},     {Qt::Key_Right, 1},      {Qt::Key_PageUp, -10},
                                   {Qt::Key_PageDown, 10}, {Qt::Key_Home, INT_MIN}, {Qt::Key_End, INT_MAX}};
    if (event->key() == Qt::Key_Escape)
        cancelWork();
    else if (!view_->hasFocus() && !timeline_->hasFocus())
        QMainWindow::keyPressEvent(event);
    else if (event->modifiers().testFlag(Qt::ShiftModifier) && arrow)
        view_->selectNeighbour({arrow->x(), arrow->y()});
    else if (steps.contains(event->key()))
        timeline_->step(steps.at(event->key()));
}

bool MainWindow::focusNextPrevChild(bool next) {
    return focusNextInSight(*this, next);
}

void MainWindow::closeEvent(QCloseEvent* /*event*/) {
    docks_->closeTools(); // So that the layout is saved with the panels that they covered in front.
    layoutAtClosing_ = saveState();
    session_.activity().cancelAll();
}

} // namespace codeclens::ui
