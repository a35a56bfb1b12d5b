#include "ui/api/canvas.h"

#include "ui/paint/raster.h"

namespace codeclens::ui {

namespace {

constexpr QColor kShadow{0, 0, 0, 130};

} // namespace

QRect Canvas::pixels(const Rect& area) const {
    const QPoint from = viewport.map(area.origin()).toPoint();
    const QPoint to = viewport.map(area.right(), area.bottom()).toPoint();
    return {from.x(), from.y(), to.x() - from.x(), to.y() - from.y()};
}

void Canvas::fill(const Rect& area, const QColor& colour) const {
    painter.fillRect(pixels(area), colour);
}

void Canvas::stroke(const QList<QLine>& lines, const QColor& colour, int width) const {
    // Rectangles paint several times faster than pens do, and stay crisp at any pixel ratio.
    const Raster raster(painter);
    const auto pass = [&](QRgb ink, int shift) {
        for (const QLine& line : lines) {
            const int offset = shift - width / 2;
            const QRect area(line.x1() + offset, line.y1() + offset, line.dx() == 0 ? width : line.dx(),
                             line.dy() == 0 ? width : line.dy());
            raster.fill(area.isValid() ? area : area.normalized(), ink);
        }
    };
    pass(qRgba(0, 0, 0, kShadow.alpha() * colour.alpha() / 255), 1);
    pass(colour.rgba(), 0);
}

void Canvas::outline(const Rect& area, const QColor& colour, int width, Qt::PenStyle style) const {
    // Dashing a line that reaches far off screen is slow.
    const QRect frame = pixels(area).intersected(pixels(visible).adjusted(-16, -16, 16, 16));
    if (frame.isEmpty())
        return;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(0, 0, 0, 200), width + 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(frame);
    painter.setPen(QPen(colour, width, style, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(frame);
}

void Canvas::arrow(QPointF from, QPointF to, const QColor& colour) const {
    const double length = QLineF(from, to).length();
    if (length < 2) {
        painter.fillRect(QRectF(from - QPointF(2, 2), QSizeF(4, 4)), kShadow);
        painter.fillRect(QRectF(from - QPointF(1, 1), QSizeF(2, 2)), colour);
        return;
    }
    const QPointF back = (from - to) / length * std::min(5.0, length * 0.6);
    const QPointF side = QPointF(-back.y(), back.x()) * 0.55;
    const std::array<QLineF, 3> lines{{{from, to}, {to, to + back + side}, {to, to + back - side}}};
    const Raster raster(painter);
    raster.drawLines(lines, kShadow.rgba(), 3);
    raster.drawLines(lines, colour.rgba(), 1.3);
}

bool Canvas::hasRoomForLabel(const Rect& area) const {
    return area.w * viewport.zoom >= 30 && area.h * viewport.zoom >= 22;
}

void Canvas::label(const Rect& area, const QString& text) {
    const QRect room = pixels(area).adjusted(3, 3, -1, -1);
    const QSize size = painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(4, 0);
    int& row = labelRows[{area.x, area.y}];
    const QRect box(room.topLeft() + QPoint(0, row * size.height()), size);
    if (!room.contains(box))
        return;
    ++row;
    painter.fillRect(box, QColor(0, 0, 0, 150));
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace codeclens::ui
