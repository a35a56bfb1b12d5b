#pragma once

#include "ui/workbench/bookmarks/bookmark_file.h"
#include "ui/workbench/views/view_restorer.h"

#include <QSet>

class QAbstractButton;
class QLabel;
class QPlainTextEdit;

namespace codeclens::ui {

class TableView;

/// The list of bookmarks, and the note of the chosen one.
class BookmarksPanel : public ToolPanel {
public:
    explicit BookmarksPanel(Host& host);

    void applyOptions(const ToolOptions& options) override;
    [[nodiscard]] ToolOptions options() const override;

protected:
    /// Keeps the window from closing over unsaved notes.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // In bookmarks_panel.cpp.
    void layOut();
    [[nodiscard]] QVariant cell(int row, int column, int role) const;
    void add();
    void remove();
    void choose(int row);
    void setUnsaved(bool unsaved);
    /// An empty text hides the notice. `remedy` is offered on a button.
    void notify(const QString& text, const QString& remedyText = {}, std::function<void()> remedy = {});
    void goTo(int row);
    void restore(WindowView view);
    [[nodiscard]] bool findStream(WindowView& view) const;

    // In bookmarks_panel_files.cpp.
    void openWithDialog();
    void locateStream();
    void open(const QString& path);
    bool save();
    bool saveAs();
    bool tryToSave(const std::function<void()>& write);
    /// Asks what is to become of unsaved bookmarks. False if they are to stay.
    bool mayDiscard();

    Host& host_;
    BookmarkFile file_;
    int current_ = -1;
    bool unsaved_ = false;
    QSet<QString> agreedFiles_; ///< What the user has let the tools read.
    std::function<void()> remedy_;
    ViewRestorer restorer_;
    TableView* list_;
    QPlainTextEdit* note_;
    QLabel* state_;
    QLabel* notice_;
    QAbstractButton* remedyButton_;
    QAbstractButton* removeButton_ = nullptr;
};

} // namespace codeclens::ui
