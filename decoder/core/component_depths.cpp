#include "decoder/core/component_depths.h"

namespace codeclens {

namespace {

template <typename Shift>
void shiftShallowPlanes(Frame& frame, const Rect& lumaArea, ComponentDepths depths, Shift shift) {
    for (int i = 0; i < frame.format().componentCount(); ++i) {
        const auto c = Component(i);
        const Rect area = frame.format().scaled(lumaArea, c);
        const View<Sample> plane = frame.plane(c);
        const int bits = depths.shortfall(c);
        for (int y = area.y; bits > 0 && y < area.bottom(); ++y)
            for (int x = area.x; x < area.right(); ++x)
                plane.at(x, y) = Sample(shift(plane.at(x, y), bits));
    }
}

} // namespace

void raiseToFrameDepth(Frame& frame, ComponentDepths depths) {
    shiftShallowPlanes(frame, frame.format().bounds(), depths, [](int sample, int bits) { return sample << bits; });
}

void lowerToCodedDepths(Frame& frame, const Rect& area, ComponentDepths depths) {
    shiftShallowPlanes(frame, area, depths, [](int sample, int bits) { return sample >> bits; });
}

} // namespace codeclens
