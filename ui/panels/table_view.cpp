#include "ui/panels/table_view.h"

#include "ui/api/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace codeclens::ui {

class TableView::Model : public QAbstractTableModel {
public:
    Model(Cell cell, QObject* owner) : QAbstractTableModel(owner), cell_(std::move(cell)) {}

    void setColumns(std::vector<Column> columns) {
        beginResetModel();
        columns_ = std::move(columns);
        rows_ = 0;
        endResetModel();
    }
    void setRowCount(int count) {
        beginResetModel();
        rows_ = count;
        endResetModel();
    }
    [[nodiscard]] int rowCount(const QModelIndex& above) const override { return above.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& above) const override {
        return above.isValid() ? 0 : int(columns_.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override {
        return role == Qt::TextAlignmentRole ? alignment(at.column()) : cell_(at.row(), at.column(), role);
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical)
            return {};
        if (role == Qt::TextAlignmentRole)
            return alignment(section);
        return role == Qt::DisplayRole ? columns_[section].title : QVariant();
    }

private:
    [[nodiscard]] QVariant alignment(int column) const { return int(columns_[column].alignment | Qt::AlignVCenter); }

    std::vector<Column> columns_;
    Cell cell_;
    int rows_ = 0;
};

TableView::TableView(const std::vector<Column>& columns, Cell cell, std::function<void(int row)> onChosen)
    : model_(new Model(std::move(cell), this)) {
    QTableView::setModel(model_);
    setFont(smallFont());
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setMinimumSectionSize(1);
    setColumns(columns);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, chosen = std::move(onChosen)](const QItemSelection& selected) {
                if (!following_ && !selected.isEmpty())
                    chosen(selected.first().top());
            });
}

void TableView::setColumns(const std::vector<Column>& columns) {
    model_->setColumns(columns);
    for (int i = 0; i < int(columns.size()); ++i) {
        const bool stretches = columns[i].characters == 0;
        horizontalHeader()->setSectionResizeMode(i, stretches ? QHeaderView::Stretch : QHeaderView::Interactive);
        if (!stretches)
            setColumnWidth(i, fontMetrics().horizontalAdvance('0') * columns[i].characters + 8);
    }
}

void TableView::setRowCount(std::size_t count) {
    // Qt adds up the rows' heights in an int.
    const std::size_t most = std::numeric_limits<int>::max() / verticalHeader()->defaultSectionSize();
    model_->setRowCount(int(std::min(count, most)));
}

void TableView::keyPressEvent(QKeyEvent* event) {
    // The focus makes the first row current without choosing it, so Down would pass over it.
    if (event->key() == Qt::Key_Down && !selectionModel()->hasSelection() && currentIndex().row() <= 0)
        selectRow(0);
    else
        QTableView::keyPressEvent(event);
}

void TableView::showRow(int row) {
    const QScopedValueRollback following(following_, true);
    const QModelIndex index = model_->index(row, 0);
    if (!index.isValid()) {
        clearSelection();
    } else if (!selectionModel()->isSelected(index)) {
        if (!viewport()->rect().contains(visualRect(index)))
            scrollTo(index, PositionAtCenter);
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

} // namespace codeclens::ui
