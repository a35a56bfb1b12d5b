#pragma once

#include "ui/api/registry.h"
#include "ui/picture/sample_layer.h"

#include <QImage>

namespace codeclens::ui {

/// Numbers that are displayed in the place of one picture's decoded samples.
struct StandIn {
    const PictureSummary* picture = nullptr; ///< Any other is displayed as it is.
    QString title;                           ///< Written on the picture, and before its values.
    bool isSigned = false;
    /// For a position in the component's samples.
    std::function<int(Component, Point)> valueAt;
    /// At the plane's size. No plane means colour.
    std::function<QImage(std::optional<Component> plane)> image;
    bool equalsFinal = false;
    /// Areas that only the overlay of this name may draw on, since the others would tell what is not decoded yet.
    std::vector<Rect> pending;
    QString overlay;
};

/// How the picture is displayed.
struct Display {
    std::optional<Component> plane; ///< Empty for colour.
    bool cropped = false;           ///< To the conformance window.
    std::vector<const Overlay*> overlays;
    std::shared_ptr<const StandIn> standIn;
};

/// Paints a picture with its overlays, its damage and the selection. It keeps the converted samples between calls.
class PicturePainter {
public:
    /// The zoom from which sample values are printed.
    static constexpr double kSampleValueZoom = 40;

    /// Call when the picture changes.
    void reset() { samples_.reset(); }
    void paint(Canvas& canvas, const Display& display);

private:
    SampleLayer samples_;
};

/// The plane that is displayed: luma stands in for the chroma of a monochrome picture.
std::optional<Component> displayedPlane(const Display& display, const FrameFormat& format);
/// The display's stand-in if it is for this picture, or null.
std::shared_ptr<const StandIn> standInFor(const Display& display, const ShownPicture& picture);
/// A stand-in's value as it is printed: a signed one has its sign.
QString valueText(int value, bool isSigned);
/// One plane of a frame in grey, or the frame in the colours of `picture`.
QImage frameImage(const Frame& frame, const PictureSummary& picture, std::optional<Component> plane);
/// The coded picture, or its conformance window.
Rect displayedArea(const Display& display, const PictureSummary& picture);

} // namespace codeclens::ui
