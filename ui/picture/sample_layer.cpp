#include "ui/picture/sample_layer.h"

#include "ui/picture/colour_conversion.h"
#include "ui/picture/picture_painter.h"

namespace codeclens::ui {

namespace {

/// The cells that an area touches, where a cell is 1 << shift wide and high.
Rect cellsOf(const Rect& area, Point shift) {
    const Point first{area.x >> shift.x, area.y >> shift.y};
    return {first.x, first.y, ((area.right() - 1) >> shift.x) + 1 - first.x,
            ((area.bottom() - 1) >> shift.y) + 1 - first.y};
}

Rect withMargin(const Rect& area, int margin) {
    return {area.x - margin, area.y - margin, area.w + 2 * margin, area.h + 2 * margin};
}

} // namespace

bool SampleLayer::paint(const Canvas& canvas, std::optional<Component> plane,
                        const std::shared_ptr<const StandIn>& standIn) {
    if (plane != plane_ || standIn != standIn_)
        reset();
    plane_ = plane;
    standIn_ = standIn;
    if (!canvas.picture.decoded())
        return false;

    QPainter& painter = canvas.painter;
    const FrameFormat& format = canvas.picture.summary().format;
    Point shift{format.shiftX(canvas.component), format.shiftY(canvas.component)};
    double pixelsACell = canvas.viewport.zoom * painter.device()->devicePixelRatioF() * (1 << shift.y);
    int halvings = 0;
    for (; pixelsACell <= 0.5 && halvings < kMostHalvings; pixelsACell *= 2)
        ++halvings;
    shift = shift + Point{halvings, halvings};
    // Below two pixels a sample, repeating some samples and not others would distort fine detail.
    const bool smooth = pixelsACell < 2 && !qFuzzyCompare(pixelsACell, 1.0);
    const Rect all = cellsOf(format.bounds(), shift);
    const Rect shown = withMargin(cellsOf(canvas.visible, shift), smooth ? 1 : 0).intersected(all);
    if (std::exchange(halvings_, halvings) != halvings || image_.isNull() || !area_.contains(shown))
        convert(canvas.picture, standIn ? all : withMargin(shown, std::max(shown.w, shown.h) / 16).intersected(all));
    if (image_.isNull())
        return false;

    // Only the visible cells: the painter's fixed-point steps drift over long distances.
    const Rect covered{shown.x << shift.x, shown.y << shift.y, shown.w << shift.x, shown.h << shift.y};
    painter.setRenderHint(QPainter::SmoothPixmapTransform, smooth);
    painter.drawImage(smooth ? canvas.viewport.map(covered) : QRectF(canvas.pixels(covered)), image_,
                      QRectF(shown.x - area_.x, shown.y - area_.y, shown.w, shown.h));
    return true;
}

void SampleLayer::convert(const ShownPicture& picture, const Rect& wanted) {
    area_ = wanted;
    image_ = {};
    if (standIn_) {
        if (standInImage_.isNull())
            standInImage_ = standIn_->image(plane_);
        image_ = standInImage_.scaled(area_.w, area_.h, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        return;
    }
    const Frame& frame = picture.decoded()->frame;
    const PictureSummary& summary = picture.summary();
    const FramePart part{area_, halvings_};
    image_ = plane_ ? planeImage(frame, *plane_, part)
                    : colourImage(frame, colourSpaceOf(summary.sequence->colour, summary.format.size), part);
}

} // namespace codeclens::ui
