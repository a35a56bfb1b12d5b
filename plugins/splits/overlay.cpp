#include "analyzer/lenses/split_tree.h"
#include "decoder/core/split_geometry.h"
#include "plugins/splits/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

void paintSelectedNode(const Canvas& canvas, const SplitRecord& node) {
    QPainter& painter = canvas.painter;
    // Dashing a line that reaches far off screen is slow.
    const QRect screen = canvas.pixels(canvas.visible);
    const auto onScreen = [&](QPoint p) {
        return QPoint(std::clamp(p.x(), screen.left() - 4, screen.right() + 4),
                      std::clamp(p.y(), screen.top() - 4, screen.bottom() + 4));
    };
    const SplitSet forbidden{std::uint8_t(canvas.picture.codec().splitModes.mask & ~node.allowed.mask)};
    if (canvas.shows(node.area))
        canvas.fill(node.area.intersected(canvas.visible), QColor(0, 0, 0, 170));
    painter.setPen(QPen(kForbiddenCut.lighter(140), canvas.extent(node.area) < 32 ? 1 : 2, Qt::DashLine, Qt::FlatCap));
    for (const SplitMode mode : modesIn(forbidden)) {
        for (const QLine& line : cutLines(node.area, mode, canvas.viewport))
            painter.drawLine(onScreen(line.p1()), onScreen(line.p2()));
    }
    canvas.stroke(cutLines(node.area, node.chosen, canvas.viewport), colours::kWhite, 2);
}

void paintSplits(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        for (const LeafSearch& search : leafSearches(events, ctu, canvas.tree() == Tree::Chroma)) {
            const Rect& area = events.splits[search.leaf].area;
            if (!canvas.shows(area))
                continue;
            canvas.fill(area, withAlpha(rampColour(heatOf(search.candidatesPerNode(), canvas.picture.codec())), 150));
            if (canvas.extent(area) >= 4) {
                const QRect edge = canvas.pixels(area);
                canvas.painter.fillRect(edge.x(), edge.y(), edge.width(), 1, QColor(0, 0, 0, 110));
                canvas.painter.fillRect(edge.x(), edge.y(), 1, edge.height(), QColor(0, 0, 0, 110));
            }
        }
    });
    if (canvas.selection.split < events.splits.size())
        paintSelectedNode(canvas, events.splits[canvas.selection.split]);
}

QString searchReadout(const ShownPicture& picture, Point position) {
    const PictureEvents& events = picture.events();
    const RecordIndex ctu = picture.ctuAt(position);
    if (ctu == kNoRecord)
        return {};
    for (const LeafSearch& search : leafSearches(events, events.ctus[ctu], false))
        if (events.splits[search.leaf].area.contains(position))
            return countText(search.candidates, "candidate") + " in " + countText(search.nodes, "luma node");
    return {};
}

Legend splitLegend(const ShownPicture& picture) {
    return {{LegendEntry::Mark::Ramp,
             {},
             "1",
             QString("%1 candidates a node").arg(candidateCount(picture.codec().splitModes))},
            {LegendEntry::Mark::Line, colours::kWhite, "chosen"},
            {LegendEntry::Mark::Line, kForbiddenCut, "forbidden"}};
}

} // namespace

QList<QLine> cutLines(const Rect& area, SplitMode mode, const Viewport& viewport) {
    QList<QLine> lines;
    for (const Rect& part : splitParts(area, mode)) {
        const QPoint corner = viewport.map(part.origin()).toPoint();
        if (part.y > area.y)
            lines.append({corner, viewport.map(part.right(), part.y).toPoint()});
        if (part.x > area.x)
            lines.append({corner, viewport.map(part.x, part.bottom()).toPoint()});
    }
    return lines;
}

double heatOf(double candidates, const CodecDescription& codec) {
    return (candidates - 1) / std::max(1, candidateCount(codec.splitModes) - 1);
}

Overlay splitOverlay() {
    return {.title = "Splits",
            .meaning = "Which splits each node could take, and why not the others",
            .key = "P",
            .layer = Overlay::Layer::Fills,
            .paint = paintSplits,
            .legend = splitLegend,
            .readout = searchReadout};
}

} // namespace codeclens::ui
