#include "plugins/blend/line_geometry.h"

namespace codeclens::ui::blend {

namespace {

constexpr double kLeastPixelsForLine = 7;
constexpr double kLeastPixelsForVectors = 14;
constexpr double kLeastPixelsForRay = 40;

void paintVectors(const Canvas& canvas, const BlendRecord& blend) {
    const PictureEvents& events = canvas.picture.events();
    const Rect& area = events.blocks[blend.block].area;
    const double pixelsAUnit = canvas.viewport.zoom / canvas.picture.codec().motionUnitsPerSample;
    for (std::size_t part = 0; part < 2; ++part) {
        const auto [x, y] = centreOfPart(events, blend, part);
        const QPointF from = canvas.viewport.map(area.x + x, area.y + y);
        const Point vector = blend.parts[part].vector[listOf(blend.parts[part])];
        canvas.arrow(from, from + QPointF(vector.x, vector.y) * pixelsAUnit, kPartColours[part]);
    }
}

void paintSelectedRay(const Canvas& canvas) {
    const BlendRecord* blend = blendOf(canvas.picture.events(), canvas.selection.block);
    if (!blend || !blend->weightLine)
        return;
    const Rect& area = canvas.picture.events().blocks[blend->block].area;
    if (canvas.extent(area) < kLeastPixelsForVectors)
        return;
    const double zoom = canvas.viewport.zoom;
    const LineGeometry geometry(*blend->weightLine, {zoom, canvas.viewport.map(area.origin())},
                                std::clamp(2 * zoom, 5.0, 14.0));
    geometry.drawLine(canvas.painter);
    const std::optional<Point> sample = canvas.selection.position;
    if (sample && area.contains(*sample) && canvas.extent(area) >= kLeastPixelsForRay)
        geometry.drawRay(canvas.painter, *sample - area.origin());
}

void paintBlends(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    const auto forEachBlend = [&](const auto& visit) {
        canvas.forEachCtu([&](const CtuRecord& ctu) {
            for (const BlendRecord& blend : recordsOfBlocks(events.blends, ctu.blocks))
                if (canvas.shows(events.blocks[blend.block].area))
                    visit(blend, events.blocks[blend.block]);
        });
    };
    forEachBlend([&](const BlendRecord& blend, const BlockRecord& block) {
        canvas.painter.setOpacity(0.62);
        canvas.painter.drawImage(canvas.pixels(block.area),
                                 maskImage(blend.lumaWeights.of(events.weights), block.area.size()));
        canvas.painter.setOpacity(1);
        if (canvas.extent(block.area) >= kLeastPixelsForLine)
            drawDividingLine(canvas.painter, blend.line, block.area.size(), canvas.pixels(block.area));
    });
    forEachBlend([&](const BlendRecord& blend, const BlockRecord& block) {
        if (block.mode == PredictionMode::Inter &&
            (canvas.extent(block.area) >= kLeastPixelsForVectors || blend.block == canvas.selection.block))
            paintVectors(canvas, blend);
        if (canvas.extent(block.area) >= 72)
            canvas.label(block.area, maskName(blend));
    });
    paintSelectedRay(canvas);
}

Legend blendLegend(const ShownPicture& /*picture*/) {
    return {{LegendEntry::Mark::Ramp, {}, "weight 0", QString::number(kFullWeight)},
            {LegendEntry::Mark::Line, kPartColours[0], "vector 0"},
            {LegendEntry::Mark::Line, kPartColours[1], "vector 1"}};
}

QString blendReadout(const ShownPicture& picture, Point position) {
    const PictureEvents& events = picture.events();
    const BlendRecord* blend = blendOf(events, picture.blockAt(position));
    if (!blend)
        return {};
    const Point offset = position - events.blocks[blend->block].area.origin();
    QString text = maskName(*blend);
    if (blend->weightLine) {
        const WeightRay ray = rayOf(*blend->weightLine, offset);
        text += QString(", position %1, weight %2").arg(ray.position).arg(ray.weight);
    }
    const std::optional<BlendArithmetic> arithmetic = blendArithmetic(events, *blend, offset);
    return arithmetic ? text + ": " + toQString(describe(*arithmetic)) : text;
}

} // namespace

QImage maskImage(std::span<const std::uint8_t> weights, Size size) {
    static const QList<QRgb> palette = [] {
        QList<QRgb> colours;
        for (int weight = 0; weight <= kFullWeight; ++weight)
            colours.append(weightColour(weight).rgb());
        return colours;
    }();
    QImage image(size.w, size.h, QImage::Format_Indexed8);
    image.setColorTable(palette);
    for (int y = 0; y < size.h; ++y)
        std::ranges::copy(weights.subspan(std::size_t(y) * size.w, std::size_t(size.w)), image.scanLine(y));
    return image;
}

void drawDividingLine(QPainter& painter, const DividingLine& line, Size block, const QRectF& pixels) {
    const QPointF through =
        pixels.topLeft() + QPointF(line.x * pixels.width() / block.w, line.y * pixels.height() / block.h);
    const QPointF reach = QLineF::fromPolar(pixels.width() + pixels.height(), line.degrees).p2();
    painter.save();
    painter.setClipRect(pixels, Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours::kWhite, 1.2));
    painter.drawLine(through - reach, through + reach);
    painter.restore();
}

Overlay makeOverlay() {
    return {.title = "Blend",
            .meaning = "Masks that blend two predictors, with their lines and vectors",
            .key = "G",
            .layer = Overlay::Layer::Fills,
            .paint = paintBlends,
            .legend = blendLegend,
            .readout = blendReadout,
            .appliesTo = [](const CodecDescription& codec) { return !codec.blendTools.empty(); }};
}

} // namespace codeclens::ui::blend
