// The list and going to a bookmark. Opening and saving are in bookmarks_panel_files.cpp.

#include "ui/workbench/bookmarks/bookmarks_panel.h"

#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/table_view.h"
#include "ui/workbench/file_names.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QMainWindow>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace codeclens::ui {

namespace {

ToolOptions fileOptionsOf(const WindowView& view) {
    ToolOptions files = view.tools;
    files.removeIf([](ToolOptions::iterator option) { return !namesFile(option.key()) || option->isEmpty(); });
    return files;
}

QString placeText(const WindowView& view) {
    const ViewPlace& place = view.place;
    return dotted({QFileInfo(view.stream).fileName(), QString("picture %1").arg(view.picture),
                   place.position ? QString("%1, %2").arg(place.position->x).arg(place.position->y) : QString(),
                   place.element ? place.element->name : QString(), place.header ? place.header->name : QString()});
}

} // namespace

BookmarksPanel::BookmarksPanel(Host& host)
    : host_(host), restorer_(host),
      list_(new TableView(
          {{"Note"}, {"Stream", 12}, {"Picture", 7, Qt::AlignRight}},
          [this](int row, int column, int role) { return cell(row, column, role); }, [this](int row) { goTo(row); })),
      note_(new QPlainTextEdit), state_(makePlainLabel("bookmarksState")), notice_(makePlainLabel("bookmarksNotice")),
      remedyButton_(new QPushButton) {
    layOut();
    host.addCommand(Desk::Menu::Tools, "Add &Bookmark", {"Ctrl+B"}, [this] { add(); });
    host.addCommand(Desk::Menu::Tools, "&Save Bookmarks", {"Ctrl+S"}, [this] { save(); });
    host.mainWindow().installEventFilter(this);
    connect(remedyButton_, &QAbstractButton::clicked, this, [this] {
        const std::function<void()> remedy = remedy_; // It may replace itself.
        remedy();
    });
    // Choosing the chosen one again leads back to it.
    for (const auto chosenAgain : {&TableView::clicked, &TableView::activated}) {
        connect(list_, chosenAgain, this, [this](const QModelIndex& at) {
            if (!restorer_.underWay())
                goTo(at.row());
        });
    }
    connect(note_, &QPlainTextEdit::textChanged, this, [this] {
        file_.bookmarks[current_].note = note_->toPlainText();
        list_->viewport()->update();
        setUnsaved(true);
    });
    choose(-1);
    setUnsaved(false);
}

void BookmarksPanel::layOut() {
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    const auto addButton = [&](const QString& name, const QString& text, const QString& toolTip, auto run) {
        auto* button = new QToolButton;
        button->setObjectName("bookmarks" + name);
        button->setText(text);
        button->setToolTip(toolTip);
        connect(button, &QToolButton::clicked, this, run);
        buttons->addWidget(button);
        return button;
    };
    addButton("Add", "Add", "Bookmark what the window shows (Ctrl+B)", [this] { add(); });
    removeButton_ = addButton("Remove", "Remove", "Remove the chosen bookmark", [this] { remove(); });
    buttons->addStretch(1);
    addButton("Open", "Open", "Open a file of bookmarks", [this] { openWithDialog(); });
    addButton("Save", "Save", "Save the bookmarks (Ctrl+S)", [this] { save(); });
    addButton("SaveAs", "Save As", "Save the bookmarks in another file", [this] { saveAs(); });

    list_->setObjectName("bookmarkList");
    list_->setAccessibleName("Bookmarks");
    note_->setObjectName("bookmarkNote");
    note_->setAccessibleName("Note");
    note_->setTabChangesFocus(true);
    note_->setMinimumHeight(40);
    list_->setMinimumHeight(50);
    state_->setProperty("role", "muted");
    notice_->setProperty("role", "problem");
    notice_->setWordWrap(true);
    notice_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    remedyButton_->setObjectName("bookmarksRemedy");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(buttons);
    column->addWidget(notice_);
    column->addWidget(remedyButton_);
    column->addWidget(list_, 3);
    column->addWidget(note_, 2);
    column->addWidget(state_);
    setFocusProxy(list_);
}

QVariant BookmarksPanel::cell(int row, int column, int role) const {
    if (row >= std::ssize(file_.bookmarks))
        return {};
    const Bookmark& bookmark = file_.bookmarks[row];
    const QString headline = bookmark.note.trimmed().section('\n', 0, 0);
    if (role == Qt::ToolTipRole)
        return plainToolTip(placeText(bookmark.view) + '\n' + bookmark.view.stream);
    if (role == Qt::ForegroundRole)
        return column == 0 && !headline.isEmpty() ? theme().text : theme().mutedText;
    if (role != Qt::DisplayRole)
        return {};
    if (column == 0)
        return headline.isEmpty() ? "no note" : headline;
    return column == 1 ? QFileInfo(bookmark.view.stream).fileName() : QString::number(bookmark.view.picture);
}

void BookmarksPanel::add() {
    if (host_.session().stream()) {
        file_.bookmarks.push_back({{}, captureView(host_)});
        for (const QString& path : fileOptionsOf(file_.bookmarks.back().view))
            agreedFiles_.insert(path);
        list_->setRowCount(file_.bookmarks.size());
        choose(int(file_.bookmarks.size()) - 1);
        setUnsaved(true);
    } else {
        notify("Open a stream first: a bookmark keeps what the window shows of it.");
    }
    host_.showPanel("bookmarks");
    note_->setFocus();
}

void BookmarksPanel::remove() {
    const int row = current_;
    const Bookmark removed = file_.bookmarks[row];
    file_.bookmarks.erase(file_.bookmarks.begin() + row);
    list_->setRowCount(file_.bookmarks.size());
    choose(-1);
    setUnsaved(true);
    notify("The bookmark was removed.", "Put It Back", [this, row, removed] {
        file_.bookmarks.insert(file_.bookmarks.begin() + row, removed);
        list_->setRowCount(file_.bookmarks.size());
        choose(row);
        setUnsaved(true);
    });
}

void BookmarksPanel::choose(int row) {
    restorer_.abandon();
    notify({});
    current_ = row;
    list_->showRow(row);
    const QSignalBlocker quiet(note_);
    note_->setPlainText(row < 0 ? QString() : file_.bookmarks[row].note);
    note_->setEnabled(row >= 0);
    note_->setPlaceholderText(row >= 0                  ? "Write a note. Its first line goes into the list."
                              : file_.bookmarks.empty() ? "Ctrl+B bookmarks what the window shows."
                                                        : "Choose a bookmark to go there.");
    removeButton_->setEnabled(row >= 0);
}

void BookmarksPanel::setUnsaved(bool unsaved) {
    unsaved_ = unsaved && (!file_.bookmarks.empty() || !file_.path().isEmpty());
    state_->setText(dotted({countText(file_.bookmarks.size(), "bookmark"), unsaved_ ? "not saved" : "",
                            QFileInfo(file_.path()).fileName()}));
}

void BookmarksPanel::notify(const QString& text, const QString& remedyText, std::function<void()> remedy) {
    notice_->setText(text);
    notice_->setVisible(!text.isEmpty());
    remedy_ = std::move(remedy);
    remedyButton_->setText(remedyText);
    remedyButton_->setVisible(bool(remedy_));
}

bool BookmarksPanel::findStream(WindowView& view) const {
    const Stream* open = host_.session().stream().get();
    const QString beside = QFileInfo(file_.path()).dir().filePath(QFileInfo(view.stream).fileName());
    if (open && view.fingerprint == fingerprintOf(*open))
        view.stream = pathText(open->path());
    else if (!fileExists(view.stream) && !file_.path().isEmpty())
        view.stream = beside;
    return fileExists(view.stream);
}

void BookmarksPanel::goTo(int row) {
    choose(row);
    WindowView view = file_.bookmarks[row].view;
    if (findStream(view)) {
        restore(std::move(view));
        return;
    }
    const QString problem = "The stream '" + file_.bookmarks[row].view.stream + "' is not there.";
    notify(problem, "Locate the Stream…", [this] { locateStream(); });
    emit host_.session().activity().failed(problem);
}

void BookmarksPanel::restore(WindowView view) {
    ToolOptions withheld = fileOptionsOf(view);
    withheld.removeIf([this](ToolOptions::iterator option) { return agreedFiles_.contains(*option); });
    QStringList lines;
    for (auto option = withheld.cbegin(); option != withheld.cend(); ++option) {
        view.tools.remove(option.key());
        lines.append(option.key() + ": " + option.value());
    }
    const std::optional<Fingerprint> expected = view.fingerprint;
    restorer_.restore(std::move(view), [this, expected, withheld, lines](const ViewRestorer::Outcome& outcome) {
        QStringList warnings{outcome.problem};
        const bool differs = outcome.shown && expected && expected != fingerprintOf(*host_.session().stream());
        if (differs)
            warnings.prepend("This stream differs from the one that was bookmarked, so the note may not fit.");
        warnings.removeAll(QString());
        if (outcome.shown && !withheld.isEmpty()) {
            warnings.append("The bookmark also names files that have not been read:");
            notify((warnings + lines).join('\n'), "Read Them", [this, withheld] {
                for (const QString& path : withheld)
                    agreedFiles_.insert(path);
                goTo(current_);
            });
        } else if (differs || !outcome.shown) {
            notify(warnings.join('\n'), "Locate the Stream…", [this] { locateStream(); });
        } else {
            notify(warnings.join('\n'));
        }
    });
}

void BookmarksPanel::applyOptions(const ToolOptions& options) {
    if (const QString path = options.value("bookmarks"); !path.isEmpty())
        open(path);
}

ToolOptions BookmarksPanel::options() const {
    return file_.path().isEmpty() ? ToolOptions() : ToolOptions{{"bookmarks", file_.path()}};
}

Tool bookmarksTool() {
    return {.name = "bookmarks",
            .title = "Bookmarks",
            .key = "Ctrl+Shift+B",
            .side = Panel::Side::Left,
            .options = {{"bookmarks", "FILE", "open these bookmarks, and go to the first"}},
            .create = [](Desk& desk) { return new BookmarksPanel(hostOf(desk)); }};
}

} // namespace codeclens::ui
