#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/intra_parts.h"
#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/overlays/overlays.h"

#include <algorithm>
#include <numbers>

namespace codeclens::ui {

namespace {

/// Lets one mark into each cell of a grid that is fixed to the picture, so that marks neither crowd nor jump on a pan.
class MarkThinner {
public:
    MarkThinner(const Canvas& canvas, double pixelsApart) {
        while ((1 << log2Cell_) * canvas.viewport.zoom < pixelsApart)
            ++log2Cell_;
        const Rect& visible = canvas.visible;
        cells_ = {visible.x >> log2Cell_, visible.y >> log2Cell_, (visible.w >> log2Cell_) + 2,
                  (visible.h >> log2Cell_) + 2};
        taken_.resize(std::size_t(cells_.area()));
    }

    bool admits(Point position) {
        const Point cell = cellOf(position);
        if (!cells_.contains(cell))
            return true; // A large block whose centre is off screen.
        return std::exchange(taken_[indexOf(cell)], 1) == 0;
    }

    /// False where the whole area lies in a cell that has its mark.
    [[nodiscard]] bool mayAdmit(const Rect& area) const {
        const Point cell = cellOf(area.origin());
        return cell != cellOf({area.right() - 1, area.bottom() - 1}) || !cells_.contains(cell) ||
               taken_[indexOf(cell)] == 0;
    }

private:
    [[nodiscard]] Point cellOf(Point position) const { return {position.x >> log2Cell_, position.y >> log2Cell_}; }
    [[nodiscard]] int indexOf(Point cell) const { return (cell.y - cells_.y) * cells_.w + cell.x - cells_.x; }

    int log2Cell_ = 2;
    Rect cells_;
    std::vector<std::uint8_t> taken_;
};

struct IntraKindStyle {
    IntraPrediction::Kind kind;
    QColor colour;
    const char* name;
};

constexpr std::array<IntraKindStyle, 4> kUndirectedKinds{{
    {IntraPrediction::Kind::Planar, colours::kSky, "planar"},
    {IntraPrediction::Kind::Dc, colours::kWhite, "DC"},
    {IntraPrediction::Kind::Matrix, colours::kVermilion, "matrix"},
    {IntraPrediction::Kind::CrossComponent, colours::kGreen, "from luma"},
}};

void paintIntraMode(Canvas& canvas, MarkThinner& thinner, const Rect& area, const IntraPrediction& intra) {
    if (intra.kind == IntraPrediction::Kind::None || !thinner.admits(area.centre()))
        return;
    const QPointF centre = canvas.viewport.map(area).center();
    const double reach = std::clamp(canvas.extent(area) * 0.38, 4.0, 28.0);
    if (intra.kind == IntraPrediction::Kind::Angular) {
        const double angle = intra.degrees * std::numbers::pi / 180;
        const QPointF toReference = QPointF(std::cos(angle), -std::sin(angle)) * reach;
        canvas.arrow(centre - toReference, centre + toReference, colours::kYellow);
    }
    for (const IntraKindStyle& style : kUndirectedKinds) {
        if (style.kind != intra.kind)
            continue;
        const int half = std::clamp(int(reach / 3), 2, 4);
        const QRect mark(centre.toPoint() - QPoint(half, half), QSize(2 * half, 2 * half));
        canvas.painter.fillRect(mark.adjusted(-1, -1, 1, 1), QColor(0, 0, 0, 170));
        canvas.painter.fillRect(mark, style.colour);
    }
    if (canvas.extent(area) >= 72)
        canvas.label(area, toQString(describe(intra)));
}

void paintIntra(Canvas& canvas) {
    MarkThinner thinner(canvas, 13);
    canvas.forEachBlock(canvas.tree(), [&](const BlockRecord& block) {
        if (!thinner.mayAdmit(block.area))
            return;
        if (canvas.tree() == Tree::Chroma)
            return paintIntraMode(canvas, thinner, block.area, block.chromaIntra);
        const std::vector<IntraPart> parts = intraPartsOf(canvas.picture.events(), canvas.picture.codec(), block);
        for (const IntraPart& part : parts)
            paintIntraMode(canvas, thinner, part.area, part.intra);
        if (parts.empty())
            paintIntraMode(canvas, thinner, block.area, block.lumaIntra);
    });
}

Legend intraLegend(const ShownPicture& picture) {
    Legend legend{{LegendEntry::Mark::Line, colours::kYellow, "towards the reference"}};
    for (const IntraKindStyle& style : kUndirectedKinds) {
        const auto usesKind = [&](const BlockRecord& block) {
            return block.lumaIntra.kind == style.kind || block.chromaIntra.kind == style.kind;
        };
        if (std::ranges::any_of(picture.events().blocks, usesKind))
            legend.push_back({LegendEntry::Mark::Patch, style.colour, style.name});
    }
    return legend;
}

QString intraReadout(const ShownPicture& picture, Point position) {
    const RecordIndex block = picture.blockAt(position);
    if (block == kNoRecord || picture.events().blocks[block].lumaIntra.kind == IntraPrediction::Kind::None)
        return {};
    return toQString(
        describe(lumaIntraAt(picture.events(), picture.codec(), picture.events().blocks[block], position)));
}

constexpr std::array kListColours{colours::kOrange, colours::kSky};

void paintMotion(Canvas& canvas) {
    MarkThinner thinner(canvas, 18);
    const double pixelsAUnit = canvas.viewport.zoom / canvas.picture.codec().motionUnitsPerSample;
    canvas.forEachBlock(Tree::Luma, [&](const BlockRecord& block) {
        if (!thinner.mayAdmit(block.area))
            return;
        for (const MotionRecord& record : block.motion.of(canvas.picture.events().motion)) {
            if (!canvas.shows(record.area) || !thinner.admits(record.area.centre()))
                continue;
            const QPointF centre = canvas.viewport.map(record.area).center();
            for (std::size_t list = 0; list < 2; ++list) {
                const Point vector = record.motion.vector[list];
                if (record.motion.reference[list] >= 0)
                    canvas.arrow(centre, centre + QPointF(vector.x, vector.y) * pixelsAUnit,
                                 block.mode == PredictionMode::Inter ? kListColours[list] : colours::kGreen);
            }
        }
    });
}

Legend motionLegend(const ShownPicture& picture) {
    Legend legend{{LegendEntry::Mark::Line, kListColours[0], "list 0"},
                  {LegendEntry::Mark::Line, kListColours[1], "list 1"}};
    if (hasBlockCopy(picture.codec()))
        legend.push_back({LegendEntry::Mark::Line, colours::kGreen, "block vector"});
    return legend;
}

QString motionReadout(const ShownPicture& picture, Point position) {
    const RecordIndex index = picture.blockAt(position);
    if (index == kNoRecord)
        return {};
    const BlockRecord& block = picture.events().blocks[index];
    QStringList parts;
    for (const MotionRecord& record : block.motion.of(picture.events().motion)) {
        for (std::size_t list = 0; list < 2; ++list) {
            if (record.area.contains(position) && record.motion.reference[list] >= 0)
                parts.append((block.mode == PredictionMode::Inter ? QString("L%1 ").arg(list) : "vector ") +
                             vectorText(record.motion.vector[list], picture.codec().motionUnitsPerSample));
        }
    }
    return dotted(parts);
}

} // namespace

void addDirectionOverlays(Registry& registry) {
    registry.add(Overlay{"intra", "Intra", "The direction or kind of intra prediction", "I", Overlay::Layer::Marks,
                         paintIntra, intraLegend, intraReadout});
    registry.add(Overlay{"motion", "Motion", "Motion and block vectors, to scale", "V", Overlay::Layer::Marks,
                         paintMotion, motionLegend, motionReadout});
}

} // namespace codeclens::ui
