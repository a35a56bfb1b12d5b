#include "ui/workbench/comparison/figure_views.h"

#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/plot_style.h"

namespace codeclens::ui {

namespace {

void styleFigureAxis(QCPAxis& axis, const QString& title) {
    axis.setLabel(title);
    styleAxis(axis);
    axis.setLabelPadding(2);
    axis.setNumberFormat("g");
    axis.setNumberPrecision(9);
}

QSharedPointer<QCPAxisTicker> figureTicker(bool logarithmic, const QCPRange& range) {
    if (logarithmic) {
        const auto powers = QSharedPointer<QCPAxisTickerLog>::create();
        powers->setLogBase(range.upper > 100 * range.lower ? 10 : 2);
        return powers;
    }
    const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
    wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    return wholeNumbers;
}

} // namespace

FigureTable::FigureTable(const QString& name, const std::vector<Column>& columns, int visibleRows,
                         std::function<void(int)> onChosen)
    : TableView(
          columns,
          [this](int row, int column, int role) -> QVariant {
              const QString text = rows_[row].value(column);
              if (role == Qt::ToolTipRole && fontMetrics().horizontalAdvance(text) + 8 > columnWidth(column))
                  return plainToolTip(text);
              return role == Qt::DisplayRole ? text : QVariant();
          },
          std::move(onChosen)) {
    setObjectName(name);
    setVisibleRows(*this, visibleRows);
}

void FigureTable::setRows(std::vector<QStringList> rows) {
    if (rows == rows_)
        return;
    setRowCount(0);
    rows_ = std::move(rows);
    setRowCount(rows_.size());
}

void setVisibleRows(QTableView& table, int rows) {
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.horizontalHeader()->ensurePolished();
    table.setFixedHeight(table.horizontalHeader()->sizeHint().height() +
                         rows * table.verticalHeader()->defaultSectionSize() + 2);
}

FigurePlot::FigurePlot(const QString& name, int height, std::function<void(std::uint32_t)> onChosen)
    : onChosen_(std::move(onChosen)), plot_(new QCustomPlot), ring_(new QCPItemTracer(plot_)), legend_(new LegendBar) {
    plot_->setObjectName(name);
    plot_->setFixedHeight(height);
    plot_->setCursor(Qt::PointingHandCursor);
    plot_->setFocusPolicy(Qt::TabFocus);
    plot_->setLocale(QLocale(QLocale::English));
    plot_->setPlottingHint(QCP::phCacheLabels, false); // Cached labels are blurred at fractional pixel ratios.
    plot_->axisRect()->setMinimumMargins({8, 6, 14, 4});
    plot_->yAxis->ticker()->setTickCount(3);
    ring_->setStyle(QCPItemTracer::tsCircle);
    ring_->setSize(11);
    ring_->setLayer("overlay");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(plot_);
    layout->addWidget(legend_);
    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        if (event->button() == Qt::LeftButton)
            chooseAt(event->position());
    });
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &FigurePlot::rebuild);
    rebuild();
}

void FigurePlot::setContent(Content content, std::uint32_t marked) {
    const bool logarithmic = content.kind == Content::Kind::LogarithmicScatter;
    for (Series& series : content.series)
        std::erase_if(series.dots,
                      [&](const Dot& dot) { return !std::isfinite(dot.y) || (logarithmic && dot.x <= 0); });
    std::erase_if(content.series, [](const Series& series) { return series.dots.empty(); });
    if (content != content_) {
        content_ = std::move(content);
        rebuild();
    }
    ring_->setVisible(false);
    for (const Series& series : content_.series) {
        if (const auto dot = std::ranges::find(series.dots, marked, &Dot::id); dot != series.dots.end()) {
            ring_->position->setCoords(dot->x, dot->y);
            ring_->setVisible(true);
            break;
        }
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void FigurePlot::rebuild() {
    constexpr std::size_t kMostLargeDots = 150;
    const bool scatter = content_.kind == Content::Kind::LogarithmicScatter;
    plot_->clearGraphs();
    Legend legend;
    for (const Series& series : content_.series) {
        QVector<double> xs;
        QVector<double> ys;
        for (const Dot& dot : series.dots) {
            xs.append(dot.x);
            ys.append(dot.y);
        }
        QCPGraph* graph = plot_->addGraph();
        graph->setName(series.name);
        graph->setData(xs, ys);
        graph->setPen(series.colour);
        graph->setLineStyle(scatter ? QCPGraph::lsNone : QCPGraph::lsLine);
        if (const bool few = series.dots.size() <= kMostLargeDots; few || scatter)
            graph->setScatterStyle({QCPScatterStyle::ssDisc, few ? 4.0 : 2.5});
        legend.push_back({LegendEntry::Mark::Patch, series.colour, series.name});
    }
    legend_->setGroups({{{}, legend}});
    plot_->setBackground(theme().base);
    ring_->setPen(QPen(theme().selection, 2));
    styleFigureAxis(*plot_->xAxis, content_.xTitle);
    styleFigureAxis(*plot_->yAxis, content_.yTitle);
    plot_->xAxis->setScaleType(scatter ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    plot_->rescaleAxes();
    plot_->xAxis->setTicker(figureTicker(scatter, plot_->xAxis->range()));
    if (!content_.series.empty()) {
        plot_->xAxis->scaleRange(1.05);
        plot_->yAxis->scaleRange(1.2);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void FigurePlot::chooseAt(QPointF pixel) const {
    std::optional<std::uint32_t> nearest;
    double least = std::numeric_limits<double>::max();
    for (const Series& series : content_.series) {
        for (const Dot& dot : series.dots) {
            const double across = plot_->xAxis->coordToPixel(dot.x) - pixel.x();
            const double up =
                content_.kind == Content::Kind::Curves ? 0 : plot_->yAxis->coordToPixel(dot.y) - pixel.y();
            if (const double distance = std::hypot(across, up); distance < least) {
                least = distance;
                nearest = dot.id;
            }
        }
    }
    if (nearest)
        onChosen_(*nearest);
}

} // namespace codeclens::ui
