#pragma once

#include "ui/api/lens_widgets.h"

namespace codeclens::ui {

struct LaneBox {
    int lane = 0;
    double start = 0;
    double end = 0;
    QColor colour;
    std::function<QString()> toolTip{};
    std::function<void()> onClick{};
    bool marked = false;
    bool thin = false; ///< For waiting rather than work.
};

/// Boxes on named lanes, along one axis from 0: threads over time, or units over their bytes.
class LaneChart : public Drawing {
public:
    /// The lanes together take at most about `height` pixels.
    LaneChart(const QString& name, int height);
    void setBoxes(QStringList lanes, std::vector<LaneBox> boxes, double length, const QString& unit);

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] QRectF areaOf(const LaneBox& box) const;
    [[nodiscard]] const LaneBox* boxAt(QPointF pixel) const;
    void drawAxis(QPainter& painter) const;

    int mostHeight_;
    int laneHeight_ = 0;
    int nameWidth_ = 0;
    QStringList lanes_;
    std::vector<LaneBox> boxes_;
    double length_ = 1;
    QString unit_;
};

QStringList threadLanes(int threads);
/// Tells neighbouring rows, substreams or pictures apart. It is never the colour of a stall.
QColor laneColour(std::size_t index);

} // namespace codeclens::ui
