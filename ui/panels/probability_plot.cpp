#include "ui/panels/probability_plot.h"

#include "ui/api/theme.h"
#include "ui/panels/dense_graph.h"
#include "ui/panels/plot_style.h"

namespace codeclens::ui {

namespace {

/// The plot's graphs, in the order of painting.
enum PlotGraph : std::uint8_t { FastGraph, SlowGraph, UsedGraph, OnesGraph, ZerosGraph, PlotGraphCount };

/// How far outside 0 to 1 the values of the bins are drawn.
constexpr double kValueMargin = 0.05;

DenseGraph& graphOf(const QCustomPlot& plot, PlotGraph graph) {
    return static_cast<DenseGraph&>(*plot.graph(graph));
}

} // namespace

QPen boundaryPen(PlotBoundary kind) {
    if (kind == PlotBoundary::Slice)
        return {colours::kPurple, 1};
    return {kind == PlotBoundary::Row ? withAlpha(theme().text, 190) : withAlpha(theme().mutedText, 48), 1};
}

class ProbabilityPlot::BoundaryLines : public QCPLayerable {
public:
    explicit BoundaryLines(QCustomPlot* plot) : QCPLayerable(plot, "grid") {}

    std::array<std::vector<std::size_t>, 3> ordinals; ///< By PlotBoundary.

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }

    void draw(QCPPainter* painter) override {
        constexpr int kFewestPixelsApart = 6;
        const QCPAxis& axis = *parentPlot()->xAxis;
        const QRect frame = clipRect();
        for (const PlotBoundary kind : {PlotBoundary::Ctu, PlotBoundary::Row, PlotBoundary::Slice}) {
            const std::vector<std::size_t>& all = ordinals[int(kind)];
            const auto firstFrom = [&](double x) {
                return std::partition_point(all.begin(), all.end(), [=](std::size_t i) { return double(i) < x; });
            };
            const std::span shown(firstFrom(axis.range().lower), firstFrom(axis.range().upper + 1));
            // Lines that would merge into an area wait until the user zooms in.
            if (kind != PlotBoundary::Slice && std::ssize(shown) * kFewestPixelsApart > frame.width())
                continue;
            painter->setPen(boundaryPen(kind));
            for (const std::size_t ordinal : shown) {
                const double x = axis.coordToPixel(double(ordinal) - 0.5);
                painter->drawLine(QLineF(x, frame.top(), x, frame.bottom()));
            }
        }
    }
};

ProbabilityPlot::ProbabilityPlot(std::function<void(RecordIndex bin)> onChosen)
    : onChosen_(std::move(onChosen)), plot_(new QCustomPlot), ctuBand_(new QCPItemRect(plot_)),
      blockBand_(new QCPItemRect(plot_)), marker_(new QCPItemTracer(plot_)), boundaryLines_(new BoundaryLines(plot_)) {
    setObjectName("probabilityPlot");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    plot_->setFocusPolicy(Qt::StrongFocus);

    constexpr std::array<const char*, PlotGraphCount> kNames{"fast", "slow", "used", "ones", "zeros"};
    for (const char* name : kNames)
        (new DenseGraph(*plot_))->setName(name);
    for (const PlotGraph values : {OnesGraph, ZerosGraph})
        plot_->graph(values)->setLineStyle(QCPGraph::lsNone);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeDrag(Qt::Horizontal);
    plot_->axisRect()->setRangeZoom(Qt::Horizontal);
    plot_->axisRect()->setMinimumMargins({8, 6, 14, 4});
    plot_->setPlottingHint(QCP::phCacheLabels, false); // Cached labels are blurred at fractional pixel ratios.
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->setLocale(QLocale(QLocale::English));

    const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
    wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot_->xAxis->setTicker(wholeNumbers);
    plot_->xAxis->setNumberFormat("f");
    plot_->xAxis->setNumberPrecision(0);
    const auto quarters = QSharedPointer<QCPAxisTickerFixed>::create();
    quarters->setTickStep(0.25);
    plot_->yAxis->setTicker(quarters);
    plot_->yAxis->setRange(-2 * kValueMargin, 1 + 2 * kValueMargin);
    plot_->yAxis->setLabel("Probability of a 1");

    plot_->xAxis->grid()->setVisible(false); // Upright lines are boundaries.
    for (QCPItemRect* band : {ctuBand_, blockBand_}) {
        band->setLayer("grid");
        band->setPen(Qt::NoPen);
    }
    marker_->setStyle(QCPItemTracer::tsCircle);
    marker_->setSize(9);

    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] { keepRangeInData(); });
    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { pressedAt_ = event->pos(); });
    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if (event->button() == Qt::LeftButton && (event->pos() - pressedAt_).manhattanLength() <= 3)
            chooseAt(event->pos());
    });
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, &ProbabilityPlot::showAll);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &ProbabilityPlot::applyColours);
    applyColours();
    showSelection({}, {}, kNoRecord);
}

void ProbabilityPlot::applyColours() {
    const Theme& t = theme();
    plot_->setBackground(t.base);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis})
        styleAxis(*axis);
    plot_->graph(FastGraph)->setPen(withAlpha(colours::kOrange, 110));
    plot_->graph(SlowGraph)->setPen(withAlpha(colours::kGreen, 220));
    styleCurve();
    QPainterPath tick;
    tick.moveTo(0, -DenseGraph::kTickReach);
    tick.lineTo(0, DenseGraph::kTickReach);
    for (const PlotGraph values : {OnesGraph, ZerosGraph})
        plot_->graph(values)->setScatterStyle(QCPScatterStyle(tick, QPen(withAlpha(t.mutedText, 150))));
    ctuBand_->setBrush(withAlpha(t.selection, 36));
    blockBand_->setBrush(withAlpha(t.selection, 90));
    marker_->setPen(QPen(t.selection, 2));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ProbabilityPlot::showContext(const PictureEvents& events, std::optional<ContextIndex> context) {
    bins_.clear();
    twoEstimates_ = false;
    for (const BinRecord& bin : context ? std::span(events.bins) : std::span<const BinRecord>()) {
        twoEstimates_ = twoEstimates_ || bin.fastP1 != bin.slowP1;
        if (bin.context == *context && bin.coding == BinCoding::Context)
            bins_.push_back(RecordIndex(&bin - events.bins.data()));
    }
    std::array<std::vector<double>, PlotGraphCount> values;
    for (int i = twoEstimates_ ? FastGraph : UsedGraph; i < PlotGraphCount; ++i)
        values[i].assign(bins_.size(), std::numeric_limits<double>::quiet_NaN());
    for (std::size_t i = 0; i < bins_.size(); ++i) {
        const BinRecord& bin = events.bins[bins_[i]];
        if (twoEstimates_) {
            values[FastGraph][i] = double(bin.fastP1) / 32768;
            values[SlowGraph][i] = double(bin.slowP1) / 32768;
        }
        values[UsedGraph][i] = double(bin.p1) / 32768;
        values[bin.value != 0 ? OnesGraph : ZerosGraph][i] = bin.value != 0 ? 1 + kValueMargin : -kValueMargin;
    }
    for (const PlotGraph estimate : {FastGraph, SlowGraph})
        plot_->graph(estimate)->setVisible(twoEstimates_);
    for (int i = 0; i < PlotGraphCount; ++i)
        graphOf(*plot_, PlotGraph(i)).setValues(std::move(values[i]));
    findBoundaries(events.ctus);
    showAll();
}

void ProbabilityPlot::findBoundaries(const std::vector<CtuRecord>& ctus) {
    boundaryLines_->ordinals = {};
    const CtuRecord* before = nullptr;
    for (const CtuRecord& ctu : ctus) {
        const std::size_t first = ordinalOf(ctu.bins.begin);
        if (first == ordinalOf(ctu.bins.end))
            continue;
        if (before) {
            PlotBoundary kind = ctu.area.y == before->area.y ? PlotBoundary::Ctu : PlotBoundary::Row;
            if (ctu.slice != before->slice || ctu.tile != before->tile)
                kind = PlotBoundary::Slice;
            boundaryLines_->ordinals[int(kind)].push_back(first);
        }
        before = &ctu;
    }
}

const std::vector<std::size_t>& ProbabilityPlot::boundaries(PlotBoundary kind) const {
    return boundaryLines_->ordinals[int(kind)];
}

std::size_t ProbabilityPlot::ordinalOf(RecordIndex bin) const {
    return std::lower_bound(bins_.begin(), bins_.end(), bin) - bins_.begin();
}

void ProbabilityPlot::showSelection(RecordRange ctuBins, RecordRange blockBins, RecordIndex bin) {
    for (const auto& [band, bins] : {std::pair(ctuBand_, ctuBins), std::pair(blockBand_, blockBins)}) {
        band->topLeft->setCoords(double(ordinalOf(bins.begin)) - 0.5, 2);
        band->bottomRight->setCoords(double(ordinalOf(bins.end)) - 0.5, -1);
    }
    const std::size_t ordinal = ordinalOf(bin);
    marker_->setVisible(ordinal < bins_.size() && bins_[ordinal] == bin);
    if (marker_->visible()) {
        const auto x = double(ordinal);
        marker_->position->setCoords(x, graphOf(*plot_, UsedGraph).valueAt(ordinal));
        if (!plot_->xAxis->range().contains(x))
            plot_->xAxis->setRange(x, plot_->xAxis->range().size(), Qt::AlignCenter);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

QPoint ProbabilityPlot::pointOf(std::size_t ordinal) const {
    const DenseGraph& curve = graphOf(*plot_, UsedGraph);
    return curve.coordsToPixels(double(ordinal), curve.valueAt(ordinal)).toPoint();
}

void ProbabilityPlot::showAll() {
    plot_->xAxis->setRange(-0.5, double(std::max<std::size_t>(bins_.size(), 1)) - 0.5);
    keepRangeInData();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ProbabilityPlot::keepRangeInData() {
    constexpr double kFewestBins = 8;
    QCPRange range = plot_->xAxis->range();
    if (range.size() < kFewestBins)
        range = {range.center() - kFewestBins / 2, range.center() + kFewestBins / 2};
    range = range.bounded(-0.5, std::max(double(bins_.size()), kFewestBins) - 0.5);
    const QSignalBlocker quiet(plot_->xAxis);
    plot_->xAxis->setRange(range);
    styleCurve();
}

void ProbabilityPlot::styleCurve() {
    constexpr double kMostBinsWithDots = 120;
    constexpr double kMostBinsWithWidePen = 200; // Qt is slow to draw long, wide lines.
    const double shown = plot_->xAxis->range().size();
    QCPGraph* curve = plot_->graph(UsedGraph);
    curve->setPen(QPen(theme().accent, shown <= kMostBinsWithWidePen ? 1.6 : 1));
    curve->setScatterStyle({shown <= kMostBinsWithDots ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, 4});
}

void ProbabilityPlot::chooseAt(QPoint pixel) {
    if (bins_.empty() || !plot_->axisRect()->rect().contains(pixel))
        return;
    const auto ordinalAt = [&](int x) {
        return std::size_t(std::clamp(std::round(plot_->xAxis->pixelToCoord(x)), 0.0, double(bins_.size() - 1)));
    };
    // Many bins can share a column of pixels; the nearest of them lets one pick a spike.
    std::size_t nearest = ordinalAt(pixel.x());
    const auto distance = [&](std::size_t i) { return (pointOf(i) - pixel).manhattanLength(); };
    for (std::size_t i = ordinalAt(pixel.x() - 2); i <= ordinalAt(pixel.x() + 2); ++i) {
        if (distance(i) < distance(nearest))
            nearest = i;
    }
    onChosen_(bins_[nearest]);
}

} // namespace codeclens::ui
