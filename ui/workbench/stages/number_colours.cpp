#include "ui/workbench/stages/number_colours.h"

#include "ui/api/theme.h"
#include "ui/picture/picture_painter.h"

namespace codeclens::ui {

QRgb signedColour(int value, int limit) {
    constexpr QColor kZero{36, 38, 43};
    constexpr double kFaintest = 0.2;
    const double share =
        value == 0 ? 0 : kFaintest + (1 - kFaintest) * std::min(1.0, std::abs(value) / double(std::max(limit, 1)));
    const QColor& full = value < 0 ? colours::kSky : colours::kOrange;
    const auto mix = [&](int from, int to) { return qRound(from + (to - from) * share); };
    return qRgb(mix(kZero.red(), full.red()), mix(kZero.green(), full.green()), mix(kZero.blue(), full.blue()));
}

Legend signedLegend(int limit) {
    Legend legend;
    std::vector values{-limit, -1, 0, 1, limit};
    values.erase(std::unique(values.begin(), values.end()), values.end());
    for (const int value : values)
        legend.push_back({LegendEntry::Mark::Patch, QColor(signedColour(value, limit)), valueText(value, true)});
    legend.front().text.prepend("≤ ");
    legend.back().text.prepend("≥ ");
    return legend;
}

QRgb NumberScale::colourOf(int value) const {
    if (isSigned)
        return signedColour(value, std::max(-lowest, highest));
    const int grey = highest > lowest ? 30 + 205 * (value - lowest) / (highest - lowest) : 128;
    return qRgb(grey, grey, grey);
}

NumberScale scaleOf(const NumberGrid& grid, bool isSigned) {
    const auto [lowest, highest] = std::minmax_element(grid.values.begin(), grid.values.end());
    return grid.values.empty() ? NumberScale{isSigned} : NumberScale{isSigned, *lowest, *highest};
}

QImage gridImage(const NumberGrid& grid, const NumberScale& scale) {
    QImage image(grid.area.w, grid.area.h, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(x, y, scale.colourOf(grid.at(x, y)));
    return image;
}

QImage signedImage(const StagedPicture& picture, const SampleStage& stage, std::optional<Component> plane, int limit) {
    const FrameFormat& format = picture.format();
    std::vector<QRgb> palette;
    for (int value = -limit; value <= limit; ++value)
        palette.push_back(signedColour(value, limit));
    const auto rowOf = [&](Component c, int y) {
        return picture.numbers(stage, c, {0, y, format.scaled(format.bounds(), c).w, 1}).values;
    };
    const Size size = format.scaled(format.bounds(), plane.value_or(Luma)).size();
    QImage image(size.w, size.h, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        std::vector<std::int32_t> row = rowOf(plane.value_or(Luma), y);
        for (int i = Cb; !plane && i < format.componentCount(); ++i) {
            const std::vector<std::int32_t> chroma = rowOf(Component(i), y >> format.shiftY(Cb));
            for (int x = 0; x < size.w; ++x)
                if (const int value = chroma[x >> format.shiftX(Cb)]; std::abs(value) > std::abs(row[x]))
                    row[x] = value;
        }
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.w; ++x)
            out[x] = palette[std::clamp(row[x], -limit, limit) + limit];
    }
    return image;
}

} // namespace codeclens::ui
