#include "ui/workbench/rate/rate_plot.h"

#include "ui/api/theme.h"
#include "ui/panels/plot_style.h"

namespace codeclens::ui {

namespace {

enum RateGraph : std::uint8_t { CurveGraph, AverageGraph };

} // namespace

RateCurve::RateCurve(const StreamIndex& index, double seconds) : rate(index), window(seconds), peak(rate.peak(window)) {
    values.reserve(index.pictures.size());
    for (PictureIndex picture = 0; picture < index.pictures.size(); ++picture)
        values.push_back(rate.upTo(picture, window));
}

RatePlot::RatePlot(std::function<void(PictureIndex)> onChosen)
    : onChosen_(std::move(onChosen)), plot_(new QCustomPlot), cursor_(new QCPItemStraightLine(plot_)),
      marker_(new QCPItemTracer(plot_)) {
    setObjectName("ratePlot");
    setAccessibleName("Bit rate over time");
    setFocusPolicy(Qt::StrongFocus);
    plot_->setFocusProxy(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);

    plot_->addGraph()->setName("Bit rate");
    plot_->addGraph()->setName("Average");
    plot_->graph(CurveGraph)->setLineStyle(QCPGraph::lsStepLeft);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeDrag(Qt::Horizontal);
    plot_->axisRect()->setRangeZoom(Qt::Horizontal);
    plot_->axisRect()->setMinimumMargins({8, 8, 14, 4});
    plot_->setPlottingHint(QCP::phCacheLabels, false); // Cached labels are blurred at fractional pixel ratios.
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->setLocale(QLocale(QLocale::English));
    plot_->xAxis->setLabel("Decoding time (s)");
    plot_->xAxis->setLabelPadding(0);
    plot_->yAxis->ticker()->setTickCount(4);
    marker_->setStyle(QCPItemTracer::tsCircle);
    marker_->setSize(9);

    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &RatePlot::keepRangeInData);
    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { pressedAt_ = event->pos(); });
    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        const bool clicked = event->button() == Qt::LeftButton && (event->pos() - pressedAt_).manhattanLength() <= 3;
        if (const std::optional<PictureIndex> picture = clicked ? pictureAt(event->pos()) : std::nullopt)
            onChosen_(*picture);
    });
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, &RatePlot::showAll);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &RatePlot::applyColours);
    applyColours();
    mark({});
}

void RatePlot::applyColours() {
    const Theme& t = theme();
    plot_->setBackground(t.base);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis})
        styleAxis(*axis);
    plot_->graph(CurveGraph)->setPen(t.accent);
    plot_->graph(CurveGraph)->setBrush(withAlpha(t.accent, 60));
    plot_->graph(AverageGraph)->setPen(QPen(t.text, 1, Qt::DashLine));
    cursor_->setPen(t.selection);
    marker_->setPen(QPen(t.selection, 2));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void RatePlot::showCurve(std::shared_ptr<const RateCurve> curve) {
    const bool fresh = !std::exchange(curve_, std::move(curve));
    QVector<QCPGraphData> steps;
    QVector<QCPGraphData> average;
    if (curve_) {
        const BitRate& rate = curve_->rate;
        unit_ = curve_->peak.rate < 1e6 ? 1e3 : 1e6;
        for (PictureIndex picture = 0; picture < curve_->values.size(); ++picture)
            steps.append({rate.startOf(picture), curve_->values[picture] / unit_});
        steps.append({rate.duration(), steps.back().value});
        average = {{0, rate.average() / unit_}, {rate.duration(), rate.average() / unit_}};
        plot_->yAxis->setLabel(unit_ < 1e6 ? "kbit/s" : "Mbit/s");
        plot_->yAxis->setRange(0, 1.1 * curve_->peak.rate / unit_);
    }
    plot_->graph(CurveGraph)->data()->set(steps, true);
    plot_->graph(AverageGraph)->data()->set(average, true);
    if (fresh)
        showAll();
    mark({});
}

void RatePlot::mark(std::optional<PictureIndex> picture) {
    marked_ = curve_ ? picture : std::nullopt;
    cursor_->setVisible(marked_.has_value());
    marker_->setVisible(marked_.has_value());
    if (marked_) {
        const QPointF at = coordinatesOf(*marked_);
        marker_->position->setCoords(at);
        cursor_->point1->setCoords(at.x(), 0);
        cursor_->point2->setCoords(at.x(), plot_->yAxis->range().upper);
        if (!plot_->xAxis->range().contains(at.x()))
            plot_->xAxis->setRange(at.x(), plot_->xAxis->range().size(), Qt::AlignCenter);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPointF RatePlot::coordinatesOf(PictureIndex picture) const {
    return {(curve_->rate.startOf(picture) + curve_->rate.endOf(picture)) / 2, curve_->values[picture] / unit_};
}

QPoint RatePlot::pointOf(PictureIndex picture) const {
    const QPointF at = coordinatesOf(picture);
    return QPointF(plot_->xAxis->coordToPixel(at.x()), plot_->yAxis->coordToPixel(at.y())).toPoint();
}

std::optional<PictureIndex> RatePlot::pictureAt(QPoint pixel) const {
    if (!curve_ || !plot_->axisRect()->rect().contains(pixel))
        return std::nullopt;
    // Where many pictures share a column of pixels, it shows the highest.
    const auto at = [&](double x) { return curve_->rate.pictureAt(plot_->xAxis->pixelToCoord(x)); };
    const auto first = curve_->values.begin();
    return PictureIndex(std::max_element(first + at(pixel.x() - 0.5), first + at(pixel.x() + 0.5) + 1) - first);
}

void RatePlot::showAll() {
    if (curve_)
        plot_->xAxis->setRange(0, curve_->rate.duration());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void RatePlot::keepRangeInData() {
    constexpr double kFewestPictures = 4;
    if (!curve_)
        return;
    const QCPRange range = plot_->xAxis->range();
    const double half = std::max(range.size(), kFewestPictures / curve_->rate.pictureRate()) / 2;
    const QSignalBlocker quiet(plot_->xAxis);
    plot_->xAxis->setRange(QCPRange(range.center() - half, range.center() + half).bounded(0, curve_->rate.duration()));
}

void RatePlot::keyPressEvent(QKeyEvent* event) {
    if (marked_ && event->key() == Qt::Key_Left)
        onChosen_(*marked_ - std::min<PictureIndex>(*marked_, 1));
    else if (marked_ && event->key() == Qt::Key_Right)
        onChosen_(std::min(*marked_ + 1, PictureIndex(curve_->values.size() - 1)));
    else if (marked_ && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down))
        plot_->xAxis->scaleRange(event->key() == Qt::Key_Up ? 0.5 : 2, coordinatesOf(*marked_).x());
    else
        QWidget::keyPressEvent(event);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace codeclens::ui
