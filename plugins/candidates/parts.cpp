#include "plugins/candidates/parts.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"

namespace codeclens::ui {

IntraPrediction ShownList::intraOf(const Candidate& candidate) const {
    const auto meaningOf = picture->codec().lumaIntraOf;
    return meaningOf && candidate.intraMode >= 0 ? meaningOf(candidate.intraMode, block().area.size())
                                                 : IntraPrediction{};
}

QStringList ShownList::linesOf(const Candidate& candidate) const {
    if (const IntraPrediction intra = intraOf(candidate); intra.kind == IntraPrediction::Kind::Angular)
        return {toQString(describe(intra)) + QString(", from %1°").arg(qRound(intra.degrees))};
    // A codec can have several smooth modes, which only their numbers tell apart.
    if (intraOf(candidate).kind == IntraPrediction::Kind::Planar && candidate.intraMode > 0)
        return {toQString(describe(intraOf(candidate))) + QString(", mode %1").arg(candidate.intraMode)};
    if (candidate.pointCount == 0)
        return {toQString(describe(intraOf(candidate)))};
    QStringList lines;
    for (int list = 0; list < 2; ++list) {
        const int reference = candidate.points[0].reference[list];
        if (reference < 0)
            continue;
        QStringList words;
        if (block().mode == PredictionMode::Inter)
            words.append(QString("L%1[%2]").arg(list).arg(reference));
        for (const Motion& point : std::span(candidate.points).first(candidate.pointCount))
            words.append(vectorText(point.vector[list], picture->codec().motionUnitsPerSample));
        lines.append(words.join(' '));
    }
    return lines;
}

StepFate fateOf(const CandidateListRecord& list, const CandidateStep& step) {
    if (step.outcome == CandidateStep::Outcome::Added)
        return isChosen(list, step) ? StepFate::Chosen : StepFate::Added;
    return step.outcome == CandidateStep::Outcome::Duplicate ? StepFate::Duplicate : StepFate::Unavailable;
}

QColor colourOf(StepFate fate) {
    constexpr std::array kColours{QColor(150, 155, 165), colours::kPurple, colours::kSky, colours::kOrange};
    return kColours.at(std::size_t(fate));
}

std::span<const CandidateListRecord> listsAt(const PictureEvents& events, std::span<const CandidateListRecord> lists,
                                             std::optional<Point> position) {
    const auto holds = [&](const CandidateListRecord& list) {
        return position && areaOf(events, list).contains(*position);
    };
    const auto first = std::ranges::find_if(lists, holds);
    return first == lists.end() ? lists : std::span(first, std::find_if_not(first, lists.end(), holds));
}

std::vector<Probe> probesOf(const PictureEvents& events, std::span<const CandidateListRecord> lists) {
    std::vector<Probe> probes;
    for (const CandidateListRecord& list : lists) {
        const Rect area = areaOf(events, list);
        const auto note = [&](Point sample, const Term* source, StepFate fate) {
            const Probe found{sample, source, area, fate, liesBeside(sample, area)};
            const auto known = std::ranges::find(probes, sample, &Probe::sample);
            if (known == probes.end())
                probes.push_back(found);
            else if (fate > known->fate)
                *known = found;
        };
        for (const CandidateStep& step : list.steps.of(events.candidateSteps)) {
            if (step.neighbour)
                note(*step.neighbour, step.source, fateOf(list, step));
            for (const CandidateCorner& corner : cornersOf(events, indexOf(events, step)))
                note(corner.neighbour, corner.source, fateOf(list, step));
        }
    }
    return probes;
}

QRectF markOf(const Probe& probe, const Viewport& viewport, double side) {
    const Rect& block = probe.area;
    // A sample next to an edge of the block has its mark on the same side of that edge.
    const auto start = [&](int sample, int from, int to, double pixel) {
        if (sample == from - 1 || sample == to - 1)
            return pixel + viewport.zoom - side;
        return sample == from || sample == to ? pixel : pixel - side / 2;
    };
    const QPointF pixel = viewport.map(probe.sample);
    return {start(probe.sample.x, block.x, block.right(), pixel.x()),
            start(probe.sample.y, block.y, block.bottom(), pixel.y()), side, side};
}

void selectNeighbour(Session& session, const ShownList& list, const CandidateStep& step) {
    if (step.neighbour && looksBeside(step, list.area()))
        session.selectSample(*step.neighbour);
}

Point cornerNear(Point neighbour, const Rect& area) {
    return {neighbour.x < area.centre().x ? area.x : area.right(),
            neighbour.y < area.centre().y ? area.y : area.bottom()};
}

std::vector<Motion> distinctMotions(std::span<const CandidatePart> parts) {
    std::vector<Motion> motions;
    for (const CandidatePart& part : parts)
        if (std::ranges::find(motions, part.motion) == motions.end())
            motions.push_back(part.motion);
    return motions;
}

} // namespace codeclens::ui
