#include "ui/workbench/comparison/difference_image.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

/// Sample values are printed over it in black or in white.
constexpr QColor kEqualGrey{92, 94, 100};
constexpr QColor kHigherColour{255, 170, 30};
constexpr QColor kLowerColour{90, 200, 255};

/// The scale is fixed, so that pictures can be compared.
int strongestDifference(int bitDepth) {
    return 32 << (bitDepth - 8);
}

QRgb signedColour(int difference, int strongest) {
    const QColor& end = difference > 0 ? kHigherColour : kLowerColour;
    const double share = std::sqrt(double(std::abs(difference)) / strongest);
    const auto mix = [share](int from, int to) { return int(std::lround(from + share * (to - from))); };
    return qRgb(mix(kEqualGrey.red(), end.red()), mix(kEqualGrey.green(), end.green()),
                mix(kEqualGrey.blue(), end.blue()));
}

} // namespace

void DifferenceImage::render(const comparison::SamplePair& pair, std::optional<Component> plane) {
    const FrameFormat& format = pair.format();
    const int strongest = strongestDifference(format.bitDepth);
    std::vector<QRgb> palette;
    palette.reserve(2 * std::size_t(strongest) + 1);
    const QRgb mark = qPremultiply(withAlpha(colours::kVermilion, 190).rgba());
    for (int difference = -strongest; difference <= strongest; ++difference)
        palette.push_back(style_ == Style::Signed ? signedColour(difference, strongest) : difference != 0 ? mark : 0);

    const Rect& area = pair.area();
    image_ = QImage(area.w, area.h, QImage::Format_ARGB32_Premultiplied);
    std::vector<int> largest;
    for (int y = 0; y < image_.height(); ++y) {
        largest.assign(std::size_t(area.w), 0);
        for (const Component c : pair.components()) {
            if (plane.value_or(c) != c)
                continue;
            const Sample* ours = pair.ours().plane(c).row((area.y + y) >> format.shiftY(c));
            const Sample* theirs = pair.theirs().plane(c).row((area.y + y) >> format.shiftY(c));
            const int shift = format.shiftX(c);
            for (int x = 0; x < area.w; ++x) {
                const int difference = ours[(area.x + x) >> shift] - theirs[(area.x + x) >> shift];
                largest[x] = std::abs(difference) > std::abs(largest[x]) ? difference : largest[x];
            }
        }
        std::ranges::transform(largest, reinterpret_cast<QRgb*>(image_.scanLine(y)), [&](int difference) {
            return palette[std::clamp(difference, -strongest, strongest) + strongest];
        });
    }
}

void DifferenceImage::paint(const Canvas& canvas, const comparison::SamplePair& pair, std::optional<Component> plane) {
    if (subject_.lock() != pair.theirPicture() || plane != plane_) {
        subject_ = pair.theirPicture();
        plane_ = plane;
        render(pair, plane);
    }
    const Rect shown = canvas.visible.intersected(pair.area());
    if (shown.empty())
        return;
    canvas.painter.setRenderHint(QPainter::SmoothPixmapTransform, canvas.viewport.zoom < 2);
    canvas.painter.drawImage(canvas.pixels(shown), image_,
                             QRect(shown.x - pair.area().x, shown.y - pair.area().y, shown.w, shown.h));
}

Legend signedDifferenceLegend(const QString& ours, int bitDepth) {
    return {{LegendEntry::Mark::Patch, kLowerColour, ours + " lower"},
            {LegendEntry::Mark::Patch, kEqualGrey, "equal"},
            {LegendEntry::Mark::Patch, kHigherColour, "higher"},
            {LegendEntry::Mark::None, {}, QString("full colour from %1").arg(strongestDifference(bitDepth))}};
}

QString theirSamplesText(const QString& theirs, const comparison::SamplePair& pair, Point position) {
    if (!pair.area().contains(position))
        return {};
    QStringList values;
    for (const Component c : pair.components()) {
        const Point at = pair.format().scaled({position.x, position.y, 0, 0}, c).origin();
        values.append(toQString(nameOf(c)) + ' ' + QString::number(pair.theirs().plane(c).at(at.x, at.y)));
    }
    return theirs + ' ' + values.join(", ");
}

} // namespace codeclens::ui
