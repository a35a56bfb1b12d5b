#pragma once

#include "ui/panels/syntax_model.h"

#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;
class QTreeView;

namespace codeclens::ui {

/// A syntax tree between a search field and the explanation of its current row.
class SyntaxBrowser : public QWidget {
public:
    /// Its parts are called `name` + "Tree", "Search" and "Explanation". `onChosen` hears of the user's choices only.
    SyntaxBrowser(const QString& name, int valueColumnCharacters, std::function<void(SyntaxRow)> onChosen);

    [[nodiscard]] SyntaxModel& model() const { return *model_; }
    [[nodiscard]] QTreeView& tree() const { return *tree_; }
    [[nodiscard]] QLineEdit& search() const { return *search_; }

    /// Makes a row the current one and brings it into view. `otherwise` is shown where there is no such row.
    void showRow(SyntaxRow row, const QString& otherwise);
    void showMessage(const QString& message);

private:
    void updateExplanation();

    SyntaxModel* model_;
    QTreeView* tree_;
    QLineEdit* search_;
    QLabel* explanation_;
    SyntaxRow row_;
    QString otherwise_;
    bool following_ = false;
};

} // namespace codeclens::ui
