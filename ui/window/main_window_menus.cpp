// The window's commands: its menus, tool bar and keys.

#include "ui/api/text.h"
#include "ui/picture/picture_view.h"
#include "ui/timeline/timeline_pane.h"
#include "ui/window/dock_layout.h"
#include "ui/window/keyboard_focus.h"
#include "ui/window/main_window.h"
#include "ui/window/shortcuts.h"
#include "ui/window/tool_bar_fitter.h"
#include "ui/workbench/tools.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

#include <numeric>

namespace codeclens::ui {

namespace {

QString withKey(const QString& text, const QAction& action) {
    return action.shortcut().isEmpty() ? text : text + " (" + action.shortcut().toString() + ')';
}

} // namespace

QAction* MainWindow::addCommand(QMenu* menu, const QString& text, const QStringList& keys,
                                const std::function<void()>& run) {
    QAction* action = menu->addAction(text);
    QList<QKeySequence> shortcuts;
    for (const QString& key : keys)
        shortcuts.append(QKeySequence(key));
    action->setShortcuts(shortcuts);
    action->setToolTip(withKey(action->iconText(), *action));
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, run);
    return action;
}

QAction* MainWindow::addCommand(Menu menu, const QString& text, const QStringList& keys,
                                const std::function<void()>& run) {
    return addCommand(menus_.at(menu), text, keys, run);
}

void MainWindow::addTool(QAction* action, Glyph glyph) {
    const auto drawIcon = [action, glyph] { action->setIcon(glyphIcon(action->isChecked() ? Glyph::Pause : glyph)); };
    connect(&themeNotifier(), &ThemeNotifier::changed, action, drawIcon);
    connect(action, &QAction::toggled, action, drawIcon);
    drawIcon();
    toolBar_->addAction(action);
}

void MainWindow::addFileCommands() {
    QMenu* menu = menuBar()->addMenu("&File");
    addTool(addCommand(menu, "&Open...", {"Ctrl+O"}, [this] { openWithDialog(); }), Glyph::Open);
    QMenu* recent = menu->addMenu("Open &Recent");
    recent->setObjectName("recentFiles");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
    addCommand(menu, "Re&load", {"F5"}, [this] {
        if (session_.stream())
            session_.openAs(session_.stream()->path(), session_.stream()->options(),
                            session_.requestedPicture().value_or(0));
    });
    menus_[Menu::Export] = menu->addMenu("&Export");
    addCommand(menu, "Cache &Size...", {}, [this] {
        askForCacheSize(*this, [this](CacheSize size) {
            cacheSize_ = size;
            cacheSize_.apply();
        });
    });
    addCommand(menu, "&Cancel Work\tEsc", {}, [this] { cancelWork(); });
    menu->addSeparator();
    addCommand(menu, "&Quit", {"Ctrl+Q"}, [this] { close(); });
    toolBar_->addSeparator();
}

void MainWindow::addPictureCommands() {
    QMenu* menu = menuBar()->addMenu("&Picture");
    addTool(addCommand(menu, "&First Picture", {"Ctrl+Home"}, [this] { timeline_->step(INT_MIN); }), Glyph::First);
    addTool(addCommand(menu, "P&revious Picture", {","}, [this] { timeline_->step(-1); }), Glyph::Previous);
    QAction* play = addCommand(menu, "&Play or Pause", {"Space"}, [this] { session_.setPlaying(!session_.playing()); });
    play->setCheckable(true);
    addTool(play, Glyph::Play);
    const auto followPlaying = [this, play] { play->setChecked(session_.playing()); };
    connect(&session_, &Session::stateChanged, play, followPlaying);
    connect(play, &QAction::triggered, play, followPlaying);
    addTool(addCommand(menu, "&Next Picture", {"."}, [this] { timeline_->step(1); }), Glyph::Next);
    addTool(addCommand(menu, "&Last Picture", {"Ctrl+End"}, [this] { timeline_->step(INT_MAX); }), Glyph::Last);
    addPictureChooser();
    addCommand(menu, "&Go to Picture", {"Ctrl+G"}, [this] {
        giveFocus(*pictureChooser_, Qt::OtherFocusReason);
        pictureChooser_->selectAll();
    });
    addCommand(menu, "Next F&ault", {"F8"}, [this] { goToNextFault(); });
    menu->addSeparator();
    addCommand(menu, "Decode or &Output Order", {"O"}, [this] {
        timeline_->setOrder(timeline_->order() == TimelineOrder::Decode ? TimelineOrder::Output
                                                                        : TimelineOrder::Decode);
    });
    toolBar_->addSeparator();
}

void MainWindow::addPictureChooser() {
    pictureChooser_ = new QSpinBox;
    pictureChooser_->setObjectName("pictureChooser");
    pictureChooser_->setAccessibleName("Picture number");
    pictureChooser_->setToolTip("The picture's number in decode order, from 0 (Ctrl+G)");
    pictureChooser_->setKeyboardTracking(false);
    pictureChooser_->setButtonSymbols(QSpinBox::NoButtons);
    pictureChooser_->setAlignment(Qt::AlignCenter);
    pictureChooser_->setMinimumWidth(64);
    pictureChooser_->setMaximum(0);
    toolBar_->addWidget(pictureChooser_);
    connect(pictureChooser_, &QSpinBox::valueChanged, this, [this](int picture) { session_.selectPicture(picture); });
    connect(pictureChooser_, &QSpinBox::editingFinished, this, [this] {
        if (pictureChooser_->hasFocus())
            view_->setFocus();
    });
    connect(&session_, &Session::stateChanged, this, [this] {
        const QSignalBlocker quiet(pictureChooser_);
        const int last = session_.requestedPicture() ? int(session_.stream()->index().pictures.size()) - 1 : 0;
        const int current = int(session_.requestedPicture().value_or(0));
        // Setting either discards what is being typed.
        if (pictureChooser_->maximum() != last)
            pictureChooser_->setMaximum(last);
        if (pictureChooser_->value() != current)
            pictureChooser_->setValue(current);
    });
}

void MainWindow::addOverlayCommands() {
    QMenu* menu = menuBar()->addMenu("&Overlays");
    menu->setToolTipsVisible(true);
    const auto& overlays = registry_.overlays();
    overlayActions_.resize(overlays.size());
    std::vector<std::size_t> byTitle(overlays.size());
    std::iota(byTitle.begin(), byTitle.end(), 0);
    std::sort(byTitle.begin(), byTitle.end(), [&](auto a, auto b) { return overlays[a].title < overlays[b].title; });
    using Layer = Overlay::Layer;
    for (const Layer layer : {Layer::Partitions, Layer::Bounds, Layer::Fills, Layer::Marks}) {
        for (const std::size_t i : byTitle) {
            if (overlays[i].layer != layer)
                continue;
            QAction* action =
                addCommand(menu, plainMenuText(overlays[i].title), {overlays[i].key}, [this] { applyOverlays(); });
            action->setCheckable(true);
            action->setToolTip(plainToolTip(withKey(overlays[i].meaning, *action)));
            overlayActions_[i] = action;
        }
        menu->addSeparator();
    }
    addCommand(menu, "&None", {"N"}, [this] { setOverlays({}); });

    QList<QAction*> common;
    for (const char* name : {"blocks", "transforms", "ctus", "modes", "intra", "motion", "qp", "bits"}) {
        if (const qsizetype i = registry_.overlayNames().indexOf(name); i >= 0)
            common.append(overlayActions_[i]);
    }
    auto* more = new QToolButton;
    more->setText("More ▾");
    more->setToolTip("All overlays");
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    fitIntoToolBar(*toolBar_, common, toolBar_->addWidget(more));
    toolBar_->addSeparator();
}

/// A key of two commands runs neither, so a plugin's overlay goes without one that is in use.
void MainWindow::withdrawTakenKeys() {
    const QList<QAction*> commands = findChildren<QAction*>();
    for (std::size_t i = overlayActions_.size(); i-- > 0;) {
        QAction* overlay = overlayActions_[i];
        const QKeySequence key = overlay->shortcut();
        const auto shares = [&](const QAction* other) { return other != overlay && other->shortcuts().contains(key); };
        if (key.isEmpty() || std::ranges::none_of(commands, shares))
            continue;
        overlay->setShortcuts(QList<QKeySequence>());
        overlay->setToolTip(
            plainToolTip(registry_.overlays()[i].meaning + " (its key " + key.toString() + " is taken)"));
    }
}

void MainWindow::addPlaneCommands(QMenu* menu) {
    auto* group = new QActionGroup(this);
    constexpr std::array kPlaneNames{"Colour", "Y", "Cb", "Cr"};
    for (std::size_t i = 0; i < kPlaneNames.size(); ++i) {
        const QString name = kPlaneNames[i];
        QAction* action = addCommand(menu, i == 0 ? name : name + " Plane", {QString::number(i + 1)}, [this, i] {
            Display display = view_->display();
            display.plane = i == 0 ? std::nullopt : std::optional(Component(i - 1));
            view_->setDisplay(std::move(display));
        });
        action->setIconText(name);
        action->setCheckable(true);
        action->setChecked(i == 0);
        group->addAction(action);
        toolBar_->addAction(action);
    }
    connect(view_, &PictureView::displayChanged, this, [this, planes = group->actions()] {
        const std::optional<Component> plane = view_->display().plane;
        planes[plane ? 1 + *plane : 0]->setChecked(true);
    });
    connect(&session_, &Session::pictureChanged, this, [this, planes = group->actions()] {
        const bool hasChroma = !session_.picture() || session_.picture()->summary().format.componentCount() > 1;
        for (QAction* chroma : planes.mid(1 + Cb)) {
            if (!hasChroma && chroma->isChecked())
                planes[1 + Luma]->trigger();
            chroma->setEnabled(hasChroma);
        }
    });
    toolBar_->addSeparator();
}

void MainWindow::addViewCommands() {
    QMenu* menu = menuBar()->addMenu("&View");
    addPlaneCommands(menu);
    menu->addSeparator();
    addTool(addCommand(menu, "Zoom &Out", {"-"}, [this] { view_->zoomBy(0.5); }), Glyph::ZoomOut);
    addTool(addCommand(menu, "Zoom &In", {"+", "="}, [this] { view_->zoomBy(2); }), Glyph::ZoomIn);
    addTool(addCommand(menu, "&Fit", {"F"}, [this] { view_->zoomToFit(); }), Glyph::Fit);
    addCommand(menu, "&Actual Size", {"0"}, [this] { view_->zoomToActualSize(); });
    addCommand(menu, "Zoom to &Selection", {"Z"}, [this] { view_->zoomToSelection(); });
    QAction* crop = addCommand(menu, "Crop to the Conformance &Window", {"W"}, [this] {
        Display display = view_->display();
        display.cropped = !display.cropped;
        view_->setDisplay(std::move(display));
    });
    crop->setCheckable(true);
    connect(view_, &PictureView::displayChanged, crop, [this, crop] { crop->setChecked(view_->display().cropped); });
    menu->addSeparator();
    addCommand(menu, "Light or &Dark", {"Ctrl+D"},
               [] { applyTheme(theme().kind == ThemeKind::Dark ? ThemeKind::Light : ThemeKind::Dark); });
}

void MainWindow::addPanelCommands() {
    QMenu* menu = menuBar()->addMenu("Pa&nels");
    int number = 0;
    for (const Panel& panel : registry_.panels()) {
        ++number;
        const QString key = number <= 9 ? QString("Ctrl+%1").arg(number) : QString("Ctrl+Alt+%1").arg(number - 9);
        addCommand(menu, plainMenuText(panel.title), {key}, [this, name = panel.name] {
            showPanel(name);
            giveFocus(*docks_->dock(name)->widget());
        });
    }
    menu->addSeparator();
    addCommand(menu, "&Search Headers", {"Ctrl+F"}, [this] {
        showPanel("units");
        if (auto* search = findChild<QLineEdit*>("headerSearch"))
            giveFocus(*search);
    });
    menu->addSeparator();
    QMenu* shown = menu->addMenu("S&how");
    for (const QDockWidget* dock : docks_->docks())
        shown->addAction(dock->toggleViewAction());
    QAction* movable = menu->addAction("&Rearrange");
    movable->setCheckable(true);
    connect(movable, &QAction::toggled, docks_, &DockLayout::setMovable);
    addCommand(menu, "Reset &Layout", {}, [this] { docks_->reset(); });
}

void MainWindow::addWorkbench() {
    QMenu* menu = menus_[Menu::Tools] = menuBar()->addMenu("&Tools");
    addHelpCommands();
    for (const Tool& tool : workbenchTools())
        addCommand(menu, tool.title, {tool.key}, [this, name = tool.name] { giveFocus(*docks_->showTool(name)); });
    addCommand(menu, "&Close Tools", {"Ctrl+W"}, [this] {
        docks_->closeTools();
        giveFocus(*view_, Qt::OtherFocusReason);
    });
    menu->addSeparator();
    for (const Tool& tool : workbenchTools()) {
        toolPanels_.push_back(tool.create(*this));
        docks_->addTool(tool, toolPanels_.back());
    }
    addExportCommands(*this);
    addStartPage(*this);
}

void MainWindow::addHelpCommands() {
    QMenu* menu = menus_[Menu::Help] = menuBar()->addMenu("&Help");
    addCommand(menu, "&Keys", {"F1"}, [this] { showShortcuts(*this); });
    addCommand(menu, "&About", {}, [this] {
        QMessageBox::about(this, "About CodecLens",
                           "CodecLens " CODECLENS_VERSION
                           "\nA video bitstream analyzer.\nFree software under the GNU GPL, version 3.");
    });
}

} // namespace codeclens::ui
