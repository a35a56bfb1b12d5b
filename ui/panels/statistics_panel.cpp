#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/panels.h"
#include "ui/panels/tally_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>

namespace codeclens::ui {

namespace {

/// In the order of the chooser.
constexpr std::array kTallyLists{&Statistics::elements, &Statistics::modes, &Statistics::blockSizes,
                                 &Statistics::tools};

QComboBox* makeStatisticsChooser(const QString& name, const QString& accessibleName, const QStringList& items) {
    auto* chooser = new QComboBox;
    chooser->setObjectName(name);
    chooser->setAccessibleName(accessibleName);
    chooser->addItems(items);
    return chooser;
}

/// It counts only while it is in sight.
class StatisticsPanel : public QWidget {
public:
    explicit StatisticsPanel(Session& session)
        : session_(session), pictureJob_(session.activity()), streamJob_(session.activity()),
          subject_(
              makeStatisticsChooser("statisticsSubject", "Subject", {"Elements", "Modes", "Block sizes", "Tools"})),
          measure_(makeStatisticsChooser("statisticsMeasure", "Measure", {"by bits", "by count", "by area"})),
          scope_(makeStatisticsChooser("statisticsScope", "Scope", {"in this picture", "in the whole stream"})),
          summary_(makePlainLabel("statisticsSummary")), chart_(new TallyChart) {
        summary_->setProperty("role", "muted");
        setFocusProxy(subject_);
        auto* scroller = new QScrollArea;
        scroller->setWidget(chart_);
        scroller->setWidgetResizable(true);
        scroller->setBackgroundRole(QPalette::Base);
        auto* top = new QHBoxLayout;
        for (QComboBox* chooser : {subject_, measure_, scope_}) {
            top->addWidget(chooser);
            connect(chooser, &QComboBox::activated, this, &StatisticsPanel::refresh);
        }
        top->addWidget(summary_, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->setSpacing(4);
        layout->addLayout(top);
        layout->addWidget(scroller);

        connect(&session, &Session::streamChanged, this, [this] {
            streamJob_.cancel();
            ofStream_.reset();
            if (!session_.picture())
                scope_->setCurrentIndex(0);
            if (wholeStream())
                refresh();
            draw();
        });
        connect(&session, &Session::pictureChanged, this, [this] {
            pictureJob_.cancel();
            ofPicture_.reset();
            if (!wholeStream())
                refresh();
        });
        connect(&session.activity(), &Activity::cancelled, this, &StatisticsPanel::draw);
        connect(&themeNotifier(), &ThemeNotifier::changed, this, &StatisticsPanel::draw);
    }

protected:
    // A tab behind the front one counts as visible, and gets no show event when it comes forward.
    void paintEvent(QPaintEvent* /*event*/) override {
        if (std::exchange(stale_, false))
            QMetaObject::invokeMethod(this, &StatisticsPanel::refresh, Qt::QueuedConnection);
    }

private:
    [[nodiscard]] bool wholeStream() const { return scope_->currentIndex() == 1; }

    void refresh() {
        stale_ = visibleRegion().isEmpty();
        if (stale_)
            return;
        const auto& picture = session_.picture();
        if (wholeStream() && session_.stream() && !ofStream_ && !streamJob_.running()) {
            streamJob_.start("Counting the whole stream", [this, stream = session_.stream()](const Task& task) {
                return [this, counted = streamStatistics(*stream, task)] {
                    ofStream_ = counted;
                    session_.addDiagnostics(counted.diagnostics);
                    draw();
                };
            });
        } else if (!wholeStream() && picture && picture->hasBins() && !ofPicture_) {
            pictureJob_.start("Counting the picture", [this, picture, stream = session_.stream()](const Task&) {
                return [this, counted = pictureStatistics(*stream, picture->index(), picture->events())] {
                    ofPicture_ = counted;
                    draw();
                };
            });
            return; // It takes a moment only, and the old bars flicker less than none.
        }
        draw();
    }

    void draw() {
        const std::optional<Statistics>& statistics = wholeStream() ? ofStream_ : ofPicture_;
        const auto measure = TallyMeasure(measure_->currentIndex());
        if (!statistics) {
            chart_->showTallies({}, measure, 0);
            summary_->setText(absenceText());
            return;
        }
        const auto list = kTallyLists[subject_->currentIndex()];
        // A block can use any number of tools, so their shares are of all blocks.
        double total = 0;
        for (const Tally& tally : list == &Statistics::tools ? statistics->modes : (*statistics).*list)
            total += measureOf(tally, measure);
        chart_->showTallies((*statistics).*list, measure, total);
        const bool elements = list == &Statistics::elements;
        const std::array nouns{elements ? "bit" : "block bit", elements ? "element" : "block", "luma sample"};
        if (elements && measure == TallyMeasure::Area)
            summary_->setText("Elements have no area.");
        else
            summary_->setText("Shares of " + countText(std::llround(total), nouns[std::size_t(measure)]));
    }

    [[nodiscard]] QString absenceText() const {
        if (wholeStream() && session_.stream())
            return streamJob_.running() ? "Counting…" : "Cancelled. Choose the scope again to count.";
        return session_.playing() ? "Pause to see the statistics." : "";
    }

    Session& session_;
    Job pictureJob_;
    Job streamJob_;
    std::optional<Statistics> ofPicture_;
    std::optional<Statistics> ofStream_;
    bool stale_ = true;
    QComboBox* subject_;
    QComboBox* measure_;
    QComboBox* scope_;
    QLabel* summary_;
    TallyChart* chart_;
};

} // namespace

QWidget* createStatisticsPanel(Session& session) {
    return new StatisticsPanel(session);
}

} // namespace codeclens::ui
