#pragma once

#include "ui/api/registry.h"

#include <QImage>

namespace codeclens::ui {

/// How the picture is displayed.
struct Display {
    std::optional<Component> plane; ///< Empty for colour.
    bool cropped = false;           ///< To the conformance window.
    std::vector<const Overlay*> overlays;
};

/// Paints a picture with its overlays, its damage and the selection. It keeps the converted samples between calls.
class PicturePainter {
public:
    /// The zoom from which sample values are printed.
    static constexpr double kSampleValueZoom = 40;

    /// Call when the picture changes.
    void reset();
    void paint(Canvas& canvas, const Display& display);

private:
    void paintSamples(const Canvas& canvas, const Display& display);

    QImage image_;
    std::optional<Component> imagePlane_;
    QImage reduced_; ///< Filtered down to the screen's pixels, since painting alone would alias.
};

/// The plane that is displayed: luma stands in for the chroma of a monochrome picture.
std::optional<Component> displayedPlane(const Display& display, const FrameFormat& format);
/// The coded picture, or its conformance window.
Rect displayedArea(const Display& display, const PictureSummary& picture);

} // namespace codeclens::ui
