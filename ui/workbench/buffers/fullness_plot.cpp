#include "ui/workbench/buffers/fullness_plot.h"

#include "ui/api/theme.h"
#include "ui/panels/plot_style.h"

namespace codeclens::ui {

namespace {

enum FullnessGraph : std::uint8_t { LevelGraph, RoomGraph, FaultGraph };

} // namespace

FullnessPlot::FullnessPlot(std::function<void(PictureIndex)> onChosen)
    : onChosen_(std::move(onChosen)), plot_(new QCustomPlot), cursor_(new QCPItemStraightLine(plot_)) {
    setObjectName("fullnessPlot");
    setAccessibleName("Buffer fullness");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    for (const char* name : {"Fullness", "Size", "Faults"})
        plot_->addGraph()->setName(name);
    plot_->graph(FaultGraph)->setLineStyle(QCPGraph::lsNone);
    plot_->setFocusPolicy(Qt::TabFocus);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeDrag(Qt::Horizontal);
    plot_->axisRect()->setRangeZoom(Qt::Horizontal);
    plot_->axisRect()->setMinimumMargins({4, 6, 10, 2});
    plot_->setPlottingHints(QCP::phFastPolylines); // Without cached labels, which blur at fractional pixel ratios.
    plot_->setLocale(QLocale(QLocale::English));

    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { pressedAt_ = event->pos(); });
    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if (event->button() == Qt::LeftButton && (event->pos() - pressedAt_).manhattanLength() <= 3)
            chooseAt(event->pos());
    });
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, &FullnessPlot::showAll);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &FullnessPlot::applyColours);
    applyColours();
}

void FullnessPlot::applyColours() {
    const Theme& t = theme();
    plot_->setBackground(t.base);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        styleAxis(*axis);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(axis == plot_->yAxis ? 3 : 0);
        axis->grid()->setZeroLinePen(QPen(t.line));
    }
    plot_->graph(LevelGraph)->setPen(t.accent);
    plot_->graph(LevelGraph)->setBrush(withAlpha(t.accent, 60));
    plot_->graph(RoomGraph)->setPen(QPen(t.text, 1, Qt::DashLine));
    plot_->graph(FaultGraph)->setScatterStyle({QCPScatterStyle::ssDisc, t.error, 5});
    cursor_->setPen(t.selection);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void FullnessPlot::begin(const QString& horizontal, const QString& vertical, bool wholeNumbers) {
    stops_.clear();
    for (int i = 0; i < plot_->graphCount(); ++i)
        plot_->graph(i)->data()->clear();
    plot_->xAxis->setLabel(horizontal);
    plot_->yAxis->setLabel(vertical);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axis->setTicker(wholeNumbers ? whole.staticCast<QCPAxisTicker>() : QSharedPointer<QCPAxisTicker>::create());
    }
    plot_->yAxis->ticker()->setTickCount(3);
    plot_->graph(LevelGraph)->setLineStyle(wholeNumbers ? QCPGraph::lsStepCenter : QCPGraph::lsLine);
    plot_->graph(RoomGraph)->setLineStyle(wholeNumbers ? QCPGraph::lsStepCenter : QCPGraph::lsStepRight);
}

void FullnessPlot::showCoded(const CodedBuffer& coded) {
    const bool large =
        std::ranges::any_of(coded.curve(), [](const CodedBuffer::Corner& c) { return c.fullness >= 2e6; });
    const double unit = large ? 1e6 : 1e3;
    begin("Seconds", large ? "Mbit" : "kbit", false);
    for (const CodedBuffer::Corner& corner : coded.curve())
        plot_->graph(LevelGraph)->addData(corner.time, corner.fullness / unit);
    for (const CodedBufferPassage& passage : coded.passages()) {
        const double size = double(passage.nominal.schedule.size) / unit;
        if (stops_.empty())
            plot_->graph(RoomGraph)->addData(0, size);
        plot_->graph(RoomGraph)->addData(passage.removal, size);
        stops_.push_back({passage.picture, passage.removal});
        const double gone = passage.fault == CodedBufferFault::Underflow ? double(passage.bits) : 0;
        if (passage.fault != CodedBufferFault::None)
            plot_->graph(FaultGraph)->addData(passage.removal, (passage.fullness - gone) / unit);
    }
    finish();
}

void FullnessPlot::showDecoded(const BufferHistory& history) {
    begin("Picture", "Held", true);
    for (const PictureBuffers& buffers : history.pictures) {
        const double used = double(buffers.held.size()) + 1;
        plot_->graph(LevelGraph)->addData(buffers.picture, used);
        plot_->graph(RoomGraph)->addData(buffers.picture, buffers.capacity);
        if (used > buffers.capacity)
            plot_->graph(FaultGraph)->addData(buffers.picture, used);
        stops_.push_back({buffers.picture, double(buffers.picture)});
    }
    finish();
}

void FullnessPlot::finish() {
    // Many streams only name their level's greatest size, beside which their fullness would vanish.
    constexpr double kMostRoomInView = 20;
    bool found = false;
    QCPRange values = plot_->graph(LevelGraph)->getValueRange(found).expanded(0);
    if (const double room = plot_->graph(RoomGraph)->getValueRange(found).upper; room <= kMostRoomInView * values.upper)
        values.expand(room);
    plot_->yAxis->setRange(1.1 * values.lower, values.upper + 0.08 * values.size());
    showAll();
}

void FullnessPlot::showAll() {
    const double end = stops_.empty() || stops_.back().x == 0 ? 1 : stops_.back().x;
    plot_->xAxis->setRange(-0.01 * end, 1.01 * end);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

const FullnessPlot::Stop* FullnessPlot::stopOf(PictureIndex picture) const {
    const auto found = std::ranges::lower_bound(stops_, picture, {}, &Stop::picture);
    return found != stops_.end() && found->picture == picture ? &*found : nullptr;
}

void FullnessPlot::mark(PictureIndex picture) {
    const Stop* stop = stopOf(picture);
    cursor_->setVisible(stop != nullptr);
    if (stop) {
        cursor_->point1->setCoords(stop->x, 0);
        cursor_->point2->setCoords(stop->x, plot_->yAxis->range().upper);
        if (!plot_->xAxis->range().contains(stop->x))
            plot_->xAxis->setRange(stop->x, plot_->xAxis->range().size(), Qt::AlignCenter);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPoint FullnessPlot::pointOf(PictureIndex picture) const {
    const Stop* stop = stopOf(picture);
    return stop ? QPoint(qRound(plot_->xAxis->coordToPixel(stop->x)), plot_->axisRect()->center().y()) : QPoint();
}

void FullnessPlot::chooseAt(QPoint pixel) {
    if (stops_.empty() || !plot_->axisRect()->rect().contains(pixel))
        return;
    const double x = plot_->xAxis->pixelToCoord(pixel.x());
    onChosen_(std::ranges::min(stops_, {}, [x](const Stop& stop) { return std::abs(stop.x - x); }).picture);
}

} // namespace codeclens::ui
