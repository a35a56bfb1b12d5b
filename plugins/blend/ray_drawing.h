#pragma once

#include "plugins/blend/line_geometry.h"
#include "plugins/blend/tile_row.h"

namespace codeclens::ui::blend {

/// A block's mask with its line of reference weights and one sample's ray, and beside them the line's ramp, enlarged.
class RayDrawing : public Drawing {
public:
    RayDrawing(std::function<void(std::optional<Point>)> onHover, std::function<void(Point)> onClick);

    void setBlend(const WeightLine& line, Tile weights);
    /// From the block's corner.
    void setMarked(Point sample);

protected:
    void draw(QPainter& painter) override;
    void hovered(std::optional<QPointF> pixel) override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] Rect block() const { return {0, 0, weights_.image.width(), weights_.image.height()}; }
    [[nodiscard]] QRectF rampRoom() const;
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] std::optional<Point> sampleAt(QPointF pixel) const;
    void drawPositions(QPainter& painter, const LineGeometry& geometry) const;
    void drawRamp(QPainter& painter) const;

    std::function<void(std::optional<Point>)> onHover_;
    std::function<void(Point)> onClick_;
    WeightLine line_;
    Tile weights_;
    Point marked_;
};

} // namespace codeclens::ui::blend
