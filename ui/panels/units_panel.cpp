#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/panels.h"
#include "ui/panels/syntax_browser.h"
#include "ui/panels/table_view.h"

#include <QLineEdit>
#include <QSplitter>
#include <QTreeView>

namespace codeclens::ui {

namespace {

struct HeaderPlace {
    UnitIndex unit = 0;
    RecordIndex record = kNoRecord;
};

/// The first match after a place, going round the end of the file.
std::optional<HeaderPlace> findInHeaders(const Stream& stream, HeaderPlace after, const QString& text,
                                         const Task& task) {
    const std::size_t count = stream.index().units.size();
    for (std::size_t step = 0; step <= count; ++step) {
        task.advance(step, count);
        const auto unit = UnitIndex((after.unit + step) % count);
        const std::vector<SyntaxRecord> records = stream.unitSyntax(unit);
        for (RecordIndex i = step == 0 && after.record != kNoRecord ? after.record + 1 : 0; i < records.size(); ++i) {
            if (matchesSearch(records[i], text))
                return HeaderPlace{unit, i};
        }
    }
    return std::nullopt;
}

QString piecesText(std::size_t pieces) {
    return pieces > 1 ? ", in " + countText(pieces, "packet") : QString();
}

/// The file's units, above the header syntax of the selected one.
class UnitsPanel : public QSplitter {
public:
    explicit UnitsPanel(Session& session)
        : QSplitter(Qt::Vertical), session_(session), searchJob_(session.activity()),
          list_(new TableView(
              {{"Unit", 6, Qt::AlignRight}, {"Type"}, {"Picture", 7, Qt::AlignRight}, {"Bytes", 9, Qt::AlignRight}},
              [this](int row, int column, int role) { return cell(row, column, role); },
              [this](int row) { session_.selectUnit(row); })),
          headers_(new SyntaxBrowser("header", 10, [this](SyntaxRow row) { chooseHeader(row); })) {
        list_->setObjectName("unitList");
        list_->setAccessibleName("Units");
        headers_->search().setPlaceholderText("Search headers; Enter finds the next");
        addWidget(list_);
        addWidget(headers_);
        setSizes({300, 700});
        setChildrenCollapsible(false);
        setFocusProxy(list_);
        connect(&session, &Session::streamChanged, this, [this] {
            searchJob_.cancel();
            shownUnit_.reset();
            headers_->model().showHeaders({});
            list_->setRowCount(session_.stream()->index().units.size());
        });
        connect(&session, &Session::selectionChanged, this, &UnitsPanel::followSelection);
        connect(&headers_->search(), &QLineEdit::returnPressed, this, &UnitsPanel::findNext);
        connect(&headers_->model(), &QAbstractItemModel::modelReset, this, [this] { headers_->tree().expandAll(); });
    }

private:
    [[nodiscard]] QVariant cell(int row, int column, int role) const {
        const UnitEntry& unit = session_.stream()->index().units[row];
        const Term* type = unit.summary.type;
        if (role == Qt::ForegroundRole)
            return column == 1 ? (unit.summary.role == UnitRole::Slice ? theme().text : theme().accent)
                               : theme().mutedText;
        if (role == Qt::ToolTipRole)
            return plainToolTip((type ? toQString(type->meaning) + '\n' : QString()) +
                                QString("Layer %1, temporal layer %2, from byte %3 of the file")
                                    .arg(unit.summary.layer)
                                    .arg(unit.summary.temporalId)
                                    .arg(numberText(unit.offset)) +
                                piecesText(session_.stream()->rangesOf(row).size()));
        if (role != Qt::DisplayRole)
            return {};
        switch (column) {
        case 0:
            return QString::number(row);
        case 1:
            return type ? toQString(type->name) : "unknown";
        case 2:
            return unit.picture ? QString::number(*unit.picture) : QString();
        default:
            return numberText(unit.size);
        }
    }

    void chooseHeader(SyntaxRow row) {
        if (shownUnit_)
            session_.selectUnit(*shownUnit_, row.record);
    }

    void followSelection() {
        const Selection& selection = session_.selection();
        list_->showRow(selection.unit ? int(*selection.unit) : -1);
        if (std::exchange(shownUnit_, selection.unit) != selection.unit)
            headers_->model().showHeaders(session_.headers());
        headers_->showRow({selection.header},
                          selection.unit ? "Select an element to see its meaning and its bits." : "");
    }

    void findNext() {
        const QString text = headers_->search().text().trimmed();
        if (text.isEmpty() || !session_.stream() || session_.stream()->index().units.empty())
            return;
        const HeaderPlace from{session_.selection().unit.value_or(0), session_.selection().header};
        searchJob_.start("Searching the headers", [this, text, from, stream = session_.stream()](const Task& task) {
            return [this, found = findInHeaders(*stream, from, text, task)] {
                if (found)
                    session_.selectUnit(found->unit, found->record);
                else
                    headers_->showMessage("No header of this stream matches the search.");
            };
        });
    }

    Session& session_;
    Job searchJob_;
    TableView* list_;
    SyntaxBrowser* headers_;
    std::optional<UnitIndex> shownUnit_;
};

} // namespace

QWidget* createUnitsPanel(Session& session) {
    return new UnitsPanel(session);
}

} // namespace codeclens::ui
