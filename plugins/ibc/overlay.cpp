#include "plugins/ibc/parts.h"

namespace codeclens::ui::ibc {

namespace {

/// A block of fewer pixels has its arrow only while it is selected.
constexpr double kLeastPixelsForArrow = 14;
/// Block vectors are long, so more arrows would hide the picture. The blocks nearest to the selection keep theirs.
constexpr std::size_t kMostArrows = 24;

void paintVector(const Canvas& canvas, const BlockCopyRecord& copy, const QColor& colour) {
    const PictureEvents& events = canvas.picture.events();
    canvas.arrow(canvas.viewport.map(events.blocks[copy.block].area).center(),
                 canvas.viewport.map(sourceOf(events, copy)).center(), colour);
}

void paintStringPieces(const Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        for (RecordIndex block = ctu.blocks.begin; block < ctu.blocks.end; ++block)
            for (const MotionRecord& piece : stringsOf(events, block))
                canvas.fill(piece.area, withAlpha(kStringColour, 110));
    });
}

void paintSelectedStrings(const Canvas& canvas) {
    for (const auto& [piece, source] : stringArrowsOf(canvas.picture, canvas.selection.block)) {
        canvas.outline(source, kSourceColour);
        canvas.arrow(canvas.viewport.map(piece).center(), canvas.viewport.map(source).center(), kStringColour);
    }
}

void paintCopies(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    const auto forEachCopy = [&](const auto& visit) {
        canvas.forEachCtu([&](const CtuRecord& ctu) {
            for (const BlockCopyRecord& copy : recordsOfBlocks(events.blockCopies, ctu.blocks))
                visit(copy, events.blocks[copy.block].area);
        });
    };
    std::vector<Rect> legal;
    if (couldCopy(events, canvas.selection.block))
        legal = CopyBuffer(events, canvas.selection.block).legalRegion();
    QRegion legalPixels;
    for (const Rect& part : legal)
        legalPixels += canvas.pixels(part);
    for (const QRect& part : legalPixels)
        canvas.painter.fillRect(part, withAlpha(kLegalColour, 90));

    forEachCopy([&](const BlockCopyRecord& copy, const Rect& area) {
        const int gap = canvas.extent(area) >= 6 ? 1 : 0;
        canvas.painter.fillRect(canvas.pixels(area).adjusted(0, 0, -gap, -gap),
                                withAlpha(styleOf(events, copy).colour, 130));
    });
    paintStringPieces(canvas);
    std::vector<const BlockCopyRecord*> withArrow;
    forEachCopy([&](const BlockCopyRecord& copy, const Rect& area) {
        if (canvas.shows(area) && canvas.extent(area) >= kLeastPixelsForArrow)
            withArrow.push_back(&copy);
        if (copy.violation)
            canvas.outline(area, kLostColour, 2);
    });
    const Point focus = (canvas.shows(canvas.selection.area) ? canvas.selection.area : canvas.visible).centre();
    std::ranges::stable_sort(withArrow, {}, [&](const BlockCopyRecord* copy) {
        const Point apart = events.blocks[copy->block].area.centre() - focus;
        return std::abs(apart.x) + std::abs(apart.y);
    });
    withArrow.resize(std::min(withArrow.size(), kMostArrows));
    for (const BlockCopyRecord* copy : withArrow)
        paintVector(canvas, *copy, styleOf(events, *copy).colour);

    // The rim: what the region loses when it is shifted each way.
    const QRegion inner = legalPixels.translated(2, 2) & legalPixels.translated(-2, -2) &
                          legalPixels.translated(2, -2) & legalPixels.translated(-2, 2);
    for (const QRect& part : legalPixels - inner)
        canvas.painter.fillRect(part, kLegalColour);
    if (const BlockCopyRecord* copy = blockCopyOf(events, canvas.selection.block)) {
        const QColor colour = copy->violation ? kLostColour : kSourceColour;
        canvas.outline(sourceOf(events, *copy), colour, 2);
        paintVector(canvas, *copy, colour);
    }
    paintSelectedStrings(canvas);
}

Legend copyLegend(const ShownPicture& picture) {
    if (!hasBlockCopy(picture.codec()))
        return {};
    Legend legend;
    for (const CodingStyle& style : kCodingStyles)
        legend.push_back({LegendEntry::Mark::Patch, style.colour, style.name});
    if (std::ranges::count(picture.events().blocks, PredictionMode::String, &BlockRecord::mode) > 0)
        legend.push_back({LegendEntry::Mark::Patch, kStringColour, "string"});
    legend.push_back({LegendEntry::Mark::Patch, kLegalColour, "legal region"});
    legend.push_back({LegendEntry::Mark::Line, kSourceColour, "source"});
    const std::vector<BlockCopyRecord>& copies = picture.events().blockCopies;
    if (std::any_of(copies.begin(), copies.end(), [](const BlockCopyRecord& copy) { return copy.violation; }))
        legend.push_back({LegendEntry::Mark::Line, kLostColour, "illegal"});
    return legend;
}

QString copyReadout(const ShownPicture& picture, Point position) {
    for (const MotionRecord& piece : stringsOf(picture.events(), picture.blockAt(position)))
        if (piece.area.contains(position))
            return "string vector " + vectorText(vectorOf(picture, piece), 1);
    const BlockCopyRecord* copy = blockCopyOf(picture.events(), picture.blockAt(position));
    if (!copy)
        return {};
    return QString("%1 vector %2").arg(styleOf(picture.events(), *copy).name, vectorText(copy->vector, 1)) +
           (copy->violation ? ", illegal" : "");
}

} // namespace

std::vector<StringArrow> stringArrowsOf(const ShownPicture& picture, RecordIndex block) {
    std::vector<StringArrow> arrows;
    for (const MotionRecord& string : stringsOf(picture.events(), block)) {
        const Point vector = vectorOf(picture, string);
        const Rect& piece = string.area;
        const StringArrow arrow{piece, {piece.x + vector.x, piece.y + vector.y, piece.w, piece.h}};
        const auto same = std::ranges::find(arrows, vector,
                                            [](const StringArrow& a) { return a.source.origin() - a.piece.origin(); });
        if (same == arrows.end())
            arrows.push_back(arrow);
        else if (piece.area() > same->piece.area())
            *same = arrow;
    }
    return arrows;
}

Overlay makeOverlay() {
    return {.title = "Block copy",
            .meaning = "Blocks copied within the picture, and where from",
            .key = "Shift+I",
            .layer = Overlay::Layer::Fills,
            .paint = paintCopies,
            .legend = copyLegend,
            .readout = copyReadout};
}

} // namespace codeclens::ui::ibc
