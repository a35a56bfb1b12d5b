#include "ui/picture/colour_conversion.h"

#include <cmath>
#include <utility>

namespace codeclens::ui {

namespace {

/// R, G and B from Y, Cb and Cr.
using RgbMatrix = std::array<std::array<double, 3>, 3>;

RgbMatrix fromLumaWeights(double red, double blue) {
    const double green = 1 - red - blue;
    return {{{1, 0, 2 * (1 - red)},
             {1, -2 * blue * (1 - blue) / green, -2 * red * (1 - red) / green},
             {1, 2 * (1 - blue), 0}}};
}

// ITU-T H.273, 8.3
RgbMatrix rgbMatrixOf(ColourMatrix matrix) {
    switch (matrix) {
    case ColourMatrix::Identity:
        return {{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}};
    case ColourMatrix::YCgCo:
        return {{{1, -1, 1}, {1, 1, 0}, {1, -1, -1}}};
    case ColourMatrix::Fcc:
        return fromLumaWeights(0.30, 0.11);
    case ColourMatrix::Bt601:
        return fromLumaWeights(0.299, 0.114);
    case ColourMatrix::Smpte240:
        return fromLumaWeights(0.212, 0.087);
    case ColourMatrix::Bt2020:
        return fromLumaWeights(0.2627, 0.0593);
    case ColourMatrix::Bt709:
        break;
    }
    return fromLumaWeights(0.2126, 0.0722);
}

/// One of R, G and B in 8 bits, from samples as they are stored.
struct ChannelWeights {
    std::array<float, 3> weights{};
    float offset = 0.5F;

    [[nodiscard]] std::uint32_t operator()(float y, float cb, float cr) const {
        return std::uint32_t(std::clamp(int(weights[0] * y + weights[1] * cb + weights[2] * cr + offset), 0, 255));
    }
};

std::array<ChannelWeights, 3> channelWeightsOf(const ColourSpace& space, const FrameFormat& format) {
    const double step = std::ldexp(1.0, format.bitDepth - 8);
    const double highest = std::ldexp(1.0, format.bitDepth) - 1;
    const double black = space.fullRange ? 0 : 16 * step;
    const double lumaSpan = space.fullRange ? highest : 219 * step;
    // Identity and YCgCo work on R, G and B that are scaled as luma is.
    const bool likeLuma = space.matrix == ColourMatrix::Identity || space.matrix == ColourMatrix::YCgCo;
    const double chromaSpan = space.fullRange || likeLuma ? lumaSpan : 224 * step;
    const double chromaZero = space.matrix == ColourMatrix::Identity ? black : 128 * step;
    constexpr RgbMatrix kGrey{{{1, 0, 0}, {1, 0, 0}, {1, 0, 0}}};
    const RgbMatrix matrix = format.componentCount() == 1 ? kGrey : rgbMatrixOf(space.matrix);

    std::array<ChannelWeights, 3> channels;
    for (std::size_t channel = 0; channel < 3; ++channel) {
        for (std::size_t c = 0; c < 3; ++c) {
            const double weight = 255 * matrix[channel][c] / (c == Luma ? lumaSpan : chromaSpan);
            channels[channel].weights[c] = float(weight);
            channels[channel].offset -= float(weight * (c == Luma ? black : chromaZero));
        }
    }
    return channels;
}

/// Reads the rows of an area of a plane that is halved so often across and down. -1 halvings double it.
class ScaledRows {
public:
    ScaledRows(const Frame& frame, Component c, const Rect& area, Point halvings)
        : plane_(frame.plane(c)), size_(frame.size(c)), area_(area), halvings_(halvings),
          sums_(std::size_t(area.w) << std::max(halvings.x, 0)), halved_(sums_.size()), row_(area.w) {}

    /// `y` counts within the area.
    const Sample* row(int y) {
        const int top = halvings_.y < 0 ? (area_.y + y) >> 1 : (area_.y + y) << halvings_.y;
        if (halvings_.x == 0 && halvings_.y <= 0)
            return plane_.row(top) + area_.x;
        if (std::exchange(lastTop_, top) != top)
            halvings_.x < 0 ? widen(top) : average(top);
        return row_.data();
    }

private:
    void widen(int top) {
        const Sample* in = plane_.row(top) + (area_.x + 1) / 2;
        const int odd = area_.x % 2;
        const int pairs = (area_.w - odd) / 2;
        Sample* out = row_.data() + odd;
        for (int x = 0; x < pairs; ++x)
            out[2 * x] = out[2 * x + 1] = in[x];
        row_.front() = plane_.at(area_.x / 2, top);
        row_.back() = plane_.at((area_.right() - 1) / 2, top);
    }

    /// Beyond the plane, its last row and column repeat.
    void average(int top) {
        const int left = area_.x << halvings_.x;
        const int inside = std::min(int(sums_.size()), size_.w - left);
        std::uint32_t* sums = sums_.data();
        std::fill_n(sums, inside, 0);
        for (int y = top; y < top + (1 << halvings_.y); ++y) {
            const Sample* in = plane_.row(std::min(y, size_.h - 1)) + left;
            for (int x = 0; x < inside; ++x)
                sums[x] += in[x];
        }
        std::fill(sums_.begin() + inside, sums_.end(), sums[inside - 1]);
        std::uint32_t* halved = halved_.data();
        for (std::size_t width = sums_.size() / 2; width >= row_.size(); width /= 2) {
            for (std::size_t x = 0; x < width; ++x)
                halved[x] = sums[2 * x] + sums[2 * x + 1];
            std::swap(sums, halved);
        }
        const int shift = halvings_.x + halvings_.y;
        std::transform(sums, sums + area_.w, row_.begin(),
                       [shift](std::uint32_t sum) { return Sample((sum + (1U << shift >> 1)) >> shift); });
    }

    View<const Sample> plane_;
    Size size_;
    Rect area_;
    Point halvings_;
    std::vector<std::uint32_t> sums_;
    std::vector<std::uint32_t> halved_;
    std::vector<Sample> row_;
    int lastTop_ = -1;
};

} // namespace

ColourSpace colourSpaceOf(const ColourDescription& description, Size pictureSize) {
    const auto named = [&](ColourMatrix matrix) { return ColourSpace{matrix, description.fullRange}; };
    switch (description.matrix) {
    case 0:
        return named(ColourMatrix::Identity);
    case 1:
        return named(ColourMatrix::Bt709);
    case 4:
        return named(ColourMatrix::Fcc);
    case 5:
    case 6:
        return named(ColourMatrix::Bt601);
    case 7:
        return named(ColourMatrix::Smpte240);
    case 8:
        return named(ColourMatrix::YCgCo);
    case 9:
        return named(ColourMatrix::Bt2020);
    default:
        break;
    }
    constexpr std::uint8_t kBt2020Primaries = 9;
    const bool large = pictureSize.w > 1024 || pictureSize.h > 576;
    const ColourMatrix bySize = large ? ColourMatrix::Bt709 : ColourMatrix::Bt601;
    return {description.primaries == kBt2020Primaries ? ColourMatrix::Bt2020 : bySize, description.fullRange, true};
}

QString colourSpaceText(const ColourSpace& space) {
    constexpr std::array kNames{"GBR", "BT.709", "FCC", "BT.601", "SMPTE 240", "YCgCo", "BT.2020"};
    return QString(kNames[std::size_t(space.matrix)]) + (space.fullRange ? " full range" : " limited range") +
           (space.assumed ? " (assumed)" : "");
}

QImage colourImage(const Frame& frame, const ColourSpace& space, std::optional<FramePart> part) {
    const FrameFormat& format = frame.format();
    const FramePart wanted = part.value_or(FramePart{format.bounds()});
    QImage image(wanted.area.w, wanted.area.h, QImage::Format_RGB32);
    const auto [red, green, blue] = channelWeightsOf(space, format);
    const int width = image.width();
    // Chroma is brought to luma's size first, which leaves a loop that the compiler can vectorise.
    std::vector<ScaledRows> planes;
    for (int i = 0; i < format.componentCount(); ++i) {
        const auto c = Component(i);
        planes.emplace_back(frame, c, wanted.area,
                            Point{wanted.halvings - format.shiftX(c), wanted.halvings - format.shiftY(c)});
    }
    for (int y = 0; y < image.height(); ++y) {
        const Sample* luma = planes[Luma].row(y);
        const Sample* cb = planes.size() > Cb ? planes[Cb].row(y) : luma;
        const Sample* cr = planes.size() > Cr ? planes[Cr].row(y) : luma;
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < width; ++x)
            out[x] = 0xFF000000U | red(luma[x], cb[x], cr[x]) << 16 | green(luma[x], cb[x], cr[x]) << 8 |
                     blue(luma[x], cb[x], cr[x]);
    }
    return image;
}

QImage planeImage(const Frame& frame, Component component, std::optional<FramePart> part) {
    const FramePart wanted = part.value_or(FramePart{frame.format().scaled(frame.format().bounds(), component)});
    const Size size = wanted.area.size();
    ScaledRows rows(frame, component, wanted.area, {wanted.halvings, wanted.halvings});
    QImage image(size.w, size.h, QImage::Format_RGB32);
    const int shift = std::max(0, frame.format().bitDepth - 8);
    for (int y = 0; y < image.height(); ++y) {
        const Sample* in = rows.row(y);
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.w; ++x)
            out[x] = 0xFF000000U | 0x010101U * std::uint32_t(in[x] >> shift);
    }
    return image;
}

} // namespace codeclens::ui
