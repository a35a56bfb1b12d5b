#pragma once

#include "decoder/core/frame.h"

// A frame has one bit depth. Where luma and chroma are coded at two, it has the greater, and shows the other component
// raised to that.

namespace codeclens {

struct ComponentDepths {
    int luma = 8;
    int chroma = 8;

    [[nodiscard]] constexpr int operator[](Component c) const { return c == Luma ? luma : chroma; }
    [[nodiscard]] constexpr int greatest() const { return luma > chroma ? luma : chroma; }
    [[nodiscard]] constexpr int shortfall(Component c) const { return greatest() - (*this)[c]; }
    friend constexpr bool operator==(ComponentDepths, ComponentDepths) = default;
};

/// From the coded depths to the frame's.
void raiseToFrameDepth(Frame& frame, ComponentDepths depths);
/// From the frame's depth to the coded ones, in an area of luma samples.
void lowerToCodedDepths(Frame& frame, const Rect& area, ComponentDepths depths);

} // namespace codeclens
