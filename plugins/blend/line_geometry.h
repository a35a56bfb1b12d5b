#pragma once

#include "analyzer/lenses/blend_ray.h"
#include "plugins/blend/parts.h"

namespace codeclens::ui::blend {

/// A block's line of reference weights, in pixels: a strip beside the block, with two cells for each sample.
class LineGeometry {
public:
    static constexpr double kGap = 4;

    /// `block` maps positions that count from the block's corner.
    LineGeometry(const WeightLine& line, const Viewport& block, double thickness)
        : line_(line), block_(block), thickness_(thickness) {}

    /// The block and the stretch of its side that the line takes, from the block's corner.
    static Rect extentOf(const WeightLine& line, Size block);

    [[nodiscard]] QRectF cellOf(int position) const;
    void drawLine(QPainter& painter) const;
    void drawRay(QPainter& painter, Point sample) const;

private:
    [[nodiscard]] bool left() const { return line_.side == WeightLine::Side::Left; }

    WeightLine line_;
    Viewport block_;
    double thickness_;
};

} // namespace codeclens::ui::blend
