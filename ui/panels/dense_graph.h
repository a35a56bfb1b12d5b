#pragma once

#include <qcustomplot.h>

namespace codeclens::ui {

/// A graph that draws a million values as fast as a thousand. Where they outnumber the pixels, each column shows the
/// least and the greatest, so no spike is lost. Without a line it shows a tick there.
class DenseGraph : public QCPGraph {
public:
    /// Half the height of a tick.
    static constexpr int kTickReach = 3;

    /// The plot owns it.
    explicit DenseGraph(QCustomPlot& plot) : QCPGraph(plot.xAxis, plot.yAxis) {}

    /// For the keys 0, 1, 2 and so on. NaN is no value.
    void setValues(std::vector<double> values);
    [[nodiscard]] double valueAt(std::size_t key) const { return values_[key]; }

    // Exports read these, since `data` has only the points in view.
    [[nodiscard]] int dataCount() const override { return int(keys_.size()); }
    [[nodiscard]] double dataMainKey(int index) const override { return keys_[index]; }
    [[nodiscard]] double dataMainValue(int index) const override { return values_[keys_[index]]; }

protected:
    void draw(QCPPainter* painter) override;

private:
    static constexpr std::size_t kRunLength = 32;

    struct Extremes {
        double least = std::numeric_limits<double>::infinity();
        double greatest = -std::numeric_limits<double>::infinity();
    };

    [[nodiscard]] Extremes extremesOf(std::size_t begin, std::size_t end) const;
    [[nodiscard]] std::size_t firstKeyFrom(double pixel) const;
    void drawColumns(QCPPainter& painter) const;

    std::vector<double> values_;
    std::vector<std::uint32_t> keys_; ///< Those that have a value.
    std::vector<Extremes> runs_;      ///< Of each kRunLength values.
};

} // namespace codeclens::ui
