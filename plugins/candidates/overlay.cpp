#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// Smaller blocks, in pixels, would vanish under their arrows.
constexpr double kLeastArrowExtent = 20;
constexpr QColor kInheritance = colours::kWhite;

void paintTakenFrom(const Canvas& canvas, Point neighbour, const Rect& area) {
    if (!liesBeside(neighbour, area))
        return;
    QLineF line(canvas.viewport.map(neighbour.x + 0.5, neighbour.y + 0.5), canvas.viewport.map(area).center());
    line.setLength(std::min(line.length() * 0.6, 24.0));
    canvas.arrow(line.p1(), line.p2(), kInheritance);
    canvas.painter.fillRect(QRectF(line.p1() - QPointF(2, 2), QSizeF(4, 4)), colourOf(StepFate::Chosen));
}

/// An arrow into each block from the neighbours whose entry it took.
void paintInheritance(const Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        for (const CandidateListRecord& list : recordsOfBlocks(events.candidateLists, ctu.blocks)) {
            const Rect& block = events.blocks[list.block].area;
            if (!canvas.shows(block) || canvas.extent(block) < kLeastArrowExtent)
                continue;
            const Rect area = areaOf(events, list);
            for (const CandidateStep& step : list.steps.of(events.candidateSteps)) {
                if (!isChosen(list, step))
                    continue;
                if (step.neighbour)
                    paintTakenFrom(canvas, *step.neighbour, area);
                for (const CandidateCorner& corner : cornersOf(events, indexOf(events, step)))
                    paintTakenFrom(canvas, corner.neighbour, area);
            }
        }
    });
}

/// The sub-blocks of the entry that a list chose, each with its vectors to scale.
void paintChosenParts(const Canvas& canvas, const CandidateListRecord& list) {
    const PictureEvents& events = canvas.picture.events();
    const CandidateStep* entry = entryAt(events, list, list.chosen[0]);
    if (!entry)
        return;
    const double pixelsAUnit = canvas.viewport.zoom / canvas.picture.codec().motionUnitsPerSample;
    for (const CandidatePart& part : partsOf(events, indexOf(events, *entry))) {
        canvas.outline(part.area, colourOf(StepFate::Chosen));
        const QPointF centre = canvas.viewport.map(part.area).center();
        for (std::size_t i = 0; i < 2 && canvas.extent(part.area) >= kLeastArrowExtent; ++i)
            if (const Point vector = part.motion.vector[i]; part.motion.reference[i] >= 0)
                canvas.arrow(centre, centre + QPointF(vector.x, vector.y) * pixelsAUnit, colourOf(StepFate::Chosen));
    }
}

void paintProbes(const Canvas& canvas, RecordIndex block) {
    const PictureEvents& events = canvas.picture.events();
    const std::span<const CandidateListRecord> lists = recordsOfBlock(events.candidateLists, block);
    for (const CandidateListRecord& list : lists)
        paintChosenParts(canvas, list);
    const double side = std::max(7.0, 4 * canvas.viewport.zoom);
    for (const Probe& probe : probesOf(events, listsAt(events, lists, canvas.selection.position))) {
        const QRectF mark = markOf(probe, canvas.viewport, side);
        canvas.painter.setPen(Qt::black);
        canvas.painter.setBrush(withAlpha(colourOf(probe.fate), 225));
        canvas.painter.drawRect(mark);
        if (const QString name = toQString(probe.source->name);
            canvas.painter.fontMetrics().horizontalAdvance(name) < side)
            canvas.painter.drawText(mark, Qt::AlignCenter, name);
    }
}

void paintCandidates(Canvas& canvas) {
    paintInheritance(canvas);
    if (canvas.selection.block < canvas.picture.events().blocks.size())
        paintProbes(canvas, canvas.selection.block);
}

QString choiceReadout(const ShownPicture& picture, Point position) {
    const PictureEvents& events = picture.events();
    const RecordIndex block = picture.blockAt(position);
    if (block == kNoRecord)
        return {};
    QStringList choices;
    for (const CandidateListRecord& list : listsAt(events, recordsOfBlock(events.candidateLists, block), position))
        for (const int chosen : list.chosen)
            if (const CandidateStep* entry = entryAt(events, list, chosen))
                choices.append(QString("%1 %2: %3")
                                   .arg(toQString(list.list->name))
                                   .arg(chosen)
                                   .arg(toQString(entry->source->name)));
    return choices.join(", ");
}

Legend candidateLegend(const ShownPicture& /*picture*/) {
    using enum LegendEntry::Mark;
    return {{Line, kInheritance, "taken from"},
            {Patch, colourOf(StepFate::Chosen), "chosen"},
            {Patch, colourOf(StepFate::Added), "added"},
            {Patch, colourOf(StepFate::Duplicate), "duplicate"},
            {Patch, colourOf(StepFate::Unavailable), "unavailable"}};
}

} // namespace

Overlay candidateOverlay() {
    return {.title = "Candidates",
            .meaning = "How a block's candidate list was built",
            .key = "K",
            .layer = Overlay::Layer::Marks,
            .paint = paintCandidates,
            .legend = candidateLegend,
            .readout = choiceReadout};
}

} // namespace codeclens::ui
