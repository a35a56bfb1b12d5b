#include "ui/workbench/search/match_table.h"

#include "ui/api/text.h"

#include <QHeaderView>

namespace codeclens::ui {

MatchTable::MatchTable(const std::function<void(BlockPlace)>& onChosen, const std::function<void(BlockOrder)>& onOrder)
    : TableView(
          {}, [this](int row, int column, int role) { return cell(row, column, role); },
          [this, onChosen](int row) { onChosen(list_->rows[row].place); }) {
    setObjectName("matchTable");
    setAccessibleName("Matching blocks");
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setSectionsClickable(true);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setToolTip("Click a heading to sort by it");
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this, onOrder](int column) {
        const BlockField* field = list_->columns[column];
        if (field == list_->order.field)
            onOrder({field, !list_->order.ascending});
        else
            onOrder(column == 0 && list_->order.field ? BlockOrder{} : BlockOrder{field});
    });
}

void MatchTable::showList(std::shared_ptr<const MatchList> list, const CodecDescription* codec) {
    setColumns({});
    list_ = std::move(list);
    codec_ = codec;
    if (!list_)
        return;
    // Qt's own sort indicator would lie over the heading.
    const BlockOrder order = list_->order;
    const BlockField* sorted = order.field ? order.field : list_->columns.front();
    const QString arrow = order.ascending || !order.field ? "▴ " : "▾ ";
    std::vector<Column> columns;
    for (const BlockField* field : list_->columns) {
        const Qt::Alignment others = field->type == FieldType::Tools ? Qt::AlignLeft : Qt::AlignHCenter;
        columns.push_back({(field == sorted ? arrow : "") + toQString(field->name), 1,
                           field->type == FieldType::Number ? Qt::AlignRight : others});
    }
    setColumns(columns);
    setRowCount(list_->rows.size());
    for (int column = 0; column < int(columns.size()); ++column)
        fitColumn(column, columns[column].title);
}

void MatchTable::fitColumn(int column, const QString& title) {
    constexpr int kMargins = 12;
    constexpr std::size_t kSampledRows = 200;
    const std::vector<Match>& rows = list_->rows;
    int room = horizontalHeader()->fontMetrics().horizontalAdvance(title);
    const auto fit = [&](std::size_t row) {
        if (row < rows.size())
            room = std::max(room, fontMetrics().horizontalAdvance(cell(int(row), column, Qt::DisplayRole).toString()));
    };
    for (std::size_t row = 0; row < rows.size(); row += rows.size() / kSampledRows + 1)
        fit(row);
    const auto extremes =
        std::ranges::minmax_element(rows, {}, [column](const Match& match) { return match.values[column]; });
    fit(extremes.min - rows.begin());
    fit(extremes.max - rows.begin());
    setColumnWidth(column, room + kMargins);
}

void MatchTable::showPlace(BlockPlace place) {
    if (!list_)
        return;
    const auto found = std::ranges::find(list_->rows, place, &Match::place);
    showRow(found == list_->rows.end() ? -1 : int(found - list_->rows.begin()));
}

QVariant MatchTable::cell(int row, int column, int role) const {
    const BlockField& field = *list_->columns[column];
    const FieldValue& value = list_->rows[row].values[column];
    const double* number = std::get_if<double>(&value);
    if (role == Qt::EditRole && number)
        return field.type == FieldType::Flag ? QVariant(*number != 0) : QVariant(*number);
    if (role == Qt::DisplayRole && number && field.name == "bits")
        return bitsText(*number);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString text = toQString(textOf(value, field, *codec_));
    return role == Qt::DisplayRole ? text : plainToolTip(toQString(field.meaning) + ": " + text);
}

} // namespace codeclens::ui
