#include "analyzer/naming.h"
#include "ui/api/legend_bar.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/panels.h"
#include "ui/panels/probability_plot.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QFocusEvent>
#include <QLabel>
#include <QLineEdit>

namespace codeclens::ui {

namespace {

/// The bins of a structure and of all below it.
RecordRange binsBelow(const ShownPicture& picture, RecordIndex structure) {
    const std::vector<SyntaxRecord>& syntax = picture.events().syntax;
    if (structure >= syntax.size())
        return {};
    RecordIndex last = structure;
    while (last + 1 < syntax.size() && syntax[last + 1].parent != kNoRecord && syntax[last + 1].parent >= structure)
        ++last;
    return {picture.binsOf(structure).begin, picture.binsOf(last).end};
}

RecordRange blockBins(const ShownPicture& picture, const Selection& selection) {
    return selection.block == kNoRecord ? RecordRange{}
                                        : binsBelow(picture, picture.events().blocks[selection.block].syntax);
}

/// The selected bin, or else the first one of the selected element or block in the selected context.
RecordIndex markedBin(const ShownPicture& picture, const Selection& selection) {
    if (selection.bin != kNoRecord)
        return selection.bin;
    const RecordRange bins = binsBelow(picture, selection.syntax);
    for (RecordIndex i = bins.begin; i < bins.end; ++i) {
        const BinRecord& bin = picture.events().bins[i];
        if (bin.coding == BinCoding::Context && bin.context == selection.context)
            return i;
    }
    return kNoRecord;
}

/// A chooser of the picture's contexts, above the plot of the chosen one.
class ProbabilityPanel : public QWidget {
public:
    explicit ProbabilityPanel(Session& session)
        : session_(session), chooser_(new QComboBox), summary_(makePlainLabel("contextSummary")),
          plot_(new ProbabilityPlot([this](RecordIndex bin) { session_.selectBin(bin); })), legend_(new LegendBar) {
        chooser_->setObjectName("contextChooser");
        chooser_->setAccessibleName("Context");
        chooser_->setToolTip("The picture's contexts, busiest first. Type to search.");
        chooser_->setEditable(true);
        chooser_->setInsertPolicy(QComboBox::NoInsert);
        chooser_->setMaxVisibleItems(18);
        chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        chooser_->completer()->setCompletionMode(QCompleter::PopupCompletion);
        chooser_->completer()->setFilterMode(Qt::MatchContains);
        chooser_->lineEdit()->setPlaceholderText("Search contexts");
        chooser_->installEventFilter(this);
        summary_->setProperty("role", "muted");
        setFocusProxy(chooser_);

        auto* top = new QHBoxLayout;
        top->setSpacing(8);
        top->addWidget(chooser_, 1);
        top->addWidget(summary_, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->setSpacing(3);
        layout->addLayout(top);
        layout->addWidget(plot_, 1);
        layout->addWidget(legend_);

        connect(chooser_, &QComboBox::activated, this, &ProbabilityPanel::choose);
        connect(chooser_->lineEdit(), &QLineEdit::returnPressed, this,
                [this] { choose(chooser_->findText(chooser_->currentText().trimmed(), Qt::MatchContains)); });
        connect(&session, &Session::selectionChanged, this, &ProbabilityPanel::follow);
        connect(&session, &Session::streamChanged, this, [this] {
            if (!session_.picture())
                plotted_.reset();
        });
        connect(&themeNotifier(), &ThemeNotifier::changed, this, &ProbabilityPanel::updateLegend);
        updateLegend();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const bool focusMoves = event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut;
        if (!focusMoves || static_cast<QFocusEvent*>(event)->reason() == Qt::PopupFocusReason)
            return false;
        // Typing starts a search rather than edits a name, and a search that is abandoned leaves no trace.
        if (event->type() == QEvent::FocusIn)
            QMetaObject::invokeMethod(chooser_->lineEdit(), &QLineEdit::selectAll, Qt::QueuedConnection);
        else
            QMetaObject::invokeMethod(this, &ProbabilityPanel::follow, Qt::QueuedConnection);
        return false;
    }

private:
    struct Plotted {
        std::optional<PictureIndex> picture; ///< Empty without bins.
        std::optional<ContextIndex> context;

        friend bool operator==(const Plotted&, const Plotted&) = default;
    };

    void choose(int row) {
        if (row >= 0)
            session_.selectContext(ContextIndex(chooser_->itemData(row).toUInt()));
    }

    void follow() {
        if (!isVisible())
            return;
        const ShownPicture* picture = session_.picture().get();
        const Selection& selection = session_.selection();
        const bool hasBins = picture && picture->hasBins();
        const Plotted wanted{hasBins ? std::optional(picture->index()) : std::nullopt, selection.context};
        if (!plotted_ || plotted_->picture != wanted.picture)
            listContexts(hasBins ? picture : nullptr);
        if (std::exchange(plotted_, wanted) != wanted) {
            static const PictureEvents kNoEvents;
            plot_->showContext(hasBins ? picture->events() : kNoEvents, selection.context);
            updateLegend();
        }
        chooser_->setCurrentIndex(selection.context ? chooser_->findData(uint(*selection.context)) : -1);
        if (picture && selection.context)
            chooser_->setEditText(toQString(nameOf(picture->codec().contexts[*selection.context])));
        summary_->setText(summaryText(picture, selection.context));
        if (hasBins && selection.ctu != kNoRecord)
            plot_->showSelection(picture->events().ctus[selection.ctu].bins, blockBins(*picture, selection),
                                 markedBin(*picture, selection));
        else
            plot_->showSelection({}, {}, kNoRecord);
    }

    void listContexts(const ShownPicture* picture) {
        chooser_->clear();
        if (!picture)
            return;
        const auto& use = picture->contextUse();
        std::vector<uint> order;
        for (uint i = 0; i < use.size(); ++i) {
            if (use[i].bins > 0)
                order.push_back(i);
        }
        std::stable_sort(order.begin(), order.end(), [&](uint a, uint b) { return use[a].bins > use[b].bins; });
        for (const uint i : order)
            chooser_->addItem(dotted({toQString(nameOf(picture->codec().contexts[i])), countText(use[i].bins, "bin")}),
                              i);
    }

    [[nodiscard]] QString summaryText(const ShownPicture* picture, std::optional<ContextIndex> context) const {
        if (session_.playing())
            return "Pause to see the probabilities.";
        if (!picture || !context)
            return {};
        const ContextUse& use = picture->contextUse()[*context];
        if (use.bins == 0)
            return "This picture does not use the context.";
        return dotted({countText(use.bins, "bin"), bitsText(use.bits) + " bits",
                       QString::number(use.bits / use.bins, 'f', 2) + " a bin"});
    }

    void updateLegend() {
        using Mark = LegendEntry::Mark;
        Legend estimates{{Mark::Line, theme().accent, "used"}};
        if (plot_->showsTwoEstimates())
            estimates.insert(estimates.end(),
                             {{Mark::Line, colours::kOrange, "fast"}, {Mark::Line, colours::kGreen, "slow"}});
        estimates.push_back({Mark::None, {}, "ticks: 1 above, 0 below"});
        legend_->setGroups({{"Estimate", estimates},
                            {"Start of",
                             {{Mark::Line, withAlpha(theme().mutedText, 110), "CTU"},
                              {Mark::Line, boundaryPen(PlotBoundary::Row).color(), "row"},
                              {Mark::Line, boundaryPen(PlotBoundary::Slice).color(), "slice or tile"}}}});
    }

    Session& session_;
    QComboBox* chooser_;
    QLabel* summary_;
    ProbabilityPlot* plot_;
    LegendBar* legend_;
    std::optional<Plotted> plotted_;
};

} // namespace

QWidget* createProbabilityPanel(Session& session) {
    return new ProbabilityPanel(session);
}

} // namespace codeclens::ui
