#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>

namespace codeclens::ui {

/// A read-only list whose cells are made when they are painted, so that its length costs next to nothing.
class TableView : public QTableView {
public:
    struct Column {
        QString title;
        int characters = 0; ///< Its width; 0 takes the room that is left.
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    /// Where the displayed text is rounded, a number for Qt::EditRole is what gets exported.
    using Cell = std::function<QVariant(int row, int column, int role)>;

    /// `onChosen` hears of the user's choices only.
    TableView(const std::vector<Column>& columns, Cell cell, std::function<void(int row)> onChosen);

    /// Leaves it without rows.
    void setColumns(const std::vector<Column>& columns);
    void setRowCount(std::size_t count);
    /// Selects a row and brings it into view; a negative one clears the selection.
    void showRow(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* model_;
    bool following_ = false;
};

} // namespace codeclens::ui
