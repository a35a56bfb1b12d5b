#include "ui/workbench/exports/view_tables.h"

#include "ui/api/lens_widgets.h"
#include "ui/panels/tally_chart.h"

#include <QHeaderView>
#include <QListView>
#include <QRegularExpression>
#include <QTableView>
#include <QTreeView>
#include <qcustomplot.h>

namespace codeclens::ui {

namespace {

TableCell textCell(const QString& text) {
    return {text.isEmpty() ? TableCell::Kind::Empty : TableCell::Kind::Text, text.toStdString()};
}

TableCell numberCell(double number) {
    constexpr double kExactlyWhole = 9e15;
    constexpr int kDigits = 10;
    if (!std::isfinite(number))
        return {};
    const bool whole = number == std::rint(number) && std::abs(number) < kExactlyWhole;
    return {TableCell::Kind::Literal,
            whole ? std::to_string(std::int64_t(number)) : QString::number(number, 'g', kDigits).toStdString()};
}

/// A number where the text is nothing else. Commas group thousands only in a column of figures: "64,128" can be a
/// place.
TableCell displayedCell(const QString& text, bool figures) {
    static const QRegularExpression plain(R"(\A[-+\x{2212}]?(0|[1-9][0-9]{0,14})(\.[0-9]+)?\z)");
    static const QRegularExpression grouped(R"(\A[-+\x{2212}]?[1-9][0-9]{0,2}(,[0-9]{3}){1,4}(\.[0-9]+)?\z)");
    if (!plain.match(text).hasMatch() && !(figures && grouped.match(text).hasMatch()))
        return textCell(text);
    return {TableCell::Kind::Literal, QString(text).remove(',').remove('+').replace(QChar(0x2212), '-').toStdString()};
}

TableCell modelCell(const QModelIndex& index) {
    for (const int role : {Qt::EditRole, Qt::DisplayRole}) {
        const QVariant value = index.data(role);
        switch (value.typeId()) {
        case QMetaType::Bool:
        case QMetaType::Int:
        case QMetaType::UInt:
        case QMetaType::LongLong:
        case QMetaType::ULongLong:
            return {TableCell::Kind::Literal, value.toString().toStdString()};
        case QMetaType::Float:
        case QMetaType::Double:
            return numberCell(value.toDouble());
        default:
            break;
        }
    }
    return displayedCell(index.data().toString(), (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0);
}

/// The rows and columns that an item view does not hide. A row's depth in a tree, or its heading, is first.
class ItemTable {
public:
    explicit ItemTable(const QAbstractItemView& view)
        : view_(view), table_(qobject_cast<const QTableView*>(&view)), tree_(qobject_cast<const QTreeView*>(&view)),
          list_(qobject_cast<const QListView*>(&view)) {
        for (int column = 0; column < view.model()->columnCount(view.rootIndex()); ++column) {
            if (!(table_ && table_->isColumnHidden(column)) && !(tree_ && tree_->isColumnHidden(column)))
                columns_.push_back(column);
        }
    }

    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> names(tree_ ? 1 : 0, "depth");
        if (hasRowHeadings())
            names.emplace_back("row");
        for (const int column : columns_) {
            // An arrow in a heading marks the order, and is no part of the name.
            QString heading = list_ ? "item" : view_.model()->headerData(column, Qt::Horizontal).toString();
            std::string name = heading.remove("▴").remove("▾").simplified().toStdString();
            while (name.empty() || std::ranges::find(names, name) != names.end())
                name += (name.empty() ? "column " : " ") + std::to_string(column + 1);
            names.push_back(name);
        }
        return names;
    }

    void addRows(TableWriter& writer, const QModelIndex& parent, int depth) const {
        const QAbstractItemModel& model = *view_.model();
        for (int row = 0; row < model.rowCount(parent); ++row) {
            if ((table_ && table_->isRowHidden(row)) || (tree_ && tree_->isRowHidden(row, parent)) ||
                (list_ && list_->isRowHidden(row)))
                continue;
            std::vector<TableCell> cells(tree_ ? 1 : 0, numberCell(depth));
            if (hasRowHeadings())
                cells.push_back(displayedCell(model.headerData(row, Qt::Vertical).toString(), false));
            for (const int column : columns_)
                cells.push_back(modelCell(model.index(row, column, parent)));
            writer.addRow(cells);
            if (tree_)
                addRows(writer, model.index(row, 0, parent), depth + 1);
        }
    }

private:
    [[nodiscard]] bool hasRowHeadings() const { return table_ && !table_->verticalHeader()->isHidden(); }

    const QAbstractItemView& view_;
    const QTableView* table_;
    const QTreeView* tree_;
    const QListView* list_;
    std::vector<int> columns_;
};

void addSeries(TableWriter& writer, QCustomPlot& plot) {
    for (int i = 0; i < plot.plottableCount(); ++i) {
        QCPAbstractPlottable& series = *plot.plottable(i);
        const QCPPlottableInterface1D* points = series.visible() ? series.interface1D() : nullptr;
        const TableCell name = textCell(series.name().isEmpty() ? QString("series %1").arg(i + 1) : series.name());
        for (int point = 0; points && point < points->dataCount(); ++point)
            writer.addRow(std::array{name, numberCell(points->dataMainKey(point)),
                                     numberCell(points->dataMainValue(point)), textCell(series.keyAxis()->label()),
                                     textCell(series.valueAxis()->label())});
    }
}

struct TableSource {
    std::vector<std::string> columns;
    std::function<void(TableWriter&)> addRows;
};

std::optional<TableSource> tableOf(QWidget& widget) {
    if (const auto* view = qobject_cast<QAbstractItemView*>(&widget); view && view->model()) {
        const ItemTable table(*view);
        return TableSource{table.names(),
                           [table, view](TableWriter& writer) { table.addRows(writer, view->rootIndex(), 0); }};
    }
    if (auto* plot = qobject_cast<QCustomPlot*>(&widget))
        return TableSource{{"series", "x", "y", "x_axis", "y_axis"},
                           [plot](TableWriter& writer) { addSeries(writer, *plot); }};
    if (const auto* chart = dynamic_cast<TallyChart*>(&widget)) {
        return TableSource{{"name", "count", "bits", "area"}, [chart](TableWriter& writer) {
                               for (const Tally& tally :
                                    std::vector(chart->tallies().rbegin(), chart->tallies().rend()))
                                   writer.addRow(std::array{TableCell{TableCell::Kind::Text, tally.name},
                                                            numberCell(double(tally.count)), numberCell(tally.bits),
                                                            numberCell(double(tally.area))});
                           }};
    }
    if (const auto* list = dynamic_cast<BarList*>(&widget)) {
        return TableSource{
            {"name", "value", "text"}, [list](TableWriter& writer) {
                for (const Bar& bar : list->bars())
                    writer.addRow(std::array{textCell(bar.name), numberCell(bar.value), textCell(bar.text)});
            }};
    }
    if (const auto* table = dynamic_cast<FactTable*>(&widget)) {
        return TableSource{{"name", "value"}, [table](TableWriter& writer) {
                               for (const Fact& fact : table->facts())
                                   writer.addRow(std::array{textCell(fact.name), displayedCell(fact.value, false)});
                           }};
    }
    return std::nullopt;
}

} // namespace

bool hasTable(QWidget& widget) {
    return tableOf(widget).has_value();
}

void writeTable(QWidget& widget, TableFormat format, const TextSink& sink) {
    const TableSource source = tableOf(widget).value();
    TableWriter writer(format, source.columns, sink);
    source.addRows(writer);
    writer.finish();
}

} // namespace codeclens::ui
