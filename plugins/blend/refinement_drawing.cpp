#include "plugins/blend/refinement_drawing.h"

namespace codeclens::ui::blend {

RefinementDrawing::RefinementDrawing() : Drawing("blendRefinement") {
    setFixedHeight(150);
}

void RefinementDrawing::setRefinements(const std::array<Point, 2>& refinements, int unitsPerSample) {
    refinements_ = refinements;
    unitsPerSample_ = unitsPerSample;
    update();
}

void RefinementDrawing::draw(QPainter& painter) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t part = 0; part < 2; ++part)
        drawPart(painter, part, QRectF(double(part) * width() / 2, 0, width() / 2.0, height()).adjusted(8, 4, -8, -4));
}

void RefinementDrawing::drawPart(QPainter& painter, std::size_t part, const QRectF& room) const {
    const Point chosen = refinements_[part];
    painter.setPen(theme().text);
    painter.drawText(room, Qt::AlignLeft | Qt::AlignTop,
                     QString("Motion %1\n%2")
                         .arg(part)
                         .arg(chosen == Point{} ? "not refined" : "+ " + vectorText(chosen, unitsPerSample_)));
    const QPointF base = room.center();
    const QSizeF pitch = room.size() / (2 * kRefinementSteps + 1);
    QPointF tip = base;
    for (int step = 0; step < kRefinementSteps; ++step) {
        for (const Point direction : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
            const QPointF at = base + QPointF(direction.x * pitch.width(), direction.y * pitch.height()) * (step + 1);
            if (chosen == Point{direction.x * (1 << step), direction.y * (1 << step)})
                tip = at;
            painter.setPen(theme().mutedText);
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(at, 2.5, 2.5);
            if (direction.x > 0)
                painter.drawText(QRectF(at.x() - 20, at.y() + (step % 2 == 0 ? 4 : -20), 40, 16), Qt::AlignCenter,
                                 QString::number(double(1 << step) / unitsPerSample_));
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(kPartColours[part]);
    painter.drawEllipse(base, 4, 4);
    drawArrow(painter, base, tip, kPartColours[part]);
}

} // namespace codeclens::ui::blend
