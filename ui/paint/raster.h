#pragma once

#include <QPainter>

#include <span>

namespace codeclens::ui {

/// Draws many small things in a painter's pixels. Where that paints on an opaque image, it writes to the image itself,
/// which takes a tenth of the time; otherwise it calls the painter. The painter's state must not change meanwhile.
class Raster {
public:
    explicit Raster(QPainter& painter);

    void fill(const QRect& area, QRgb colour) const;
    /// Antialiased.
    void drawLines(std::span<const QLineF> lines, QRgb colour, double width) const;

private:
    void drawLine(QPointF from, QPointF to, QRgb colour, double radius) const;

    QPainter& painter_;
    QRgb* pixels_ = nullptr; ///< Null where the painter has to do it.
    std::ptrdiff_t stride_ = 0;
    double scale_ = 1;
    QRect clip_; ///< In the image.
};

} // namespace codeclens::ui
