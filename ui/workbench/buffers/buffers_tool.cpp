#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/table_view.h"
#include "ui/workbench/buffers/buffer_strip.h"
#include "ui/workbench/buffers/fullness_plot.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace codeclens::ui {

namespace {

class BuffersPanel : public ToolPanel {
public:
    explicit BuffersPanel(Session& session)
        : session_(session), hint_(makeNote({}, "buffersHint")), body_(new QWidget),
          summary_(makePlainLabel("buffersSummary")), slice_(new QComboBox), plotted_(new QComboBox),
          nextFault_(new QPushButton("Next fault")),
          strip_(new BufferStrip([this](const BufferRow& row) { goTo(row); })),
          plot_(new FullnessPlot([this](PictureIndex picture) { session_.selectPicture(picture); })),
          table_(new TableView(
              {{"POC", 5, Qt::AlignRight},
               {"Picture", 6, Qt::AlignRight},
               {"Held as"},
               {"Waits", 5},
               {"L0", 4},
               {"L1", 4}},
              [this](int row, int column, int role) { return cell(rows_[row], column, role); }, [](int /*row*/) {})) {
        setObjectName("buffersPanel");
        arrange();
        connect(table_, &TableView::activated, this, [this](const QModelIndex& at) { goTo(rows_[at.row()]); });
        connect(slice_, &QComboBox::activated, this, &BuffersPanel::showRows);
        connect(plotted_, &QComboBox::activated, this, [this] {
            plotStale_ = true;
            invalidate();
        });
        connect(nextFault_, &QPushButton::clicked, this, &BuffersPanel::goToNextFault);
        connect(&session, &Session::streamChanged, this, [this] {
            coded_.reset();
            invalidate();
        });
        connect(&session, &Session::stateChanged, this, [this] {
            if (session_.requestedPicture() != shown_)
                invalidate();
        });
    }

protected:
    // A tab that comes to the front gets no show event.
    void paintEvent(QPaintEvent* /*event*/) override {
        if (stale_)
            QMetaObject::invokeMethod(this, &BuffersPanel::catchUp, Qt::QueuedConnection);
    }
    void showEvent(QShowEvent* /*event*/) override { catchUpInSight(); }

private:
    enum Plotted : std::uint8_t { Coded, Decoded };

    void arrange() {
        hint_->setAlignment(Qt::AlignCenter);
        summary_->setProperty("role", "muted");
        slice_->setObjectName("bufferSlice");
        slice_->setAccessibleName("Slice");
        slice_->setToolTip("The picture's slices have different reference lists");
        slice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        plotted_->setObjectName("plottedBuffer");
        plotted_->setAccessibleName("Plotted buffer");
        plotted_->addItems({"Coded buffer", "Decoded buffer"});
        nextFault_->setObjectName("nextBufferFault");
        nextFault_->setToolTip("Go to the next underflow or overflow");
        table_->setObjectName("bufferTable");
        table_->setAccessibleName("Pictures in the buffer");
        table_->setToolTip("Enter or a double click goes to the picture");
        table_->setFixedWidth(table_->fontMetrics().horizontalAdvance('0') * 43);
        setFocusProxy(table_);

        auto* top = new QHBoxLayout;
        top->addWidget(summary_, 1);
        for (QWidget* control : std::array<QWidget*, 3>{slice_, nextFault_, plotted_})
            top->addWidget(control);
        auto* bottom = new QHBoxLayout;
        bottom->addWidget(plot_, 1);
        bottom->addWidget(table_);
        auto* column = new QVBoxLayout(body_);
        column->setContentsMargins({});
        column->setSpacing(4);
        column->addLayout(top);
        column->addWidget(strip_);
        column->addLayout(bottom, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->addWidget(hint_);
        layout->addWidget(body_);
    }

    [[nodiscard]] static QVariant cell(const BufferRow& row, int column, int role) {
        if (role != Qt::DisplayRole)
            return {};
        const std::array<QString, 6> cells{QString::number(row.poc),
                                           row.picture != kAbsentPicture ? QString::number(row.picture) : QString(),
                                           kindText(row.kind),
                                           row.waiting ? "yes" : "",
                                           indicesText(row.listIndices[0]),
                                           indicesText(row.listIndices[1])};
        return cells[column];
    }

    [[nodiscard]] const StreamIndex& index() const { return session_.stream()->index(); }

    void invalidate() {
        stale_ = true;
        catchUpInSight();
    }

    void catchUpInSight() {
        if (!visibleRegion().isEmpty())
            catchUp();
    }

    void catchUp() {
        if (!std::exchange(stale_, false))
            return;
        shown_ = session_.requestedPicture();
        const bool known = session_.stream() && shown_ && *shown_ < index().buffers->pictures.size();
        hint_->setText(session_.stream() ? "The stream has no picture." : "No stream is open.");
        hint_->setVisible(!known);
        body_->setVisible(known);
        if (!known)
            return;
        if (!coded_)
            analyse();
        const CodedBuffer& coded = *coded_;
        if (std::exchange(plotStale_, false)) {
            if (plotted_->currentIndex() == Coded)
                plot_->showCoded(coded);
            else
                plot_->showDecoded(*index().buffers);
        }
        buffers_ = index().buffers->pictures[*shown_];
        poc_ = index().pictures[*shown_].summary.poc;
        plot_->mark(buffers_.picture);
        showSummary(coded);
        slice_->clear();
        for (const int slice : slicesWithOwnLists(buffers_))
            slice_->addItem(QString("From slice %1").arg(slice), slice);
        slice_->setVisible(slice_->count() > 1);
        showRows();
    }

    void analyse() {
        coded_ = std::make_unique<CodedBuffer>(index());
        const bool timed = !coded_->passages().empty();
        plotted_->setCurrentIndex(timed ? Coded : Decoded);
        plotted_->setVisible(timed);
        plotStale_ = true;
        faults_ = bufferDiagnostics(index(), *coded_);
        nextFault_->setVisible(!faults_.empty());
        session_.addDiagnostics(faults_);
    }

    void showSummary(const CodedBuffer& coded) {
        QStringList parts{QString("%1 of %2 pictures held").arg(buffers_.held.size() + 1).arg(buffers_.capacity)};
        QString details;
        if (const CodedBufferPassage* passage = coded.passageOf(buffers_.picture)) {
            const DeliverySchedule& delivery = passage->nominal.schedule;
            parts << QString("coded buffer %1 % full").arg(100 * passage->fullness / double(delivery.size), 0, 'f', 0);
            if (passage->fault != CodedBufferFault::None)
                parts << toQString(nameOf(passage->fault));
            details = QString("%1 bits arrive from %2 to %3 s, and are removed at %4 s.\nThe buffer has room for %5 "
                              "bits, and fills at %6 %7 bit/s.")
                          .arg(numberText(passage->bits))
                          .arg(passage->arrivalStart, 0, 'f', 3)
                          .arg(passage->arrivalEnd, 0, 'f', 3)
                          .arg(passage->removal, 0, 'f', 3)
                          .arg(numberText(delivery.size), delivery.constantRate ? "a constant" : "up to",
                               numberText(delivery.bitRate));
        } else {
            parts << (coded.passages().empty() ? "the stream does not describe its coded buffer"
                                               : "this picture has no timing");
        }
        summary_->setText(dotted(parts));
        summary_->setToolTip(details.isEmpty() ? QString() : plainToolTip(details));
    }

    void showRows() {
        table_->setRowCount(0);
        rows_ = bufferRows(buffers_, poc_, slice_->currentData().toInt());
        table_->setRowCount(rows_.size());
        table_->showRow(int(std::ranges::find(rows_, BufferRow::Kind::Current, &BufferRow::kind) - rows_.begin()));
        strip_->setRows(rows_, buffers_.capacity);
    }

    void goTo(const BufferRow& row) {
        if (row.picture != kAbsentPicture)
            session_.selectPicture(row.picture);
    }

    void goToNextFault() {
        const auto next = std::ranges::upper_bound(faults_, shown_, {}, &Diagnostic::picture);
        session_.selectDiagnostic(next != faults_.end() ? *next : faults_.front());
    }

    Session& session_;
    QLabel* hint_;
    QWidget* body_;
    QLabel* summary_;
    QComboBox* slice_;
    QComboBox* plotted_;
    QPushButton* nextFault_;
    BufferStrip* strip_;
    FullnessPlot* plot_;
    TableView* table_;

    std::unique_ptr<CodedBuffer> coded_; ///< Null until the panel has been in sight with this stream.
    std::vector<Diagnostic> faults_;
    std::optional<PictureIndex> shown_;
    PictureBuffers buffers_;
    std::int32_t poc_ = 0;
    std::vector<BufferRow> rows_;
    bool stale_ = true;
    bool plotStale_ = true;
};

} // namespace

Tool buffersTool() {
    return {.name = "buffers", .title = "Buffers", .key = "Ctrl+Shift+U", .create = [](Desk& desk) {
                return new BuffersPanel(desk.session());
            }};
}

} // namespace codeclens::ui
