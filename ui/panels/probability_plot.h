#pragma once

#include "decoder/core/events.h"

#include <QWidget>

#include <functional>

class QCustomPlot;
class QCPItemRect;
class QCPItemTracer;

namespace codeclens::ui {

/// One context's probability over its bins. The wheel zooms, dragging pans, and a double click shows all.
class ProbabilityPlot : public QWidget {
public:
    explicit ProbabilityPlot(std::function<void(RecordIndex bin)> onChosen);

    void showContext(const PictureEvents& events, std::optional<ContextIndex> context);
    /// Shades the bins of a CTU, and marks one bin.
    void showSelection(RecordRange ctuBins, RecordIndex bin);

    /// The plotted bins, as indices into the picture's.
    [[nodiscard]] const std::vector<RecordIndex>& bins() const { return bins_; }
    /// Where the nth plotted bin is drawn.
    [[nodiscard]] QPoint pointOf(std::size_t ordinal) const;
    [[nodiscard]] QCustomPlot& plot() const { return *plot_; }

private:
    void applyColours();
    void styleCurve();
    void showAll();
    void keepRangeInData();
    void chooseAt(QPoint pixel);
    [[nodiscard]] std::size_t ordinalOf(RecordIndex bin) const;

    std::function<void(RecordIndex)> onChosen_;
    QCustomPlot* plot_;
    QCPItemRect* ctuBand_;
    QCPItemTracer* marker_;
    std::vector<RecordIndex> bins_;
    QPoint pressedAt_;
};

} // namespace codeclens::ui
