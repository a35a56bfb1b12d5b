#include "ui/panels/tally_chart.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QToolTip>
#include <QValueAxis>

namespace codeclens::ui {

namespace {

QString tallyToolTip(const Tally& tally) {
    return plainToolTip(toQString(tally.name) + '\n' +
                        dotted({bitsText(tally.bits) + " bits", countText(tally.count, "time"),
                                tally.area > 0 ? countText(tally.area, "luma sample") : QString()}));
}

} // namespace

double measureOf(const Tally& tally, TallyMeasure measure) {
    if (measure == TallyMeasure::Bits)
        return tally.bits;
    return double(measure == TallyMeasure::Count ? tally.count : tally.area);
}

TallyChart::TallyChart() {
    setObjectName("statisticsChart");
    setFocusPolicy(Qt::NoFocus);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({4, 4, 8, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
}

void TallyChart::showTallies(std::vector<Tally> tallies, TallyMeasure measure, double total) {
    tallies_ = std::move(tallies);
    std::erase_if(tallies_, [&](const Tally& tally) { return !(measureOf(tally, measure) > 0); });
    std::stable_sort(tallies_.begin(), tallies_.end(),
                     [&](const Tally& a, const Tally& b) { return measureOf(a, measure) < measureOf(b, measure); });
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    setBackgroundBrush(theme().base);
    chart()->setBackgroundBrush(theme().base);
    setFixedHeight(int(tallies_.size()) * (QFontMetrics(smallFont()).height() + 6) + 16);
    if (tallies_.empty())
        return;

    auto* bars = new QBarSet({});
    auto* names = new QBarCategoryAxis;
    QStringList categories;
    for (const Tally& tally : tallies_) {
        bars->append(std::round(1000 * measureOf(tally, measure) / total) / 10);
        categories.append(toQString(tally.name).toHtmlEscaped());
    }
    names->append(categories);
    auto* series = new QHorizontalBarSeries;
    series->append(bars);
    series->setBarWidth(0.7);
    series->setLabelsVisible();
    series->setLabelsFormat("@value%");
    series->setLabelsPosition(QAbstractBarSeries::LabelsOutsideEnd);
    chart()->addSeries(series);
    bars->setColor(theme().accent);
    bars->setPen(Qt::NoPen);
    bars->setLabelColor(theme().mutedText);
    bars->setLabelFont(smallFont());
    connect(bars, &QBarSet::hovered, this, [this](bool over, int index) {
        QToolTip::showText(QCursor::pos(), over ? tallyToolTip(tallies_[index]) : QString(), this);
    });

    auto* shares = new QValueAxis;
    chart()->addAxis(names, Qt::AlignLeft);
    chart()->addAxis(shares, Qt::AlignBottom);
    series->attachAxis(names);
    series->attachAxis(shares);
    shares->setRange(0, 1.15 * std::max(bars->at(bars->count() - 1), 0.1)); // Leaves room for the longest bar's label.
    shares->hide();
    names->setTruncateLabels(false);
    names->setGridLineVisible(false);
    names->setLineVisible(false);
    names->setLabelsColor(theme().text);
    names->setLabelsFont(smallFont());
}

} // namespace codeclens::ui
