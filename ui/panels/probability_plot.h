#pragma once

#include "decoder/core/events.h"

#include <QWidget>

#include <functional>

class QCustomPlot;
class QCPItemRect;
class QCPItemTracer;
class QPen;

namespace codeclens::ui {

/// Where the plotted bins pass into another part of the picture. A tile counts as a slice.
enum class PlotBoundary : std::uint8_t { Ctu, Row, Slice };

QPen boundaryPen(PlotBoundary kind);

/// One context's probability over its bins. The wheel zooms, dragging pans, and a double click shows all.
class ProbabilityPlot : public QWidget {
public:
    explicit ProbabilityPlot(std::function<void(RecordIndex bin)> onChosen);

    void showContext(const PictureEvents& events, std::optional<ContextIndex> context);
    /// Whether the picture keeps a fast and a slow estimate apart.
    [[nodiscard]] bool showsTwoEstimates() const { return twoEstimates_; }
    /// Shades the bins of a CTU, and more strongly those of a block, and marks one bin.
    void showSelection(RecordRange ctuBins, RecordRange blockBins, RecordIndex bin);

    /// The plotted bins, as indices into the picture's.
    [[nodiscard]] const std::vector<RecordIndex>& bins() const { return bins_; }
    /// The ordinals of the plotted bins that come first after such a boundary. Each is listed under its largest kind.
    [[nodiscard]] const std::vector<std::size_t>& boundaries(PlotBoundary kind) const;
    /// Where the nth plotted bin is drawn.
    [[nodiscard]] QPoint pointOf(std::size_t ordinal) const;
    [[nodiscard]] QCustomPlot& plot() const { return *plot_; }

private:
    class BoundaryLines;

    void findBoundaries(const std::vector<CtuRecord>& ctus);
    void applyColours();
    void styleCurve();
    void showAll();
    void keepRangeInData();
    void chooseAt(QPoint pixel);
    [[nodiscard]] std::size_t ordinalOf(RecordIndex bin) const;

    std::function<void(RecordIndex)> onChosen_;
    QCustomPlot* plot_;
    QCPItemRect* ctuBand_;
    QCPItemRect* blockBand_;
    QCPItemTracer* marker_;
    BoundaryLines* boundaryLines_;
    std::vector<RecordIndex> bins_;
    bool twoEstimates_ = false;
    QPoint pressedAt_;
};

} // namespace codeclens::ui
