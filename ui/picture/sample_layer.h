#pragma once

#include "ui/api/canvas.h"

#include <QImage>

namespace codeclens::ui {

struct StandIn;

/// A picture's samples on the screen. It converts and keeps only those in and near the view, averaged down by a power
/// of two to about the screen's pixels, so that neither its time nor its memory grows much with the picture's size.
class SampleLayer {
public:
    /// Call when the picture changes.
    void reset() { image_ = standInImage_ = {}; }
    /// No plane means colour. Returns false, and paints nothing, where there are no samples.
    bool paint(const Canvas& canvas, std::optional<Component> plane, const std::shared_ptr<const StandIn>& standIn);
    /// Of a visible sample of the plane, where each has at least a pixel.
    [[nodiscard]] QRgb colourAt(Point sample) const { return image_.pixel(sample.x - area_.x, sample.y - area_.y); }

private:
    void convert(const ShownPicture& picture, const Rect& wanted);

    std::optional<Component> plane_;
    std::shared_ptr<const StandIn> standIn_;
    QImage standInImage_;
    QImage image_;
    int halvings_ = 0;
    Rect area_; ///< What the image has of the plane, once that is halved so often.
};

} // namespace codeclens::ui
