#include "decoder/core/stages.h"

namespace codeclens {

namespace {

void copyArea(const Frame& from, Frame& to, const Rect& lumaArea) {
    for (int i = 0; i < from.format().componentCount(); ++i) {
        const auto c = Component(i);
        const Rect area = from.format().scaled(lumaArea, c);
        copyBlock(from.plane(c).from(area.origin()), to.plane(c).from(area.origin()), area.size());
    }
}

} // namespace

Frame copyOf(const Frame& frame) {
    Frame copy(frame.format());
    copyArea(frame, copy, frame.format().bounds());
    return copy;
}

PictureStages::PictureStages(const FrameFormat& format) : prediction_(format) {
    prediction_.fillGrey(format.bounds());
}

void PictureStages::recordPrediction(Component c, const Rect& area, View<const Sample> samples) {
    copyBlock(samples, prediction_.plane(c).from(area.origin()), area.size());
}

void PictureStages::recordPrediction(const Frame& frame, const Rect& lumaArea) {
    copyArea(frame, prediction_, lumaArea);
}

void PictureStages::recordUnfiltered(const Frame& frame) {
    snapshots_.push_back({nullptr, copyOf(frame)});
}

void PictureStages::recordFiltered(const Term& filter, const Frame& frame) {
    snapshots_.push_back({&filter, copyOf(frame)});
}

} // namespace codeclens
