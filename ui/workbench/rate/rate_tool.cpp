#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/picture/picture_times.h"
#include "ui/workbench/rate/rate_plot.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace codeclens::ui {

namespace {

constexpr const char* kRateWindowOption = "rate-window";
/// In seconds; 0 is a picture's own time.
constexpr std::array kRateWindows{0.0, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0};
constexpr double kUsualRateWindow = 1;

QString rateWindowText(double seconds) {
    return seconds == 0 ? "Each picture" : QString("%1 s window").arg(seconds);
}

class RatePanel : public ToolPanel {
public:
    explicit RatePanel(Session& session)
        : session_(session), job_(session.activity()), windows_(new QComboBox), summary_(makePlainLabel("rateSummary")),
          peak_(new QToolButton),
          plot_(new RatePlot([this](PictureIndex picture) { session_.selectPicture(picture); })),
          readout_(makePlainLabel("rateReadout")) {
        windows_->setObjectName("rateWindow");
        windows_->setAccessibleName("Window");
        windows_->setToolTip("The rate at a picture is measured over this much time, up to the picture");
        windows_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        for (const double seconds : kRateWindows)
            windows_->addItem(rateWindowText(seconds), seconds);
        peak_->setObjectName("ratePeak");
        peak_->setToolTip("Select the picture at which the rate is highest");
        peak_->setFocusPolicy(Qt::TabFocus);
        summary_->setProperty("role", "muted");
        summary_->setWordWrap(true);
        setFocusProxy(plot_);

        auto* top = new QHBoxLayout;
        top->setSpacing(8);
        top->addWidget(windows_);
        top->addWidget(readout_, 1);
        top->addWidget(peak_);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 4, 0, 2);
        layout->setSpacing(3);
        layout->addLayout(top);
        layout->addWidget(plot_, 1);
        layout->addWidget(summary_);

        connect(windows_, &QComboBox::activated, this, [this] { setWindow(windows_->currentData().toDouble()); });
        connect(peak_, &QToolButton::clicked, this, [this] { session_.selectPicture(curve_->peak.picture); });
        connect(&session, &Session::streamChanged, this, [this] {
            showCurve(nullptr);
            setWindow(chosenWindow_);
        });
        connect(&session, &Session::stateChanged, this, &RatePanel::followPicture);
        showCurve(nullptr);
        setWindow({});
    }

    void applyOptions(const ToolOptions& options) override {
        const QString text = options.value(kRateWindowOption);
        bool valid = false;
        const double seconds = text.toDouble(&valid);
        if (text.isEmpty())
            setWindow({});
        else if (valid && std::isfinite(seconds) && (seconds == 0 || seconds >= 0.001))
            setWindow(seconds);
        else
            emit session_.activity().failed("--rate-window takes seconds, or 0 for each picture, not '" + text + "'.");
    }

    [[nodiscard]] ToolOptions options() const override {
        return {{kRateWindowOption, chosenWindow_ && isVisible() ? QString::number(*chosenWindow_) : QString()}};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        // A tab that is not in front is visible to Qt, but is not painted.
        if (stale_)
            QMetaObject::invokeMethod(this, &RatePanel::catchUp, Qt::QueuedConnection);
    }

private:
    /// Without a choice, the window suits the stream.
    void setWindow(std::optional<double> seconds) {
        chosenWindow_ = seconds;
        showWindow(seconds.value_or(kUsualRateWindow));
        job_.cancel();
        stale_ = true;
        update();
    }

    void showWindow(double seconds) {
        if (windows_->findData(seconds) < 0)
            windows_->addItem(rateWindowText(seconds), seconds);
        windows_->setCurrentIndex(windows_->findData(seconds));
    }

    void catchUp() {
        if (!std::exchange(stale_, false) || !session_.stream() || session_.stream()->index().pictures.empty())
            return;
        job_.start("Measuring the bit rate", [this, stream = session_.stream(), chosen = chosenWindow_](const Task&) {
            // Over a stream of few windows, the curve would be all but flat.
            constexpr double kFewestWindows = 4;
            const bool brief = BitRate(stream->index()).duration() < kFewestWindows * kUsualRateWindow;
            auto curve = std::make_shared<RateCurve>(stream->index(), chosen.value_or(brief ? 0 : kUsualRateWindow));
            return [this, curve] { showCurve(curve); };
        });
    }

    void showCurve(std::shared_ptr<const RateCurve> curve) {
        curve_ = std::move(curve);
        plot_->showCurve(curve_);
        peak_->setVisible(curve_ != nullptr);
        readout_->clear();
        summary_->setText(session_.stream() && session_.stream()->index().pictures.empty()
                              ? "This stream has no pictures, and so no bit rate."
                              : "Open a stream to see its bit rate over time.");
        if (!curve_)
            return;
        const BitRate& rate = curve_->rate;
        showWindow(curve_->window);
        peak_->setText("Peak " + toQString(rateText(curve_->peak.rate)));
        summary_->setText(QString("Average %1 (dashed) over %2 s, %3")
                              .arg(toQString(rateText(rate.average())), QString::number(rate.duration(), 'f', 2),
                                   toQString(describe(rate.timeSource()))));
        followPicture();
    }

    void followPicture() {
        const std::optional<PictureIndex> picture = session_.requestedPicture();
        if (!curve_ || !picture)
            return;
        if (visibleRegion().isEmpty()) {
            stale_ = true;
            return;
        }
        plot_->mark(picture);
        readout_->setText(dotted({QString("Picture %1: ").arg(*picture) + toQString(rateText(curve_->values[*picture])),
                                  timestampsText(*session_.stream(), *picture)}));
    }

    Session& session_;
    Job job_;
    QComboBox* windows_;
    QLabel* summary_;
    QToolButton* peak_;
    RatePlot* plot_;
    QLabel* readout_;
    std::optional<double> chosenWindow_;
    std::shared_ptr<const RateCurve> curve_;
    bool stale_ = true;
};

} // namespace

Tool rateTool() {
    return {.name = "rate",
            .title = "Bit Rate",
            .key = "Ctrl+Shift+R",
            .side = Panel::Side::Bottom,
            .options = {{kRateWindowOption, "S", "plot the bit rate over a window of S seconds; 0 for each picture"}},
            .create = [](Desk& desk) { return new RatePanel(desk.session()); }};
}

} // namespace codeclens::ui
