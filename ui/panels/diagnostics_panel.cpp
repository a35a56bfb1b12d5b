#include "analyzer/coded_buffer.h"
#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/panels.h"
#include "ui/panels/table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace codeclens::ui {

namespace {

std::vector<Diagnostic> diagnoseAllPictures(const Stream& stream, PictureStore& store, const Task& task) {
    std::vector<Diagnostic> found = bufferDiagnostics(stream.index(), CodedBuffer(stream.index()));
    const std::size_t count = stream.index().pictures.size();
    for (PictureIndex i = 0; i < count; ++i) {
        task.advance(i, count);
        const InspectedPicture picture = store.decode(i, Detail::None, {task.stop});
        found.insert(found.end(), picture.events->diagnostics.begin(), picture.events->diagnostics.end());
    }
    return found;
}

class DiagnosticsPanel : public QWidget {
public:
    explicit DiagnosticsPanel(Session& session)
        : session_(session), checkJob_(session.activity()), summary_(makePlainLabel("diagnosticSummary")),
          check_(new QPushButton("Check all pictures")),
          list_(new TableView(
              {{"Severity", 11},
               {"Picture", 7, Qt::AlignRight},
               {"Unit", 6, Qt::AlignRight},
               {"File byte", 11, Qt::AlignRight},
               {"Message"}},
              [this](int row, int column, int role) { return cell(row, column, role); },
              [this](int row) { session_.selectDiagnostic(rows_[row]); })) {
        list_->setObjectName("diagnosticList");
        list_->setAccessibleName("Diagnostics");
        check_->setObjectName("checkAll");
        check_->setToolTip("Decode every picture, verify the hashes that the stream carries, and check the buffers");
        summary_->setProperty("role", "muted");
        setFocusProxy(list_);
        auto* top = new QHBoxLayout;
        top->addWidget(summary_, 1);
        top->addWidget(check_);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->setSpacing(4);
        layout->addLayout(top);
        layout->addWidget(list_);

        connect(check_, &QPushButton::clicked, this, &DiagnosticsPanel::checkAll);
        connect(&session, &Session::streamChanged, this, [this] {
            checkJob_.cancel();
            checked_ = false;
            list_->setRowCount(0);
            rows_.clear();
        });
        connect(&session, &Session::diagnosticsChanged, this, &DiagnosticsPanel::refresh);
        refresh();
    }

private:
    [[nodiscard]] QVariant cell(int row, int column, int role) const {
        const Diagnostic& diagnostic = rows_[row];
        if (role == Qt::ForegroundRole && column == 0)
            return diagnostic.severity == Severity::Warning ? theme().warning : theme().error;
        const QString message =
            toQString(diagnostic.message) + (diagnostic.area ? " (" + areaText(*diagnostic.area) + ')' : "");
        if (role == Qt::ToolTipRole)
            return plainToolTip(message);
        if (role != Qt::DisplayRole)
            return {};
        const Stream& stream = *session_.stream();
        switch (column) {
        case 0:
            return toQString(nameOf(diagnostic.severity));
        case 1:
            return diagnostic.picture ? QString::number(*diagnostic.picture) : QString();
        case 2:
            return QString::number(diagnostic.unit);
        case 3:
            return diagnostic.unit < stream.index().units.size()
                       ? numberText(stream.fileBit(diagnostic.unit, diagnostic.bitOffset) / 8)
                       : QString();
        default:
            return message;
        }
    }

    void refresh() {
        const int current = list_->selectionModel()->hasSelection() ? list_->currentIndex().row() : -1;
        list_->setRowCount(0);
        const std::vector<Diagnostic> before = std::exchange(rows_, session_.diagnostics().all());
        list_->setRowCount(rows_.size());
        for (std::size_t i = 0; current >= 0 && i < rows_.size(); ++i) {
            if (rows_[i].unit == before[current].unit && rows_[i].message == before[current].message)
                list_->showRow(int(i));
        }
        const QString found = rows_.empty() ? "Nothing wrong" : countText(rows_.size(), "diagnostic");
        const QString scope = checked_ ? " in the whole stream." : " in the headers and the pictures seen so far.";
        summary_->setText(session_.stream() ? found + scope : QString());
        check_->setEnabled(session_.stream() && !checked_);
    }

    void checkAll() {
        checkJob_.start("Checking all pictures",
                        [this, stream = session_.stream(), store = session_.store()](const Task& task) {
                            return [this, found = diagnoseAllPictures(*stream, *store, task)] {
                                checked_ = true;
                                session_.addDiagnostics(found);
                                refresh();
                            };
                        });
    }

    Session& session_;
    Job checkJob_;
    std::vector<Diagnostic> rows_;
    bool checked_ = false;
    QLabel* summary_;
    QPushButton* check_;
    TableView* list_;
};

} // namespace

QWidget* createDiagnosticsPanel(Session& session) {
    return new DiagnosticsPanel(session);
}

} // namespace codeclens::ui
