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

std::vector<Probe> probesOf(const PictureEvents& events, std::span<const CandidateListRecord> lists) {
    std::vector<Probe> probes;
    for (const CandidateListRecord& list : lists) {
        for (const CandidateStep& step : list.steps.of(events.candidateSteps)) {
            if (!step.neighbour)
                continue;
            const Point sample = *step.neighbour;
            auto probe = std::find_if(probes.begin(), probes.end(), [&](const Probe& p) { return p.sample == sample; });
            if (probe == probes.end())
                probe = probes.insert(probe,
                                      {.sample = sample, .beside = looksBeside(step, events.blocks[list.block].area)});
            if (probe->source.isEmpty() || fateOf(list, step) > probe->fate) {
                probe->source = toQString(step.source->name);
                probe->fate = fateOf(list, step);
            }
        }
    }
    return probes;
}

QRectF markOf(const Probe& probe, const Rect& block, const Viewport& viewport, double side) {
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
    if (step.neighbour && looksBeside(step, list.block().area))
        session.selectSample(*step.neighbour);
}

} // namespace codeclens::ui
