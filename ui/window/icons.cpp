#include "ui/window/icons.h"

#include "ui/api/theme.h"

#include <QPainter>
#include <QSvgRenderer>

namespace codeclens::ui {

namespace {

/// `draw` works on a square of 16 units.
template <typename Draw>
QIcon drawnIcon(std::initializer_list<int> sizes, const Draw& draw) {
    QIcon icon;
    for (const int size : sizes) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size / 16.0, size / 16.0);
        draw(painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

QList<QPolygonF> strokesOf(Glyph glyph) {
    using Line = QList<QPointF>;
    switch (glyph) {
    case Glyph::Open:
        return {Line{{1.5, 3.5}, {6, 3.5}, {7.5, 5.5}, {14.5, 5.5}, {14.5, 13.5}, {1.5, 13.5}, {1.5, 3.5}}};
    case Glyph::First:
        return {Line{{12, 3}, {7, 8}, {12, 13}}, Line{{3.5, 3}, {3.5, 13}}};
    case Glyph::Previous:
        return {Line{{10, 3}, {5, 8}, {10, 13}}};
    case Glyph::Play:
        return {Line{{4.5, 2.5}, {13, 8}, {4.5, 13.5}, {4.5, 2.5}}};
    case Glyph::Pause:
        return {Line{{4, 3}, {6, 3}, {6, 13}, {4, 13}, {4, 3}}, Line{{10, 3}, {12, 3}, {12, 13}, {10, 13}, {10, 3}}};
    case Glyph::Next:
        return {Line{{6, 3}, {11, 8}, {6, 13}}};
    case Glyph::Last:
        return {Line{{4, 3}, {9, 8}, {4, 13}}, Line{{12.5, 3}, {12.5, 13}}};
    case Glyph::ZoomOut:
        return {Line{{3.5, 8.5}, {13.5, 8.5}}};
    case Glyph::ZoomIn:
        return {Line{{3.5, 8.5}, {13.5, 8.5}}, Line{{8.5, 3.5}, {8.5, 13.5}}};
    case Glyph::Fit:
        break;
    }
    return {Line{{2.5, 6}, {2.5, 2.5}, {6, 2.5}}, Line{{10, 2.5}, {13.5, 2.5}, {13.5, 6}},
            Line{{13.5, 10}, {13.5, 13.5}, {10, 13.5}}, Line{{6, 13.5}, {2.5, 13.5}, {2.5, 10}}};
}

} // namespace

QIcon glyphIcon(Glyph glyph) {
    return drawnIcon({16, 32, 48}, [glyph](QPainter& painter) {
        painter.setPen(QPen(theme().text, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(theme().text);
        for (const QPolygonF& stroke : strokesOf(glyph)) {
            if (glyph == Glyph::Play || glyph == Glyph::Pause)
                painter.drawPolygon(stroke);
            else
                painter.drawPolyline(stroke);
        }
    });
}

QIcon applicationIcon() {
    QSvgRenderer drawing(QString(":/codeclens.svg"));
    return drawnIcon({32, 128}, [&drawing](QPainter& painter) { drawing.render(&painter, QRectF(0, 0, 16, 16)); });
}

} // namespace codeclens::ui
