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

void PictureStages::lowerToCodedDepths(ComponentDepths depths) {
    codeclens::lowerToCodedDepths(prediction_, prediction_.format().bounds(), depths);
}

void PictureStages::raiseToFrameDepth(ComponentDepths depths) {
    const auto raise = [depths](auto& values, Component c) {
        for (auto& value : values)
            value *= 1 << depths.shortfall(c);
    };
    codeclens::raiseToFrameDepth(prediction_, depths);
    for (FrameSnapshot& snapshot : snapshots_)
        codeclens::raiseToFrameDepth(snapshot.frame, depths);
    for (IntraReferences& lines : references_) {
        raise(lines.above, lines.component);
        raise(lines.left, lines.component);
    }
    for (TransformNumbers& numbers : transforms_)
        if (numbers.step >= TransformStep::InterimResidual)
            raise(numbers.values, numbers.component);
}

} // namespace codeclens
