#include "analyzer/lenses/candidate_lists.h"

#include "analyzer/lenses/blend.h"

namespace codeclens {

namespace {

template <typename Record>
std::span<const Record> recordsOfStep(const std::vector<Record>& list, RecordIndex step) {
    const auto first = std::partition_point(list.begin(), list.end(), [=](const Record& r) { return r.step < step; });
    return {first, std::find_if(first, list.end(), [=](const Record& r) { return r.step != step; })};
}

unsigned listsUsedBy(const Motion& motion) {
    return unsigned(motion.reference[0] >= 0) | unsigned(motion.reference[1] >= 0) << 1;
}

/// Units and lists come in the same order, and a unit takes lists until each of its vectors has one.
Rect predictionUnitOf(const PictureEvents& events, const CandidateListRecord& wanted) {
    const BlockRecord& block = events.blocks[wanted.block];
    const CandidateListRecord* list = recordsOfBlock(events.candidateLists, wanted.block).data();
    for (const MotionRecord& unit : block.motion.of(events.motion)) {
        for (unsigned open = listsUsedBy(unit.motion); open != 0; ++list) {
            if (list == &wanted)
                return unit.area;
            open &= ~listsUsedBy(list->result[0].points[0]);
        }
    }
    return block.area;
}

/// An intra part begins where the row and the column of its two neighbours meet. Without them, where its block does.
Point intraOriginOf(const PictureEvents& events, const CandidateListRecord& list) {
    const Rect& block = events.blocks[list.block].area;
    std::optional<Point> first;
    for (const CandidateStep& step : list.steps.of(events.candidateSteps)) {
        if (first && step.neighbour && step.neighbour != first) {
            const Point origin{std::min(first->x, step.neighbour->x) + 1, std::min(first->y, step.neighbour->y) + 1};
            return block.contains(origin) ? origin : block.origin();
        }
        first = first ? first : step.neighbour;
    }
    return block.origin();
}

/// It ends where the next part begins.
Rect intraPartOf(const PictureEvents& events, const CandidateListRecord& wanted) {
    const Rect& block = events.blocks[wanted.block].area;
    const Point origin = intraOriginOf(events, wanted);
    Point end{block.right(), block.bottom()};
    for (const CandidateListRecord& list : recordsOfBlock(events.candidateLists, wanted.block)) {
        const Point other = intraOriginOf(events, list);
        end = {other.x > origin.x ? std::min(end.x, other.x) : end.x,
               other.y > origin.y ? std::min(end.y, other.y) : end.y};
    }
    return {origin.x, origin.y, end.x - origin.x, end.y - origin.y};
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

bool liesBeside(Point sample, const Rect& block) {
    const Rect ring{block.x - 1, block.y - 1, block.w + 2, block.h + 2};
    return ring.contains(sample) && (sample.x == ring.x || sample.y == ring.y);
}

bool looksBeside(const CandidateStep& step, const Rect& block) {
    return step.neighbour && liesBeside(*step.neighbour, block);
}

Rect areaOf(const PictureEvents& events, const CandidateListRecord& list) {
    if (recordsOfBlock(events.candidateLists, list.block).size() == 1 || list.result[0].pointCount > 1)
        return events.blocks[list.block].area;
    return list.result[0].pointCount == 1 ? predictionUnitOf(events, list) : intraPartOf(events, list);
}

RecordIndex indexOf(const PictureEvents& events, const CandidateStep& step) {
    return RecordIndex(&step - events.candidateSteps.data());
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
