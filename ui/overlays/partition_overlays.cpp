#include "analyzer/lenses/intra_parts.h"
#include "ui/api/theme.h"
#include "ui/overlays/overlays.h"
#include "ui/paint/raster.h"

namespace codeclens::ui {

namespace {

/// Edges closer than this many pixels would hide the picture.
constexpr double kClosestEdges = 3.5;

void addTopEdge(QList<QLine>& lines, const QRect& r) {
    lines.append({r.x(), r.y(), r.x() + r.width(), r.y()});
}

void addLeftEdge(QList<QLine>& lines, const QRect& r) {
    lines.append({r.x(), r.y(), r.x(), r.y() + r.height()});
}

/// Collects the top and left edges of areas; the other two belong to their neighbours. Zoomed out, only the edges on
/// a coarser grid remain.
class EdgeCollector {
public:
    explicit EdgeCollector(const Canvas& canvas) : canvas_(canvas) {
        while (grid_ * canvas.viewport.zoom < kClosestEdges)
            grid_ *= 2;
    }

    void add(const Rect& area) {
        const bool top = (area.y & (grid_ - 1)) == 0;
        const bool left = (area.x & (grid_ - 1)) == 0;
        if (!top && !left)
            return;
        const QRect r = canvas_.pixels(area);
        if (top && r.width() > 0)
            addTopEdge(lines_, r);
        if (left && r.height() > 0)
            addLeftEdge(lines_, r);
    }
    [[nodiscard]] const QList<QLine>& lines() const { return lines_; }

private:
    const Canvas& canvas_;
    int grid_ = 1; ///< A power of two.
    QList<QLine> lines_;
};

std::function<Legend(const ShownPicture&)> lineLegend(const QColor& colour) {
    return [colour](const ShownPicture&) { return Legend{{LegendEntry::Mark::Line, colour}}; };
}

Overlay codingBlockOverlay(Overlay overlay, Tree tree, const QColor& colour) {
    overlay.layer = Overlay::Layer::Partitions;
    overlay.legend = lineLegend(colour);
    overlay.paint = [tree, colour](Canvas& canvas) {
        EdgeCollector edges(canvas);
        canvas.forEachBlock(tree, [&](const BlockRecord& block) { edges.add(block.area); });
        canvas.stroke(edges.lines(), withAlpha(colour, canvas.viewport.zoom < 1 ? 130 : 175));
    };
    return overlay;
}

void paintPredictionParts(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    EdgeCollector edges(canvas);
    canvas.forEachBlock(Tree::Luma, [&](const BlockRecord& block) {
        edges.add(block.area);
        for (const MotionRecord& part : block.motion.of(events.motion))
            if (part.area != block.area)
                edges.add(part.area);
        for (const IntraPart& part : intraPartsOf(events, canvas.picture.codec(), block))
            edges.add(part.area);
    });
    canvas.stroke(edges.lines(), withAlpha(colours::kYellow, 200));
}

Overlay transformOverlay(Overlay overlay, Tree tree, const QColor& colour) {
    const QColor tint = withAlpha(colour, 70);
    overlay.layer = Overlay::Layer::Partitions;
    overlay.legend = [colour, tint](const ShownPicture&) {
        return Legend{{LegendEntry::Mark::Line, colour, "edge"}, {LegendEntry::Mark::Patch, tint, "has a residual"}};
    };
    overlay.paint = [tree, colour, fill = tint.rgba()](Canvas& canvas) {
        const Raster raster(canvas.painter);
        EdgeCollector edges(canvas);
        canvas.forEachBlock(tree, [&](const BlockRecord& block) {
            Rect tinted; // Cb and Cr share an area.
            for (const TransformRecord& transform : block.transforms.of(canvas.picture.events().transforms)) {
                if ((transform.component == Luma) != (tree == Tree::Luma))
                    continue;
                if (transform.component != Cr)
                    edges.add(transform.area);
                if (transform.coded && std::exchange(tinted, transform.area) != transform.area)
                    raster.fill(canvas.pixels(transform.area), fill);
            }
        });
        canvas.stroke(edges.lines(), withAlpha(colour, 220));
    };
    return overlay;
}

Overlay ctuOverlay() {
    return {.name = "ctus",
            .title = "CTUs",
            .meaning = "The bounds of coding tree units",
            .key = "C",
            .layer = Overlay::Layer::Bounds,
            .paint =
                [](Canvas& canvas) {
                    EdgeCollector edges(canvas);
                    canvas.forEachCtu([&](const CtuRecord& ctu) { edges.add(ctu.area); });
                    const bool roomy = canvas.viewport.zoom >= 0.75;
                    canvas.stroke(edges.lines(), colours::kSky, roomy ? 2 : 1);
                },
            .legend = lineLegend(colours::kSky),
            .readout =
                [](const ShownPicture& picture, Point position) {
                    const RecordIndex ctu = picture.ctuAt(position);
                    return ctu == kNoRecord ? QString() : QString("CTU %1").arg(ctu);
                }};
}

using CtuGroup = std::uint16_t CtuRecord::*;

/// Slices, tiles and subpictures: groups of CTUs.
Overlay groupOverlay(Overlay overlay, const QString& noun, CtuGroup group, const QColor& colour, int width) {
    const auto groupAt = [group](const ShownPicture& picture, Point position) {
        const RecordIndex ctu = picture.ctuAt(position);
        return ctu == kNoRecord ? -1 : int(picture.events().ctus[ctu].*group);
    };
    overlay.layer = Overlay::Layer::Bounds;
    overlay.legend = lineLegend(colour);
    overlay.readout = [noun, groupAt](const ShownPicture& picture, Point position) {
        const int number = groupAt(picture, position);
        return number < 0 ? QString() : noun + ' ' + QString::number(number);
    };
    overlay.paint = [=](Canvas& canvas) {
        QList<QLine> lines;
        std::vector<const CtuRecord*> corners;
        canvas.forEachCtu([&](const CtuRecord& ctu) {
            const Rect& a = ctu.area;
            const QRect r = canvas.pixels(a);
            const bool top = groupAt(canvas.picture, {a.x, a.y - 1}) != ctu.*group;
            const bool left = groupAt(canvas.picture, {a.x - 1, a.y}) != ctu.*group;
            if (top)
                addTopEdge(lines, r);
            if (left)
                addLeftEdge(lines, r);
            if (groupAt(canvas.picture, {a.x, a.bottom()}) < 0)
                addTopEdge(lines, r.translated(0, r.height()));
            if (groupAt(canvas.picture, {a.right(), a.y}) < 0)
                addLeftEdge(lines, r.translated(r.width(), 0));
            if (top && left)
                corners.push_back(&ctu);
        });
        canvas.stroke(lines, colour, width);
        // A label may reach into the CTUs beside and below its corner.
        for (const CtuRecord* ctu : corners)
            canvas.label({ctu->area.x, ctu->area.y, 3 * ctu->area.w, 2 * ctu->area.h},
                         noun + ' ' + QString::number(ctu->*group));
    };
    return overlay;
}

/// Adds a dashed line wherever two units of one slice meet.
Overlay withSegments(Overlay slices) {
    slices.paint = [paintSlices = slices.paint](Canvas& canvas) {
        const std::vector<CtuRecord>& ctus = canvas.picture.events().ctus;
        QList<QLine> lines;
        canvas.forEachCtu([&](const CtuRecord& ctu) {
            const auto meetsOtherSegment = [&](Point offset) {
                const RecordIndex other = canvas.picture.ctuAt(ctu.area.origin() + offset);
                return other != kNoRecord && ctus[other].slice == ctu.slice && ctus[other].unit != ctu.unit;
            };
            if (meetsOtherSegment({0, -1}))
                addTopEdge(lines, canvas.pixels(ctu.area));
            if (meetsOtherSegment({-1, 0}))
                addLeftEdge(lines, canvas.pixels(ctu.area));
        });
        canvas.painter.setPen(QPen(colours::kOrange, 2, Qt::DashLine));
        canvas.painter.drawLines(lines);
        paintSlices(canvas);
    };
    slices.legend = [ofSlices = slices.legend](const ShownPicture& picture) {
        Legend legend = ofSlices(picture);
        const auto continuesSlice = [](const CtuRecord& a, const CtuRecord& b) {
            return a.slice == b.slice && a.unit != b.unit;
        };
        if (std::ranges::adjacent_find(picture.events().ctus, continuesSlice) != picture.events().ctus.end())
            legend.push_back({LegendEntry::Mark::None, {}, "dashed: dependent slice segments"});
        return legend;
    };
    return slices;
}

} // namespace

void addPartitionOverlays(Registry& registry) {
    using namespace colours;
    // In the order of painting: edges that coincide show the larger structure, and wide lines lie under narrow ones.
    registry.add(transformOverlay(
        {"chroma-transforms", "Chroma transforms", "Chroma transform blocks, tinted where coded", "Shift+T"},
        Tree::Chroma, kGreen));
    registry.add(transformOverlay({"transforms", "Transforms", "Luma transform blocks, tinted where coded", "T"},
                                  Tree::Luma, kOrange));
    registry.add(Overlay{"predictions", "Prediction units",
                         "The parts of blocks that have a motion or an intra mode of their own", "Shift+P",
                         Overlay::Layer::Partitions, paintPredictionParts, lineLegend(kYellow)});
    registry.add(codingBlockOverlay({"chroma-blocks", "Chroma blocks", "The coding blocks of chroma", "Shift+B"},
                                    Tree::Chroma, kPurple));
    registry.add(codingBlockOverlay({"blocks", "Blocks", "The coding blocks of luma", "B"}, Tree::Luma, kWhite));
    registry.add(ctuOverlay());
    registry.add(groupOverlay({"subpictures", "Subpictures", "The bounds of subpictures", "U"}, "subpicture",
                              &CtuRecord::subpicture, kPurple, 10));
    registry.add(groupOverlay({"tiles", "Tiles", "The bounds of tiles", "L"}, "tile", &CtuRecord::tile, kGreen, 4));
    registry.add(withSegments(
        groupOverlay({"slices", "Slices", "The bounds of slices", "S"}, "slice", &CtuRecord::slice, kOrange, 2)));
}

} // namespace codeclens::ui
