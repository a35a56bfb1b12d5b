#include "decoder/avs3/motion/direct_candidates.h"

#include "decoder/avs3/motion/vector_prediction.h"

namespace codeclens::avs3 {

static Candidate asCandidate(const DirectCandidate& candidate) {
    return asCandidate(candidate.motion);
}

namespace {

constexpr Term kDirectListTerm{"direct", "The motion that a skip or direct block can take over."};
constexpr Term kUmveListTerm{"umve", "The two motions that can be moved along an axis."};
constexpr Term kSpatialMeanTerm{"spatial predictor",
                                "The neighbours' combined vectors, since the collocated block has none."};
constexpr Term kPairedTerm{"paired", "The first neighbour with only list 0, joined with the first with only list 1."};
constexpr Term kRepeatTerm{"repeat", "Padding: the latest motion in the history, or else the last spatial candidate."};
constexpr auto kAngleTerms = std::to_array<Term>({
    {"angle left", "Each 8x8 takes the motion to its left."},
    {"angle above", "Each 8x8 takes the motion above it."},
    {"angle above left", "Each 8x8 takes the motion diagonally above and left."},
    {"angle below left", "Each 8x8 takes the motion diagonally below and left."},
    {"angle above right", "Each 8x8 takes the motion diagonally above and right."},
});
/// By age.
constexpr auto kHistoryTerms = std::to_array<Term>({
    {"history 1", "The latest motion in the history table."},
    {"history 2", "The second latest motion in the history table."},
    {"history 3", "The third latest motion in the history table."},
    {"history 4", "The fourth latest motion in the history table."},
    {"history 5", "The fifth latest motion in the history table."},
    {"history 6", "The sixth latest motion in the history table."},
    {"history 7", "The seventh latest motion in the history table."},
    {"history 8", "The eighth latest motion in the history table."},
});
constexpr Rule kNoCollocatedMotion{"no-collocated-motion", "the collocated block has no motion in list 0"};
constexpr Rule kKindTaken{"kind-taken", "an earlier neighbour uses the same lists"};
constexpr Rule kUniformBorder{"uniform-border", "the motion does not vary along that part of the border"};
constexpr Rule kScaledOffset{"scaled-offset", "for the nearer reference, the offset is scaled by the distances"};

struct Sourced {
    CandidateSource source;
    MotionInfo motion;
};

template <typename List>
Sourced temporalCandidate(const BlockContext& block, List& list) {
    if (const std::optional<MotionInfo> motion = block.temporalAt(block.area.origin(), false))
        return {kTemporalTerm, *motion};
    list.reject(kTemporalTerm, kNoCollocatedMotion);
    return {block.isB() ? kSpatialMeanTerm : kZeroTerm, temporalFallback(block)};
}

using DirectList = CandidateList<DirectCandidate, kBasicCandidates + kMaxHistoryLength>;

/// One with both lists, one with list 1 and one with list 0: the first neighbour of each kind, or one made from others.
std::array<Sourced, 3> spatialCandidates(const BlockContext& block, DirectList& list) {
    std::optional<Sourced> firstBi;
    std::optional<Sourced> lastBi;
    std::array<std::optional<Sourced>, 2> firstUni;
    for (const Spot spot : {Spot::F, Spot::G, Spot::C, Spot::A, Spot::B, Spot::D}) {
        const MotionInfo* motion = block.motionAt(spot);
        if (!motion) {
            list.reject(block.sourceOf(spot), block.whyUnavailable(spot));
            continue;
        }
        std::optional<Sourced>& first = motion->isBi() ? firstBi : firstUni[motion->uses(0) ? 0 : 1];
        if (!first)
            first = {block.sourceOf(spot), *motion};
        else
            list.reject(block.sourceOf(spot), kKindTaken);
        if (motion->isBi())
            lastBi = {block.sourceOf(spot), *motion};
    }

    const Sourced still{kZeroTerm, {{{}, {0, 0}}}};
    if (!firstBi && firstUni[0] && firstUni[1]) {
        firstBi = {kPairedTerm, firstUni[0]->motion};
        firstBi->motion.set(1, firstUni[1]->motion.reference[1], firstUni[1]->motion.vector[1]);
    }
    const auto uni = [&](int which) {
        const Sourced from = firstUni[which].value_or(lastBi.value_or(still));
        return Sourced{from.source, from.motion.only(which)};
    };
    return {firstBi.value_or(still), uni(1), uni(0)};
}

void addAngularCandidates(const BlockContext& block, DirectList& list) {
    const AngularMotion border(block);
    for (int i = 0; i < kAngularCandidates && !list.complete(); ++i) {
        const auto direction = AngularMotion::Direction(i);
        if (!border.varies(direction)) {
            list.reject(kAngleTerms[i], kUniformBorder);
            continue;
        }
        list.noteParts(block.area, kSmallSubblock, [&](Point corner) { return border.motionAt(direction, corner); });
        list.add(kAngleTerms[i], {border.motionAt(direction, {}), direction});
    }
}

void addHistory(const BlockContext& block, std::span<const Sourced> compared, DirectList& list) {
    for (std::size_t age = 0; age < block.history.size() && !list.complete(); ++age) {
        const MotionInfo& motion = block.history[block.history.size() - 1 - age];
        const auto same = std::find_if(compared.begin(), compared.end(),
                                       [&](const Sourced& other) { return other.motion == motion; });
        if (same != compared.end())
            list.rejectDuplicate(kHistoryTerms[age], {motion}, *same->source.term);
        else
            list.add(kHistoryTerms[age], {motion});
    }
}

void addOtherCandidates(const BlockContext& block, const Sourced& temporal, DirectList& list) {
    const SequenceHeader& sequence = block.blocks.sequence;
    const std::array<Sourced, 3> spatial = spatialCandidates(block, list);
    for (const Sourced& candidate : spatial)
        list.add(candidate.source, {candidate.motion});
    if (!list.complete() && sequence.tools.etmvpAndMvap && AngularMotion::suits(block.area.size()))
        addAngularCandidates(block, list);
    // In the High profile the temporal candidate can vary across the block, so nothing is compared with it.
    const std::array basic{temporal, spatial[0], spatial[1], spatial[2]};
    addHistory(block, std::span(basic).subspan(sequence.high ? 1 : 0), list);
    while (!list.complete())
        list.add(kRepeatTerm, {block.history.empty() ? spatial[2].motion : block.history.back()});
}

void addUmveNeighbour(const BlockContext& block, Spot spot, std::initializer_list<Spot> compared,
                      CandidateList<MotionInfo>& list) {
    if (list.complete())
        return;
    const MotionInfo* motion = block.motionAt(spot);
    if (!motion)
        return list.reject(block.sourceOf(spot), block.whyUnavailable(spot));
    for (const Spot earlier : compared)
        if (const MotionInfo* other = block.motionAt(earlier); other && *other == *motion)
            return list.rejectDuplicate(block.sourceOf(spot), *motion, kNeighbourTerms[int(earlier)]);
    list.add(block.sourceOf(spot), *motion);
}

} // namespace

MotionInfo quarterMotion(const BlockContext& block, Point corner, const MotionInfo& fallback) {
    const Rect& area = block.area;
    const Point outerCorner{corner.x == 0 ? area.x : area.right() - 1, corner.y == 0 ? area.y : area.bottom() - 1};
    return block.temporalAt(outerCorner, true).value_or(fallback);
}

DirectCandidate directCandidate(const BlockContext& block, int index) {
    DirectList list(block.log, kDirectListTerm, directListSize(block.blocks.sequence.tools), index);
    // Only the Main profile looks at the temporal candidate again, and only when it comes to the history.
    const bool needsTemporal =
        block.log.events || index == 0 || (index >= kBasicCandidates && !block.blocks.sequence.high);
    const Sourced temporal = needsTemporal ? temporalCandidate(block, list) : Sourced{kTemporalTerm};
    const bool byQuarters = block.blocks.sequence.high && std::min(block.area.w, block.area.h) >= 16;
    if (byQuarters)
        list.noteParts(block.area, quarterOf(block.area),
                       [&](Point corner) { return quarterMotion(block, corner, temporal.motion); });
    list.add(temporal.source, {.motion = temporal.motion, .byQuarters = byQuarters});
    if (!list.complete())
        addOtherCandidates(block, temporal, list);
    list.noteResult(list.choose(index));
    return list[index];
}

MotionInfo movedCandidate(const BlockContext& block, const MotionSyntax& syntax) {
    CandidateList<MotionInfo> list(block.log, kUmveListTerm, 2, syntax.candidates[0]);
    addUmveNeighbour(block, Spot::F, {}, list);
    addUmveNeighbour(block, Spot::G, {Spot::F}, list);
    addUmveNeighbour(block, Spot::C, {Spot::G}, list);
    addUmveNeighbour(block, Spot::A, {Spot::F}, list);
    addUmveNeighbour(block, Spot::D, {Spot::A, Spot::G}, list);
    if (!list.complete()) {
        const Sourced temporal = temporalCandidate(block, list);
        list.add(temporal.source, temporal.motion);
    }
    list.add(kZeroTerm, kStillList0);

    MotionInfo motion = list.choose(syntax.candidates[0]);
    MotionInfo offset = motion;
    for (int i = 0; i < 2; ++i)
        offset.vector[i] = motion.uses(i) ? syntax.offsets[0] : Point{};
    if (motion.isBi()) {
        const std::array distances{block.distanceTo(0, motion.reference[0]), block.distanceTo(1, motion.reference[1])};
        const int nearer = std::abs(distances[1]) >= std::abs(distances[0]) ? 0 : 1;
        offset.vector[nearer] = scaleVector(syntax.offsets[0], distances[nearer], distances[1 - nearer]);
    }
    for (int i = 0; i < 2; ++i)
        motion.vector[i] = clipVector(motion.vector[i] + offset.vector[i]);
    list.noteDifference(offset);
    list.noteResult(motion, motion.isBi() && offset.vector[0] != offset.vector[1] ? &kScaledOffset : nullptr);
    return motion;
}

} // namespace codeclens::avs3
