#pragma once

#include "ui/api/canvas.h"

#include <QImage>

namespace codeclens::ui {

/// Draws the luma of an area in grey, as far as the picture has it. It reads no more samples than there are pixels.
/// Without a picture, and beyond it, the area is a dark grey on which light marks show in both themes.
inline void drawLumaCrop(QPainter& painter, const DecodedPicture* picture, const Rect& area, const QRectF& target) {
    painter.fillRect(target, QColor(52, 54, 60));
    const Rect inside = picture ? area.intersected(picture->frame.format().bounds()) : Rect{};
    if (inside.empty())
        return;
    const double zoomX = target.width() / area.w;
    const double zoomY = target.height() / area.h;
    const QRectF pixels(target.x() + (inside.x - area.x) * zoomX, target.y() + (inside.y - area.y) * zoomY,
                        inside.w * zoomX, inside.h * zoomY);
    const QSize size = (pixels.size() * painter.device()->devicePixelRatioF()).toSize().expandedTo({1, 1});
    QImage image(size.boundedTo({inside.w, inside.h}), QImage::Format_Grayscale8);
    const int shift = picture->frame.format().bitDepth - 8;
    for (int y = 0; y < image.height(); ++y) {
        const Sample* from = picture->frame.plane(Luma).row(inside.y + y * inside.h / image.height()) + inside.x;
        uchar* to = image.scanLine(y);
        for (int x = 0; x < image.width(); ++x)
            to[x] = uchar(from[x * inside.w / image.width()] >> shift);
    }
    painter.drawImage(pixels, image);
}

} // namespace codeclens::ui
