#include "plugins/resampling/parts.h"

namespace codeclens::ui::resampling {

namespace {

struct ScaleStyle {
    QColor colour;
    const char* name;
};

constexpr ScaleStyle kFromLarger{colours::kVermilion, "from larger"};
constexpr ScaleStyle kFromSmaller{colours::kSky, "from smaller"};
constexpr ScaleStyle kShifted{colours::kGreen, "1:1, other window"};
constexpr ScaleStyle kOtherLayer{colours::kPurple, "from another layer"};

const ScaleStyle& styleOf(Point ratio) {
    if (ratio == Point{kUnitRatio, kUnitRatio})
        return kShifted;
    return std::max(ratio.x, ratio.y) > kUnitRatio ? kFromLarger : kFromSmaller;
}

void paintResampled(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    canvas.forEachBlock(Tree::Luma, [&](const BlockRecord& block) {
        const auto index = RecordIndex(&block - events.blocks.data());
        const std::span<const ResampledRecord> records = recordsOfBlock(events.resampled, index);
        const ReferenceRecord* reference = records.empty() ? nullptr : referenceOf(events, records.front());
        const bool otherLayer = readsOtherLayer(events, index);
        if (!reference && !otherLayer)
            return;
        const int gap = canvas.extent(block.area) >= 6 ? 1 : 0;
        const QColor colour = (otherLayer ? kOtherLayer : styleOf(reference->scale)).colour;
        canvas.painter.fillRect(canvas.pixels(block.area).adjusted(0, 0, -gap, -gap), withAlpha(colour, 110));
        if (reference && canvas.extent(block.area) >= 72)
            canvas.label(block.area, "×" + QString::number(double(reference->scale.x) / kUnitRatio, 'g', 3));
    });
    const PictureSummary& summary = canvas.picture.summary();
    if (!summary.scalingWindow.empty() && summary.scalingWindow != summary.format.bounds())
        canvas.outline(summary.scalingWindow, kWindowColours[0], 2);
}

Legend resampledLegend(const ShownPicture& picture) {
    if (picture.summary().scalingWindow.empty())
        return {{LegendEntry::Mark::None, {}, toQString(picture.codec().name) + " does not resample references"}};
    Legend legend;
    for (const ScaleStyle* style : {&kFromLarger, &kFromSmaller, &kShifted, &kOtherLayer}) {
        const auto shows = [&](const ReferenceRecord& reference) {
            return reference.interLayer ? style == &kOtherLayer
                                        : reference.resampled && style == &styleOf(reference.scale);
        };
        if (std::ranges::any_of(picture.events().references, shows))
            legend.push_back({LegendEntry::Mark::Patch, style->colour, style->name});
    }
    if (legend.empty())
        legend.push_back({LegendEntry::Mark::None, {}, "no reference is resampled"});
    if (picture.summary().scalingWindow != picture.summary().format.bounds())
        legend.push_back({LegendEntry::Mark::Line, kWindowColours[0], "scaling window"});
    return legend;
}

QString resampledReadout(const ShownPicture& picture, Point position) {
    const RecordIndex block = picture.blockAt(position);
    if (block == kNoRecord)
        return {};
    QStringList parts;
    for (const ResampledRecord& record : recordsOfBlock(picture.events().resampled, block)) {
        const Point offset = position - record.area.origin();
        if (record.area.contains(position))
            parts.append(QString("L%1[%2] read at %3, %4")
                             .arg(record.list)
                             .arg(record.index)
                             .arg(positionOf(record.axes[0], offset.x).value(), 0, 'g', 9)
                             .arg(positionOf(record.axes[1], offset.y).value(), 0, 'g', 9));
    }
    if (readsOtherLayer(picture.events(), block))
        parts.append(kOtherLayer.name);
    return dotted(parts);
}

} // namespace

Overlay makeOverlay() {
    return {.title = "Resampling",
            .meaning = "Blocks that predict from another size or layer",
            .key = "R",
            .layer = Overlay::Layer::Fills,
            .paint = paintResampled,
            .legend = resampledLegend,
            .readout = resampledReadout};
}

} // namespace codeclens::ui::resampling
