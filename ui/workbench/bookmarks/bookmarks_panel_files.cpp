// Opening and saving bookmarks, and what the user is asked on the way.

#include "ui/api/session.h"
#include "ui/panels/table_view.h"
#include "ui/workbench/bookmarks/bookmarks_panel.h"
#include "ui/workbench/save_dialog.h"

#include <QMessageBox>

namespace codeclens::ui {

namespace {

constexpr const char* kBookmarksFilter = "Bookmarks (*.bookmarks);;All files (*)";

} // namespace

void BookmarksPanel::locateStream() {
    const QString missing = file_.bookmarks[current_].view.stream;
    const QString found =
        QFileDialog::getOpenFileName(this, "Locate " + QFileInfo(missing).fileName(), QFileInfo(file_.path()).path());
    if (found.isEmpty())
        return;
    // Nothing is lost if this is not saved: a colleague's file need not change because it was looked at here.
    for (Bookmark& bookmark : file_.bookmarks) {
        if (bookmark.view.stream == missing)
            bookmark.view.stream = found;
    }
    goTo(current_);
}

void BookmarksPanel::openWithDialog() {
    const QString path = QFileDialog::getOpenFileName(this, "Open Bookmarks", file_.path(), kBookmarksFilter);
    if (!path.isEmpty())
        open(path);
}

void BookmarksPanel::open(const QString& path) {
    try {
        BookmarkFile::read(path); // No need to ask about the present ones for a file that cannot be read.
        if (!mayDiscard())
            return;
        file_ = BookmarkFile::read(path);
    } catch (const FileError& error) {
        notify(error.what());
        emit host_.session().activity().failed(error.what());
        return;
    }
    host_.addRecentFile(path);
    list_->setRowCount(file_.bookmarks.size());
    setUnsaved(false);
    if (file_.bookmarks.empty())
        choose(-1);
    else
        goTo(0);
}

bool BookmarksPanel::save() {
    return file_.path().isEmpty() ? saveAs() : tryToSave([this] { file_.save(); });
}

bool BookmarksPanel::saveAs() {
    if (file_.path().isEmpty() && file_.bookmarks.empty()) {
        host_.showPanel("bookmarks");
        notify("There are no bookmarks to save yet.");
        return false;
    }
    const QFileInfo proposal(file_.path().isEmpty() ? file_.bookmarks.front().view.stream + '.' + BookmarkFile::kSuffix
                                                    : file_.path());
    SaveDialog dialog(this, "Save Bookmarks", proposal.path(), proposal.fileName(),
                      QString(kBookmarksFilter).split(";;"));
    dialog.setDefaultSuffix(BookmarkFile::kSuffix);
    return dialog.exec() == QDialog::Accepted && tryToSave([&] { file_.saveAs(dialog.selectedFiles().value(0)); });
}

bool BookmarksPanel::tryToSave(const std::function<void()>& write) {
    try {
        write();
    } catch (const FileError& error) {
        host_.showPanel("bookmarks");
        notify(error.what(), "Save As…", [this] { saveAs(); });
        return false;
    }
    host_.addRecentFile(file_.path());
    notify({});
    setUnsaved(false);
    return true;
}

bool BookmarksPanel::mayDiscard() {
    if (!unsaved_)
        return true;
    const auto answer =
        QMessageBox::question(this, "Unsaved Bookmarks", "The bookmarks and their notes have changed. Save them?",
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool BookmarksPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::Close || mayDiscard())
        return false;
    event->ignore();
    return true;
}

} // namespace codeclens::ui
