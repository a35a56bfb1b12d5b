#include "ui/picture/picture_painter.h"

#include "ui/api/theme.h"
#include "ui/picture/colour_conversion.h"

namespace codeclens::ui {

namespace {

void paintSampleValues(const Canvas& canvas, const QImage& image, std::optional<Component> plane,
                       const StandIn* standIn) {
    const Frame& frame = canvas.picture.decoded()->frame;
    const FrameFormat& format = frame.format();
    const int shiftX = format.shiftX(canvas.component);
    const int shiftY = format.shiftY(canvas.component);
    const double cellHeight = canvas.viewport.zoom * (1 << shiftY);
    if (cellHeight < PicturePainter::kSampleValueZoom)
        return;
    const bool withChroma =
        !plane && format.componentCount() > 1 && cellHeight > 3.6 * canvas.painter.fontMetrics().height();
    const auto textAt = [&](Component c, int x, int y) {
        return standIn ? valueText(standIn->valueAt(c, {x, y}), standIn->isSigned)
                       : QString::number(frame.plane(c).at(x, y));
    };
    const Rect& visible = canvas.visible;
    for (int y = visible.y >> shiftY; y <= (visible.bottom() - 1) >> shiftY; ++y) {
        for (int x = visible.x >> shiftX; x <= (visible.right() - 1) >> shiftX; ++x) {
            QString text = textAt(canvas.component, x, y);
            for (const Component c : {Cb, Cr}) {
                if (withChroma)
                    text += '\n' + textAt(c, x >> format.shiftX(c), y >> format.shiftY(c));
            }
            const QRect cell = canvas.pixels({x << shiftX, y << shiftY, 1 << shiftX, 1 << shiftY});
            const QColor ink = qGray(image.pixel(x, y)) > 128 ? Qt::black : Qt::white;
            canvas.painter.fillRect(cell.x(), cell.y(), cell.width(), 1, withAlpha(ink, 30));
            canvas.painter.fillRect(cell.x(), cell.y(), 1, cell.height(), withAlpha(ink, 30));
            canvas.painter.setPen(ink);
            canvas.painter.drawText(cell, Qt::AlignCenter, text);
        }
    }
}

void paintConcealment(const Canvas& canvas) {
    for (const Rect& area : canvas.picture.events().concealed) {
        if (canvas.shows(area))
            canvas.painter.fillRect(canvas.pixels(area.intersected(canvas.visible)),
                                    QBrush(colours::kVermilion, Qt::DiagCrossPattern));
    }
}

void paintCroppedMargin(const Canvas& canvas) {
    const PictureSummary& summary = canvas.picture.summary();
    if (summary.outputWindow == summary.format.bounds() || summary.outputWindow.empty())
        return;
    for (const QRect& part : QRegion(canvas.pixels(canvas.visible)) - QRegion(canvas.pixels(summary.outputWindow)))
        canvas.painter.fillRect(part, QColor(0, 0, 0, 130));
    canvas.outline(summary.outputWindow, colours::kWhite, 1, Qt::DashLine);
}

/// In the upper left corner of what is visible, so that nobody takes a stand-in for the decoded picture.
void paintStandInBadge(const Canvas& canvas, const StandIn& standIn) {
    QPainter& painter = canvas.painter;
    const QString text =
        standIn.title + (standIn.equalsFinal ? " – equal to the final picture" : " – not the final picture");
    const QPoint corner = canvas.pixels(canvas.visible).topLeft();
    const QSize size = painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(12, 4);
    const QRect badge(QPoint(std::max(corner.x(), 0), std::max(corner.y() - size.height(), 0)), size);
    painter.fillRect(badge, colours::kOrange);
    painter.setPen(Qt::black);
    painter.drawText(badge, Qt::AlignCenter, text);
}

void paintSelection(const Canvas& canvas) {
    const Selection& selection = canvas.selection;
    if (selection.ctu != kNoRecord)
        canvas.outline(canvas.picture.events().ctus[selection.ctu].area, colours::kYellow, 1, Qt::DashLine);
    if (!selection.area.empty())
        canvas.outline(selection.area, colours::kYellow, 2);
}

} // namespace

std::optional<Component> displayedPlane(const Display& display, const FrameFormat& format) {
    return display.plane && *display.plane >= format.componentCount() ? Luma : display.plane;
}

Rect displayedArea(const Display& display, const PictureSummary& picture) {
    return display.cropped && !picture.outputWindow.empty() ? picture.outputWindow : picture.format.bounds();
}

std::shared_ptr<const StandIn> standInFor(const Display& display, const ShownPicture& picture) {
    const bool applies = display.standIn && display.standIn->picture == &picture.summary() && picture.decoded();
    return applies ? display.standIn : nullptr;
}

QString valueText(int value, bool isSigned) {
    return (isSigned && value > 0 ? "+" : "") + QString::number(value);
}

QImage frameImage(const Frame& frame, const PictureSummary& picture, std::optional<Component> plane) {
    return plane ? planeImage(frame, *plane)
                 : colourImage(frame, colourSpaceOf(picture.sequence->colour, picture.format.size));
}

void PicturePainter::reset() {
    image_ = {};
    reduced_ = {};
}

void PicturePainter::paint(Canvas& canvas, const Display& display) {
    QPainter& painter = canvas.painter;
    painter.setFont(smallFont());
    painter.save();
    painter.setClipRect(canvas.pixels(canvas.visible));
    if (std::shared_ptr<const StandIn> standIn = standInFor(display, canvas.picture); standIn != imageStandIn_) {
        imageStandIn_ = std::move(standIn);
        reset();
    }
    paintSamples(canvas, display);
    paintConcealment(canvas);
    QRegion pending;
    for (const Rect& area : imageStandIn_ ? std::span(imageStandIn_->pending) : std::span<const Rect>())
        if (canvas.shows(area))
            pending += canvas.pixels(area);
    for (const Overlay* overlay : display.overlays) {
        painter.save();
        if (!pending.isEmpty() && overlay->name != imageStandIn_->overlay)
            painter.setClipRegion(painter.clipRegion() - pending);
        overlay->paint(canvas);
        painter.restore();
    }
    if (!image_.isNull())
        paintSampleValues(canvas, image_, displayedPlane(display, canvas.picture.summary().format),
                          imageStandIn_.get());
    if (!display.cropped)
        paintCroppedMargin(canvas);
    painter.restore();
    paintSelection(canvas);
    if (imageStandIn_)
        paintStandInBadge(canvas, *imageStandIn_);
}

void PicturePainter::paintSamples(const Canvas& canvas, const Display& display) {
    const PictureSummary& summary = canvas.picture.summary();
    const DecodedPicture* decoded = canvas.picture.decoded();
    std::optional<Component> plane = displayedPlane(display, summary.format);
    // The picture's own colours would shift those of a fill away from its legend.
    const auto fills = [](const Overlay* overlay) { return overlay->layer == Overlay::Layer::Fills; };
    if (!plane && std::any_of(display.overlays.begin(), display.overlays.end(), fills))
        plane = Luma;
    if (std::exchange(imagePlane_, plane) != plane)
        reset();
    if (decoded && image_.isNull())
        image_ = imageStandIn_ ? imageStandIn_->image(plane) : frameImage(decoded->frame, summary, plane);
    if (image_.isNull()) {
        canvas.fill(canvas.visible, QColor(70, 72, 78));
        return;
    }
    QPainter& painter = canvas.painter;
    const QRect whole = canvas.pixels(summary.format.bounds());
    const QSize onScreen = (whole.size() * painter.device()->devicePixelRatioF()).expandedTo({1, 1});
    if (onScreen.width() < 2 * image_.width() && onScreen.width() % image_.width() != 0) {
        // Below two pixels a sample, repeating some samples and not others would distort fine detail.
        if (onScreen.width() > image_.width()) {
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            painter.drawImage(whole, image_);
            return;
        }
        if (reduced_.size() != onScreen)
            reduced_ = image_.scaled(onScreen, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        painter.drawImage(whole, reduced_);
        return;
    }
    // Only the visible samples, whole ones of the plane: the painter's fixed-point steps drift over long distances.
    const int shiftX = summary.format.shiftX(canvas.component);
    const int shiftY = summary.format.shiftY(canvas.component);
    const Rect& v = canvas.visible;
    const QRect source(QPoint(v.x >> shiftX, v.y >> shiftY),
                       QPoint((v.right() - 1) >> shiftX, (v.bottom() - 1) >> shiftY));
    const Rect covered{source.x() << shiftX, source.y() << shiftY, source.width() << shiftX, source.height() << shiftY};
    painter.drawImage(canvas.pixels(covered), image_, source);
}

} // namespace codeclens::ui
