#include "analyzer/output_frames.h"

namespace codeclens {

namespace {

bool completes(const OutputFrame& frame, const PictureSummary& next) {
    const PictureSummary& first = *frame.first;
    return !frame.secondField && first.structure != PictureStructure::Frame &&
           next.structure != PictureStructure::Frame && first.structure != next.structure &&
           first.format == next.format && first.outputWindow == next.outputWindow;
}

} // namespace

Rect OutputFrame::window() const {
    const Rect& window = first->outputWindow;
    return secondField ? Rect{window.x, 2 * window.y, window.w, 2 * window.h} : window;
}

std::vector<OutputFrame> outputFrames(const StreamIndex& index) {
    std::vector<OutputFrame> frames;
    for (const PictureIndex output : index.outputOrder) {
        const PictureSummary& picture = index.pictures[output].summary;
        if (!picture.decodable)
            continue;
        if (!frames.empty() && completes(frames.back(), picture))
            frames.back().secondField = &picture;
        else
            frames.push_back({&picture});
    }
    return frames;
}

Frame weaveFields(const Frame& top, const Frame& bottom) {
    FrameFormat format = top.format();
    format.size.h *= 2;
    Frame woven(format);
    for (int i = 0; i < format.componentCount(); ++i) {
        const auto c = Component(i);
        const View<Sample> plane = woven.plane(c);
        copyBlock(top.plane(c), {plane.row(0), 2 * plane.stride}, top.size(c));
        copyBlock(bottom.plane(c), {plane.row(1), 2 * plane.stride}, top.size(c));
    }
    return woven;
}

} // namespace codeclens
