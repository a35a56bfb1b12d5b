#include "ui/picture/colour_conversion.h"

#include <cmath>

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

QImage colourImage(const Frame& frame, const ColourSpace& space) {
    const FrameFormat& format = frame.format();
    QImage image(format.size.w, format.size.h, QImage::Format_RGB32);
    if (image.isNull())
        return image;
    const auto [red, green, blue] = channelWeightsOf(space, format);
    const int width = format.size.w;
    // Chroma is widened first, which leaves a loop that the compiler can vectorise.
    std::array<std::vector<Sample>, 3> chroma{{{}, std::vector<Sample>(width), std::vector<Sample>(width)}};
    for (int y = 0; y < format.size.h; ++y) {
        for (const Component c : {Cb, Cr}) {
            if (c >= format.componentCount() || y % (1 << format.shiftY(c)) != 0)
                continue;
            const Sample* source = frame.plane(c).row(y >> format.shiftY(c));
            const int shift = format.shiftX(c);
            for (int x = 0; x < width; ++x)
                chroma[c][x] = source[x >> shift];
        }
        const Sample* luma = frame.plane(Luma).row(y);
        const Sample* cb = chroma[Cb].data();
        const Sample* cr = chroma[Cr].data();
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < width; ++x)
            out[x] = 0xFF000000U | red(luma[x], cb[x], cr[x]) << 16 | green(luma[x], cb[x], cr[x]) << 8 |
                     blue(luma[x], cb[x], cr[x]);
    }
    return image;
}

QImage planeImage(const Frame& frame, Component component) {
    const Size size = frame.size(component);
    QImage image(size.w, size.h, QImage::Format_RGB32);
    const int shift = std::max(0, frame.format().bitDepth - 8);
    for (int y = 0; y < image.height(); ++y) {
        const Sample* in = frame.plane(component).row(y);
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.w; ++x)
            out[x] = 0xFF000000U | 0x010101U * std::uint32_t(in[x] >> shift);
    }
    return image;
}

} // namespace codeclens::ui
