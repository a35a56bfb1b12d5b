#include "ui/picture/picture_painter.h"

#include "ui/api/theme.h"
#include "ui/picture/colour_conversion.h"
#include "ui/picture/damage.h"

namespace codeclens::ui {

namespace {

void paintSampleValues(const Canvas& canvas, const SampleLayer& samples, std::optional<Component> plane,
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
            const QColor ink = qGray(samples.colourAt({x, y})) > 128 ? Qt::black : Qt::white;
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

void paintFaultTag(const Canvas& canvas, const Rect& area) {
    QPainter& painter = canvas.painter;
    const QString text = "First fault";
    const QRect block = canvas.pixels(area.intersected(canvas.visible));
    const QRect room = canvas.pixels(canvas.visible);
    const QSize size = painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(8, 2);
    const int above = block.top() - 4 - size.height();
    const QRect tag(QPoint(std::min(block.left() - 3, room.right() - size.width()),
                           above >= std::max(room.top(), 0) ? above : block.bottom() + 5),
                    size);
    painter.fillRect(tag, colours::kVermilion);
    painter.setPen(Qt::white);
    painter.drawText(tag, Qt::AlignCenter, text);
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

void PicturePainter::paint(Canvas& canvas, const Display& display) {
    QPainter& painter = canvas.painter;
    painter.setFont(smallFont());
    painter.save();
    painter.setClipRect(canvas.pixels(canvas.visible));
    const std::shared_ptr<const StandIn> standIn = standInFor(display, canvas.picture);
    const std::optional<Component> plane = displayedPlane(display, canvas.picture.summary().format);
    // The picture's own colours would shift those of a fill away from its legend.
    const auto fills = [](const Overlay* overlay) { return overlay->layer == Overlay::Layer::Fills; };
    const bool grey = !plane && std::ranges::any_of(display.overlays, fills);
    const bool hasSamples = samples_.paint(canvas, grey ? Luma : plane, standIn);
    if (!hasSamples)
        canvas.fill(canvas.visible, QColor(70, 72, 78));
    paintConcealment(canvas);
    QRegion pending;
    for (const Rect& area : standIn ? std::span(standIn->pending) : std::span<const Rect>())
        if (canvas.shows(area))
            pending += canvas.pixels(area);
    for (const Overlay* overlay : display.overlays) {
        painter.save();
        if (!pending.isEmpty() && overlay->name != standIn->overlay)
            painter.setClipRegion(painter.clipRegion() - pending);
        overlay->paint(canvas);
        painter.restore();
    }
    if (hasSamples)
        paintSampleValues(canvas, samples_, plane, standIn.get());
    if (!display.cropped)
        paintCroppedMargin(canvas);
    painter.restore();
    const Diagnostic* fault = firstFaultyBlock(canvas.picture);
    const bool showsFault = fault && canvas.shows(*fault->area);
    if (showsFault) // Wider than the selection's frame, so that it shows around that.
        canvas.outline(*fault->area, colours::kVermilion, 6);
    paintSelection(canvas);
    if (showsFault)
        paintFaultTag(canvas, *fault->area);
    if (standIn)
        paintStandInBadge(canvas, *standIn);
}

} // namespace codeclens::ui
