#include "plugins/ibc/buffer_drawings.h"

#include "ui/api/luma_crop.h"

namespace codeclens::ui::ibc {

namespace {

constexpr int kRingScaleBand = 20;

QRect asQRect(const Rect& area) {
    return {area.x, area.y, area.w, area.h};
}

void drawFrame(QPainter& painter, const QRectF& area, const QColor& colour) {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(0, 0, 0, 190), 4, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(area);
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(area);
}

void tintInvalidated(QPainter& painter, const QRectF& area) {
    painter.fillRect(area, QColor(0, 0, 0, 110));
    painter.fillRect(area, QBrush(kLostColour, Qt::BDiagPattern));
}

QColor sourceColour(const Moment& moment) {
    return moment.copy && moment.copy->violation ? kLostColour : kSourceColour;
}

} // namespace

RegionDrawing::RegionDrawing(Session& session) : MomentDrawing("ibcRegion"), session_(session) {
    setFixedHeight(160);
    setCursor(Qt::PointingHandCursor);
}

Viewport RegionDrawing::viewport() const {
    const Moment& now = *moment();
    QRect shown = asQRect(now.area);
    for (const Rect& part : now.legal)
        shown |= asQRect(part);
    // An illegal vector can be of any length.
    const Size reach = now.buffer.size();
    shown |= asQRect(now.source) & shown.adjusted(-reach.w, -reach.h, reach.w, reach.h);
    shown.adjust(-12, -6, 12, 6);
    return fitViewport({shown.x(), shown.y(), shown.width(), shown.height()}, rect());
}

void RegionDrawing::draw(QPainter& painter) {
    if (!moment())
        return;
    const Moment& now = *moment();
    const Viewport view = viewport();
    const Point first = view.sampleAt({0, 0});
    const Point last = view.sampleAt(QPointF(width(), height()));
    const Rect visible{first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
    drawLumaCrop(painter, now.picture->decoded(), visible, view.map(visible));
    QRegion elsewhere(rect());
    for (const Rect& part : now.legal) {
        const QRect pixels =
            QRect(view.map(part).topLeft().toPoint(), view.map(part).bottomRight().toPoint() - QPoint(1, 1));
        painter.fillRect(pixels, withAlpha(kLegalColour, 110));
        elsewhere -= pixels;
    }
    for (const QRect& part : elsewhere - view.map(now.area).toRect())
        painter.fillRect(part, QColor(0, 0, 0, 120));
    for (const Rect& part : now.invalidated)
        tintInvalidated(painter, view.map(part));
    drawFrame(painter, view.map(now.area), colours::kYellow);
    for (const auto& [piece, source] : now.strings) {
        painter.fillRect(view.map(source), withAlpha(kSourceColour, 150));
        drawArrow(painter, view.map(piece).center(), view.map(source).center(), kStringColour);
    }
    if (now.copy) {
        drawFrame(painter, view.map(now.source), sourceColour(now));
        drawArrow(painter, view.map(now.area).center(), view.map(now.source).center(), sourceColour(now));
    }
}

void RegionDrawing::clicked(QPointF pixel) {
    if (!moment() || moment()->picture != session_.picture())
        return;
    if (const Point position = viewport().sampleAt(pixel); moment()->picture->blockAt(position) != kNoRecord)
        session_.selectSample(position);
}

RingDrawing::RingDrawing() : MomentDrawing("ibcRing") {}

void RingDrawing::setMoment(std::shared_ptr<const Moment> moment) {
    setFixedHeight(std::clamp(moment->buffer.size().h, 48, 128) + 2 * kRingScaleBand);
    MomentDrawing::setMoment(std::move(moment));
}

QRectF RingDrawing::frame() const {
    // A long ring is squeezed to fit.
    const Size ring = moment()->buffer.size();
    const double high = height() - 2 * kRingScaleBand;
    const double wide = std::min(width() - 20.0, high * ring.w / ring.h);
    return {(width() - wide) / 2, kRingScaleBand, wide, high};
}

QRectF RingDrawing::map(const Rect& place) const {
    const double zoomX = frame().width() / moment()->buffer.size().w;
    const double zoomY = frame().height() / moment()->buffer.size().h;
    return {frame().x() + place.x * zoomX, frame().y() + place.y * zoomY, place.w * zoomX, place.h * zoomY};
}

void RingDrawing::draw(QPainter& painter) {
    if (!moment())
        return;
    const Moment& now = *moment();
    painter.fillRect(frame(), QColor(52, 54, 60));
    const auto forEachPiece = [&](std::span<const Rect> region, const auto& visit) {
        for (const Rect& part : region)
            for (const CopyBuffer::Piece& piece : now.buffer.piecesOf(part))
                visit(piece.area, map(piece.place));
    };
    forEachPiece(now.legal, [&](const Rect& area, const QRectF& pixels) {
        drawLumaCrop(painter, now.picture->decoded(), area, pixels);
        painter.fillRect(pixels, withAlpha(kLegalColour, 110));
    });
    forEachPiece(now.invalidated, [&](const Rect& area, const QRectF& pixels) {
        drawLumaCrop(painter, now.picture->decoded(), area, pixels);
        tintInvalidated(painter, pixels);
    });
    drawScales(painter);
    forEachPiece({&now.area, 1},
                 [&](const Rect&, const QRectF& pixels) { drawFrame(painter, pixels, colours::kYellow); });
    forEachPiece({&now.source, 1},
                 [&](const Rect&, const QRectF& pixels) { drawFrame(painter, pixels, sourceColour(now)); });
}

/// Above, the way round. Below, the picture column that each part of the ring holds.
void RingDrawing::drawScales(QPainter& painter) const {
    const CopyBuffer& buffer = moment()->buffer;
    const QRectF ring = frame();
    const double top = ring.top() - 11;
    const QString wrap = QString("wraps: x mod %1").arg(buffer.size().w);
    const double half = painter.fontMetrics().horizontalAdvance(wrap) / 2.0 + 6;
    painter.setPen(theme().mutedText);
    painter.drawPolyline(QPolygonF({ring.topRight(), {ring.right(), top}, {ring.center().x() + half, top}}));
    painter.drawLine(QPointF(ring.center().x() - half, top), QPointF(ring.left(), top));
    painter.drawText(QRectF(ring.left(), 0, ring.width(), 2 * top), Qt::AlignCenter, wrap);
    drawArrow(painter, {ring.left(), top}, ring.topLeft(), theme().mutedText);

    constexpr int kColumns = 8;
    const int step = std::max(buffer.size().w / kColumns, 64);
    for (int x = 0; x < buffer.size().w; x += step) {
        const QRectF column = map({x, 0, step, buffer.size().h});
        painter.fillRect(QRectF(column.topLeft(), QSizeF(1, column.height() + 6)), withAlpha(theme().mutedText, 150));
        const CopyBuffer::Cell& cell = buffer.cellAt({x, 0});
        painter.setPen(cell.state == CopyBuffer::State::Valid ? theme().text : theme().mutedText);
        painter.drawText(QRectF(column.left() + 4, ring.bottom(), column.width(), kRingScaleBand), Qt::AlignVCenter,
                         cell.state == CopyBuffer::State::Empty ? "empty" : QString("x %1").arg(cell.origin.x));
    }
}

QString RingDrawing::toolTipAt(QPointF pixel) const {
    if (!moment() || !frame().contains(pixel))
        return {};
    const CopyBuffer& buffer = moment()->buffer;
    const QPointF from = pixel - frame().topLeft();
    const Point place = buffer.placeOf(
        {int(from.x() / frame().width() * buffer.size().w), int(from.y() / frame().height() * buffer.size().h)});
    const CopyBuffer::Cell& cell = buffer.cellAt(place);
    const QString where = QString("Ring position %1, %2: ").arg(place.x).arg(place.y);
    if (cell.state == CopyBuffer::State::Empty)
        return where + "not written since the reset";
    return where + QString(cell.state == CopyBuffer::State::Valid ? "holds %1" : "held %1, now invalidated")
                       .arg(areaText({cell.origin.x, cell.origin.y, CopyBuffer::kCellSize, CopyBuffer::kCellSize}));
}

} // namespace codeclens::ui::ibc
