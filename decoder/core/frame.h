#pragma once

#include "decoder/core/geometry.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace codeclens {

using Sample = std::uint16_t;

enum class ChromaFormat : std::uint8_t { Monochrome, Yuv420, Yuv422, Yuv444 };

/// Unscoped, because it indexes arrays throughout.
enum Component : std::uint8_t { Luma, Cb, Cr };

struct FrameFormat {
    Size size; ///< Coded size, in luma samples.
    ChromaFormat chroma = ChromaFormat::Yuv420;
    int bitDepth = 8;

    [[nodiscard]] constexpr int componentCount() const { return chroma == ChromaFormat::Monochrome ? 1 : 3; }
    [[nodiscard]] constexpr int shiftX(Component c) const {
        return c != Luma && (chroma == ChromaFormat::Yuv420 || chroma == ChromaFormat::Yuv422) ? 1 : 0;
    }
    [[nodiscard]] constexpr int shiftY(Component c) const {
        return c != Luma && chroma == ChromaFormat::Yuv420 ? 1 : 0;
    }
    /// An area given in luma samples, in the samples of a component.
    [[nodiscard]] constexpr Rect scaled(const Rect& r, Component c) const {
        return {r.x >> shiftX(c), r.y >> shiftY(c), r.w >> shiftX(c), r.h >> shiftY(c)};
    }
    [[nodiscard]] constexpr Rect bounds() const { return {0, 0, size.w, size.h}; }
    friend constexpr bool operator==(const FrameFormat&, const FrameFormat&) = default;
};

/// Rows of values that are owned elsewhere. Coordinates may be negative where the owner has room.
template <typename T>
struct View {
    T* data = nullptr;
    std::ptrdiff_t stride = 0;

    [[nodiscard]] T* row(int y) const { return data + y * stride; }
    [[nodiscard]] T& at(int x, int y) const { return data[y * stride + x]; }
    [[nodiscard]] View from(int x, int y) const { return {data + y * stride + x, stride}; }
    [[nodiscard]] View from(Point p) const { return from(p.x, p.y); }
    // NOLINTNEXTLINE(google-explicit-constructor): adds const, as a pointer does
    operator View<const T>() const { return {data, stride}; }
};

/// The sample planes of one picture. Samples start undefined.
class Frame {
public:
    explicit Frame(const FrameFormat& format);

    [[nodiscard]] const FrameFormat& format() const { return format_; }
    [[nodiscard]] Size size(Component c) const { return format_.scaled(format_.bounds(), c).size(); }
    [[nodiscard]] View<Sample> plane(Component c) { return planes_[c]; }
    [[nodiscard]] View<const Sample> plane(Component c) const { return planes_[c]; }
    [[nodiscard]] std::size_t byteSize() const { return sampleCount_ * sizeof(Sample); }

    /// Sets an area, given in luma samples, to mid-grey.
    void fillGrey(const Rect& area);

private:
    FrameFormat format_;
    std::size_t sampleCount_ = 0;
    std::unique_ptr<Sample[]> storage_; // NOLINT(modernize-avoid-c-arrays): a vector would clear it first
    std::array<View<Sample>, 3> planes_{};
};

template <typename T>
void copyBlock(View<const T> from, View<T> to, Size size) {
    for (int y = 0; y < size.h; ++y)
        std::copy_n(from.row(y), size.w, to.row(y));
}

template <typename T>
void fillBlock(View<T> to, Size size, const T& value) {
    for (int y = 0; y < size.h; ++y)
        std::fill_n(to.row(y), size.w, value);
}

} // namespace codeclens
