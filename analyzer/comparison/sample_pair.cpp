#include "analyzer/comparison/sample_pair.h"

namespace codeclens::comparison {

namespace {

constexpr std::array kComponents{Luma, Cb, Cr};

void copyShifted(View<const Sample> from, View<Sample> to, Size size, int shift) {
    for (int y = 0; y < size.h; ++y)
        std::transform(from.row(y), from.row(y) + size.w, to.row(y),
                       [shift](Sample sample) { return Sample(std::min(sample << shift, 0xFFFF)); });
}

DecodedPicturePtr deepened(const Frame& frame, int bitDepth) {
    const FrameFormat& format = frame.format();
    auto deep = std::make_shared<DecodedPicture>(FrameFormat{format.size, format.chroma, bitDepth});
    for (const Component c : std::span(kComponents).first(format.componentCount()))
        copyShifted(frame.plane(c), deep->frame.plane(c), frame.size(c), bitDepth - format.bitDepth);
    return deep;
}

/// Gives back the `shift` low bits that a copy lost, wherever it agrees with ours in the rest.
void restoreLowBits(View<const Sample> ours, View<Sample> copy, Size size, int bitDepth, int shift) {
    const auto reduced = [=](int sample, bool rounded) {
        return std::min(sample + (rounded ? 1 << (shift - 1) : 0), (1 << bitDepth) - 1) >> shift << shift;
    };
    std::int64_t leadOfRounding = 0;
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; ++x)
            leadOfRounding += int(copy.at(x, y) == reduced(ours.at(x, y), true)) -
                              int(copy.at(x, y) == reduced(ours.at(x, y), false));
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; ++x)
            if (copy.at(x, y) == reduced(ours.at(x, y), leadOfRounding >= 0))
                copy.at(x, y) = ours.at(x, y);
}

} // namespace

SamplePair::SamplePair(DecodedPicturePtr ours, const Rect& area, const Other& other)
    : ours_(std::move(ours)), area_(area),
      withChroma_(format().componentCount() > 1 && format().chroma == other.frame.format().chroma) {
    const FrameFormat& otherFormat = other.frame.format();
    if (otherFormat.bitDepth > format().bitDepth)
        ours_ = deepened(ours_->frame, otherFormat.bitDepth);
    const int shift = format().bitDepth - otherFormat.bitDepth;
    auto laid = std::make_shared<DecodedPicture>(format());
    laid->frame.fillGrey(format().bounds());
    for (const Component c : components()) {
        View<const Sample> from = other.frame.plane(c);
        if (other.lines != PictureStructure::Frame)
            from = {from.row(other.lines == PictureStructure::BottomField ? 1 : 0), 2 * from.stride};
        const Rect part = planeArea(area_, c);
        const View<Sample> to = laid->frame.plane(c).from(part.origin());
        copyShifted(from.from(other.origin.x >> format().shiftX(c), other.origin.y >> format().shiftY(c)), to,
                    part.size(), shift);
        if (other.isCopy && shift > 0)
            restoreLowBits(ours_->frame.plane(c).from(part.origin()), to, part.size(), format().bitDepth, shift);
    }
    theirs_ = std::move(laid);
}

std::span<const Component> SamplePair::components(Channels channels) const {
    const std::size_t count = withChroma_ && channels != Channels::LumaOnly ? kComponents.size() : 1;
    return std::span(kComponents).first(count).subspan(channels == Channels::ChromaOnly ? 1 : 0);
}

Rect SamplePair::planeArea(const Rect& area, Component component) const {
    const Rect part = area.intersected(area_);
    return part.empty() ? Rect{} : format().scaled(part, component);
}

std::uint64_t SamplePair::countDifferences() const {
    std::uint64_t count = 0;
    for (const Component c : components()) {
        const Rect part = planeArea(area_, c);
        for (int y = part.y; y < part.bottom(); ++y) {
            const Sample* our = ours().plane(c).row(y);
            const Sample* their = theirs().plane(c).row(y);
            for (int x = part.x; x < part.right(); ++x)
                count += our[x] != their[x] ? 1 : 0;
        }
    }
    return count;
}

std::vector<SampleDifference> SamplePair::differences(const Rect& area, Channels channels, std::size_t most) const {
    std::vector<SampleDifference> found;
    for (const Component c : components(channels)) {
        const Rect part = planeArea(area, c);
        for (int y = part.y; y < part.bottom(); ++y) {
            for (int x = part.x; x < part.right(); ++x) {
                const int our = ours().plane(c).at(x, y);
                const int their = theirs().plane(c).at(x, y);
                if (our == their)
                    continue;
                found.push_back({c, {x, y}, {x << format().shiftX(c), y << format().shiftY(c)}, our, their});
                if (found.size() == most)
                    return found;
            }
        }
    }
    return found;
}

} // namespace codeclens::comparison
