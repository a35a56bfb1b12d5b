#pragma once

#include "analyzer/bit_rate.h"

#include <QWidget>

class QCustomPlot;
class QCPItemStraightLine;
class QCPItemTracer;

namespace codeclens::ui {

/// A stream's bit rate for one choice of window.
struct RateCurve {
    RateCurve(const StreamIndex& index, double seconds);

    BitRate rate;
    double window;
    BitRate::Peak peak;
    std::vector<double> values; ///< BitRate::upTo of each picture.
};

/// Bit rate over time. A click chooses a picture, the wheel zooms, dragging pans, and a double click shows all.
class RatePlot : public QWidget {
public:
    explicit RatePlot(std::function<void(PictureIndex)> onChosen);

    /// Null empties the plot. The same stream keeps its zoom.
    void showCurve(std::shared_ptr<const RateCurve> curve);
    void mark(std::optional<PictureIndex> picture);

    /// Where a picture's step of the curve is drawn.
    [[nodiscard]] QPoint pointOf(PictureIndex picture) const;
    [[nodiscard]] QCustomPlot& plot() const { return *plot_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QPointF coordinatesOf(PictureIndex picture) const;
    [[nodiscard]] std::optional<PictureIndex> pictureAt(QPoint pixel) const;
    void applyColours();
    void showAll();
    void keepRangeInData();

    std::function<void(PictureIndex)> onChosen_;
    QCustomPlot* plot_;
    QCPItemStraightLine* cursor_;
    QCPItemTracer* marker_;
    std::shared_ptr<const RateCurve> curve_;
    std::optional<PictureIndex> marked_;
    double unit_ = 1; ///< Of the upright axis, in bits a second.
    QPoint pressedAt_;
};

} // namespace codeclens::ui
