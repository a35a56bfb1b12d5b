#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// Smaller blocks, in pixels, would vanish under their arrows.
constexpr double kLeastArrowExtent = 20;
constexpr QColor kInheritance = colours::kWhite;

/// An arrow into each block from the neighbour whose entry it took.
void paintInheritance(const Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        for (const CandidateListRecord& list : recordsOfBlocks(events.candidateLists, ctu.blocks)) {
            const Rect& area = events.blocks[list.block].area;
            if (!canvas.shows(area) || canvas.extent(area) < kLeastArrowExtent)
                continue;
            for (const CandidateStep& step : list.steps.of(events.candidateSteps)) {
                if (!step.neighbour || !isChosen(list, step) || !looksBeside(step, area))
                    continue;
                QLineF line(canvas.viewport.map(step.neighbour->x + 0.5, step.neighbour->y + 0.5),
                            canvas.viewport.map(area).center());
                line.setLength(std::min(line.length() * 0.6, 24.0));
                canvas.arrow(line.p1(), line.p2(), kInheritance);
                canvas.painter.fillRect(QRectF(line.p1() - QPointF(2, 2), QSizeF(4, 4)), colourOf(StepFate::Chosen));
            }
        }
    });
}

void paintProbes(const Canvas& canvas, RecordIndex block) {
    const PictureEvents& events = canvas.picture.events();
    const Rect& area = events.blocks[block].area;
    const double side = std::max(7.0, 4 * canvas.viewport.zoom);
    for (const Probe& probe : probesOf(events, recordsOfBlock(events.candidateLists, block))) {
        const QRectF mark = markOf(probe, area, canvas.viewport, side);
        canvas.painter.setPen(Qt::black);
        canvas.painter.setBrush(withAlpha(colourOf(probe.fate), 225));
        canvas.painter.drawRect(mark);
        if (const QString name = probe.source; canvas.painter.fontMetrics().horizontalAdvance(name) < side)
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
    for (const CandidateListRecord& list : recordsOfBlock(events.candidateLists, block))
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
