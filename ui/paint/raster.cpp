#include "ui/paint/raster.h"

#include <algorithm>
#include <cmath>

namespace codeclens::ui {

namespace {

/// `weight` is the colour's, out of 256. Red and blue share one multiplication.
QRgb blended(QRgb under, QRgb colour, std::uint32_t weight) {
    const auto mix = [&](QRgb mask) {
        return ((colour & mask) * weight + (under & mask) * (256 - weight)) >> 8 & mask;
    };
    return 0xFF000000U | mix(0xFF00FFU) | mix(0x00FF00U);
}

std::uint32_t weightOf(QRgb colour) {
    return std::uint32_t(qAlpha(colour) + qAlpha(colour) / 128);
}

QRect scaledRect(const QRect& area, double scale) {
    if (scale == 1)
        return area;
    return {QPoint(qRound(area.x() * scale), qRound(area.y() * scale)),
            QPoint(qRound((area.right() + 1) * scale) - 1, qRound((area.bottom() + 1) * scale) - 1)};
}

} // namespace

Raster::Raster(QPainter& painter) : painter_(painter) {
    auto* image = dynamic_cast<QImage*>(painter.device());
    if (image == nullptr)
        return;
    const QTransform& transform = painter.deviceTransform();
    scale_ = transform.m11();
    const QRegion clip = painter.clipRegion();
    if (image->format() != QImage::Format_RGB32 || scale_ <= 0 || transform != QTransform::fromScale(scale_, scale_) ||
        clip.rectCount() > 1 || painter.opacity() < 1 ||
        painter.compositionMode() != QPainter::CompositionMode_SourceOver)
        return;
    pixels_ = reinterpret_cast<QRgb*>(image->bits());
    stride_ = image->bytesPerLine() / std::ptrdiff_t{sizeof(QRgb)};
    clip_ = painter.hasClipping() ? scaledRect(clip.boundingRect(), scale_) & image->rect() : image->rect();
}

void Raster::fill(const QRect& area, QRgb colour) const {
    if (area.isEmpty())
        return;
    if (!pixels_) {
        painter_.fillRect(area, QColor::fromRgba(colour));
        return;
    }
    const QRect scaled = scaledRect(area, scale_);
    const int left = std::max(scaled.left(), clip_.left());
    const int right = std::min(scaled.right(), clip_.right());
    const int bottom = std::min(scaled.bottom(), clip_.bottom());
    const std::uint32_t weight = weightOf(colour);
    for (int y = std::max(scaled.top(), clip_.top()); y <= bottom && left <= right; ++y) {
        QRgb* row = pixels_ + y * stride_;
        for (int x = left; x <= right; ++x)
            row[x] = blended(row[x], colour, weight);
    }
}

void Raster::drawLines(std::span<const QLineF> lines, QRgb colour, double width) const {
    if (pixels_) {
        for (const QLineF& line : lines)
            drawLine(line.p1() * scale_, line.p2() * scale_, colour, width * scale_ / 2);
        return;
    }
    const bool wasSmooth = painter_.testRenderHint(QPainter::Antialiasing);
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(QPen(QColor::fromRgba(colour), width));
    painter_.drawLines(lines.data(), int(lines.size()));
    painter_.setRenderHint(QPainter::Antialiasing, wasSmooth);
}

/// Walks along the longer axis, which is called x here, and weighs the pixels across it by how much the line covers.
void Raster::drawLine(QPointF from, QPointF to, QRgb colour, double radius) const {
    const bool steep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    const QRect clip = steep ? QRect(clip_.topLeft().transposed(), clip_.size().transposed()) : clip_;
    const std::ptrdiff_t stepX = steep ? stride_ : 1;
    const std::ptrdiff_t stepY = steep ? 1 : stride_;
    if (steep) {
        from = from.transposed();
        to = to.transposed();
    }
    if (to.x() < from.x())
        std::swap(from, to);
    const double slope = to.x() > from.x() ? (to.y() - from.y()) / (to.x() - from.x()) : 0;
    const double stretch = std::sqrt(1 + slope * slope);
    const double begin = std::max<double>(from.x() - radius / stretch, clip.left());
    const double end = std::min<double>(to.x() + radius / stretch, clip.right() + 1);
    if (!(begin < end))
        return;
    for (int x = int(begin); x < end; ++x) {
        const double middle = from.y() + (x + 0.5 - from.x()) * slope;
        const double top = std::max<double>(middle - radius * stretch, clip.top());
        const double bottom = std::min<double>(middle + radius * stretch, clip.bottom() + 1);
        if (!(top < bottom))
            continue;
        const double weight = weightOf(colour) * (std::min(x + 1.0, end) - std::max<double>(x, begin));
        for (int y = int(top); y < bottom; ++y) {
            QRgb& pixel = pixels_[x * stepX + y * stepY];
            const double covered = std::min(y + 1.0, bottom) - std::max<double>(y, top);
            pixel = blended(pixel, colour, std::uint32_t(weight * covered));
        }
    }
}

} // namespace codeclens::ui
