#pragma once

#include "decoder/core/stream_summary.h"

#include <QImage>

namespace codeclens::ui {

enum class ColourMatrix : std::uint8_t { Identity, Bt709, Fcc, Bt601, Smpte240, YCgCo, Bt2020 };

struct ColourSpace {
    ColourMatrix matrix = ColourMatrix::Bt709;
    bool fullRange = false;
    bool assumed = false; ///< The stream names no matrix, or one that is not in the list above.
};

/// Without a usable matrix: BT.709 for pictures larger than standard definition, else BT.601.
ColourSpace colourSpaceOf(const ColourDescription& description, Size pictureSize);
/// "BT.709 limited range (assumed)"
QString colourSpaceText(const ColourSpace& space);

inline constexpr int kMostHalvings = 7;

/// An area of a plane that has been halved so often in both directions, by averaging.
struct FramePart {
    Rect area;
    int halvings = 0;
};

/// Chroma samples are repeated, not interpolated, so that each pixel shows the values that belong to it.
QImage colourImage(const Frame& frame, const ColourSpace& space, std::optional<FramePart> part = {});
/// One plane in grey, at its own size, with black for 0 and white for the highest value.
QImage planeImage(const Frame& frame, Component component, std::optional<FramePart> part = {});

} // namespace codeclens::ui
