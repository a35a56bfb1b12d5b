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
    /// From the bottom bar up.
    [[nodiscard]] const std::vector<Tally>& tallies() const { return tallies_; }

private:
    std::vector<Tally> tallies_;
};

double measureOf(const Tally& tally, TallyMeasure measure);

} // namespace codeclens::ui
