#include "decoder/core/frame.h"

#include "decoder/core/huge_pages.h"

namespace codeclens {

namespace {

constexpr int kRowAlignment = 32;
/// Lets a vector kernel load a whole register at either end of the frame.
constexpr std::size_t kSlack = 64;

} // namespace

Frame::Frame(const FrameFormat& format) : format_(format), sampleCount_(kSlack) {
    std::array<std::size_t, 3> offsets{};
    for (int c = 0; c < format.componentCount(); ++c) {
        const Size planeSize = size(Component(c));
        const int stride = (planeSize.w + kRowAlignment - 1) / kRowAlignment * kRowAlignment;
        planes_[c].stride = stride;
        offsets[c] = sampleCount_;
        sampleCount_ += std::size_t(stride) * planeSize.h;
    }
    sampleCount_ += kSlack;
    storage_ = std::make_unique_for_overwrite<Sample[]>(sampleCount_); // NOLINT(modernize-avoid-c-arrays)
    preferHugePages(storage_.get(), byteSize());
    for (int c = 0; c < format.componentCount(); ++c)
        planes_[c].data = storage_.get() + offsets[c];
}

void Frame::fillGrey(const Rect& area) {
    for (int c = 0; c < format_.componentCount(); ++c) {
        const Rect scaled = format_.scaled(area, Component(c));
        fillBlock(planes_[c].from(scaled.origin()), scaled.size(), Sample(1 << (format_.bitDepth - 1)));
    }
}

} // namespace codeclens
