#include "plugins/blend/line_geometry.h"

namespace codeclens::ui::blend {

Rect LineGeometry::extentOf(const WeightLine& line, Size block) {
    const int from = std::min(line.begin >> 1, 0);
    const int to = (line.begin + line.length) / 2 + 1;
    if (line.side == WeightLine::Side::Left)
        return {0, from, block.w, std::max(to, block.h) - from};
    return {from, 0, std::max(to, block.w) - from, block.h};
}

QRectF LineGeometry::cellOf(int position) const {
    // Position 0 is level with the centre of the first sample.
    const double along = (position / 2.0 + 0.25) * block_.zoom;
    const QRectF cell(along, -kGap - thickness_, block_.zoom / 2, thickness_);
    return (left() ? QRectF(cell.y(), cell.x(), cell.height(), cell.width()) : cell).translated(block_.origin);
}

void LineGeometry::drawLine(QPainter& painter) const {
    for (int position = line_.begin; position < line_.begin + line_.length; ++position)
        painter.fillRect(cellOf(position).toAlignedRect(), weightColour(line_.weightAt(position)));
    painter.setPen(theme().mutedText);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cellOf(line_.begin) | cellOf(line_.begin + line_.length - 1));
}

void LineGeometry::drawRay(QPainter& painter, Point sample) const {
    const WeightRay ray = rayOf(line_, sample);
    const QPointF from = block_.map(ray.origin.x + 0.5, ray.origin.y + 0.5);
    // The line belongs on the block's first column or row. It is drawn beside that, so the ray's last bit is straight.
    const double along = ray.position / 2.0 + 0.5;
    const QRectF cell = cellOf(ray.position);
    QLineF slope(left() ? block_.map(0.5, along) : block_.map(along, 0.5), from);
    // It starts at the frame of a single sample, whose digit stays legible.
    if (line_.cellSize == 1 && slope.length() > block_.zoom)
        slope.setLength(slope.length() - 0.7 * block_.zoom);
    const QPolygonF path(
        QList<QPointF>{slope.p2(), slope.p1(),
                       left() ? QPointF(cell.right(), cell.center().y()) : QPointF(cell.center().x(), cell.bottom())});
    const int shared = line_.cellSize;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(colours::kWhite, 3.2), QPen(colours::kVermilion, 1.6)}) {
        painter.setPen(pen);
        painter.drawPolyline(path);
        painter.drawRect(cell.adjusted(-1.5, -1.5, 1.5, 1.5));
        painter.drawRect(
            block_.map(Rect{sample.x & -shared, sample.y & -shared, shared, shared}).adjusted(-1.5, -1.5, 1.5, 1.5));
    }
    painter.restore();
}

} // namespace codeclens::ui::blend
