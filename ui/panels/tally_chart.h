#pragma once

#include "analyzer/statistics.h"

#include <QChartView>

namespace codeclens::ui {

enum class TallyMeasure : std::uint8_t { Bits, Count, Area };

/// Tallies as horizontal bars of their shares, largest first. It is as tall as its bars need.
class TallyChart : public QChartView {
public:
    TallyChart();
    void showTallies(std::vector<Tally> tallies, TallyMeasure measure, double total);

private:
    std::vector<Tally> tallies_; ///< From the bottom bar up.
};

double measureOf(const Tally& tally, TallyMeasure measure);

} // namespace codeclens::ui
