#include "analyzer/frame_bytes.h"

#include <bit>
#include <cstring>

namespace codeclens {

namespace {

void packRow(const Sample* samples, int count, int bytesPerSample, std::uint8_t* out) {
    if (bytesPerSample == 1) {
        for (int x = 0; x < count; ++x)
            out[x] = std::uint8_t(samples[x]);
    } else if constexpr (std::endian::native == std::endian::little) {
        std::memcpy(out, samples, count * sizeof(Sample));
    } else {
        for (int x = 0; x < count; ++x) {
            out[2 * x] = std::uint8_t(samples[x]);
            out[2 * x + 1] = std::uint8_t(samples[x] >> 8);
        }
    }
}

} // namespace

void packFrame(const Frame& frame, const Rect& window, std::vector<std::uint8_t>& bytes) {
    const FrameFormat& format = frame.format();
    const int bytesPerSample = format.bitDepth > 8 ? 2 : 1;
    const Rect visible = window.intersected(format.bounds());
    const int components = visible.empty() ? 0 : format.componentCount();

    std::size_t samples = 0;
    for (int c = 0; c < components; ++c)
        samples += format.scaled(visible, Component(c)).area();
    bytes.resize(samples * bytesPerSample);

    std::uint8_t* out = bytes.data();
    for (int c = 0; c < components; ++c) {
        const Rect area = format.scaled(visible, Component(c));
        const View<const Sample> plane = frame.plane(Component(c)).from(area.origin());
        for (int y = 0; y < area.h; ++y, out += area.w * bytesPerSample)
            packRow(plane.row(y), area.w, bytesPerSample, out);
    }
}

} // namespace codeclens
