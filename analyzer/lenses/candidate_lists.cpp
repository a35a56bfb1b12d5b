#include "analyzer/lenses/candidate_lists.h"

#include "analyzer/lenses/blend.h"

namespace codeclens {

namespace {

template <typename Record>
std::span<const Record> recordsOfStep(const std::vector<Record>& list, RecordIndex step) {
    const auto first = std::partition_point(list.begin(), list.end(), [=](const Record& r) { return r.step < step; });
    return {first, std::find_if(first, list.end(), [=](const Record& r) { return r.step != step; })};
}

} // namespace

const CandidateStep* entryAt(const PictureEvents& events, const CandidateListRecord& list, int position) {
    for (const CandidateStep& step : list.steps.of(events.candidateSteps))
        if (step.outcome == CandidateStep::Outcome::Added && step.position == position)
            return &step;
    return nullptr;
}

bool isChosen(const CandidateListRecord& list, const CandidateStep& step) {
    return step.outcome == CandidateStep::Outcome::Added &&
           (step.position == list.chosen[0] || step.position == list.chosen[1]);
}

Candidate differenceOf(const PictureEvents& events, const CandidateListRecord& list, std::size_t slot) {
    const BlendRecord* blend = blendOf(events, list.block);
    if (!blend || blend->refinements[slot] == Point{})
        return list.difference;
    Motion refinement{.reference = blend->bases[slot].reference};
    refinement.vector[listOf(refinement)] = blend->refinements[slot];
    return {{refinement}, 1};
}

bool looksBeside(const CandidateStep& step, const Rect& block) {
    const Rect ring{block.x - 1, block.y - 1, block.w + 2, block.h + 2};
    return step.neighbour && ring.contains(*step.neighbour) &&
           (step.neighbour->x == ring.x || step.neighbour->y == ring.y);
}

std::span<const CandidateCorner> cornersOf(const PictureEvents& events, RecordIndex step) {
    return recordsOfStep(events.candidateCorners, step);
}

std::span<const CandidatePart> partsOf(const PictureEvents& events, RecordIndex step) {
    return recordsOfStep(events.candidateParts, step);
}

HistoryChange historyChange(std::span<const Motion> before, std::span<const Motion> after) {
    HistoryChange change;
    for (const Motion& entry : before) {
        const auto found = std::find(after.begin(), after.end(), entry);
        change.destinations.push_back(found == after.end() ? std::nullopt
                                                           : std::optional(std::size_t(found - after.begin())));
    }
    if (after.empty())
        return change;
    change.appended = std::find(before.begin(), before.end(), after.back()) == before.end();
    change.moved = !change.appended && before.back() != after.back();
    return change;
}

} // namespace codeclens
