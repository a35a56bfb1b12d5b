#include "decoder/vvc/motion/block_context.h"

namespace codeclens::vvc {

namespace {

constexpr Term kMergeList{"merge", "Whole motions that the block can take over."};
constexpr Term kGpmList{"gpm", "The merge list, of which each part of the block takes one list of one entry."};
constexpr Term kPairwiseTerm{"pairwise", "The average of the first two candidates."};
constexpr Rule kFourSpatial{"four-spatial", "the list already has four spatial candidates"};
constexpr Rule kNoPair{"no-pair", "the list has fewer than two candidates to average"};
constexpr Rule kLastPlaceKept{"history-leaves-room", "history candidates leave the last place free"};
constexpr Rule kNoSmallBi{"no-small-bi", "8x4 and 4x8 blocks are not bi-predicted, so list 1 is dropped"};
constexpr Rule kGpmParity{"gpm-parity", "an even position gives its list 0 and an odd one its list 1, if it has that"};

using MergeList = CandidateList<MotionInfo>;

/// The standard compares only the pairs that are likely to be equal, so a list can still hold repeats.
void offerUnlessSame(MergeList& list, const CandidateSource& source, const MotionInfo& motion,
                     std::initializer_list<const Neighbour*> rivals) {
    for (const Neighbour* rival : rivals) {
        if (rival->motion && rival->motion->sameMotion(motion)) {
            list.rejectDuplicate(source, motion, *rival->source.term);
            return;
        }
    }
    list.add(source, motion);
}

void offerSpatial(MergeList& list, const Neighbour& neighbour, std::initializer_list<const Neighbour*> rivals) {
    if (neighbour.motion)
        offerUnlessSame(list, neighbour.source, *neighbour.motion, rivals);
    else
        list.reject(neighbour.source, *neighbour.obstacle);
}

void offerTemporal(MergeList& list, const BlockContext& block) {
    if (const Rule* obstacle = block.temporalObstacle()) {
        list.reject(kTemporalTerm, *obstacle);
        return;
    }
    MotionInfo motion;
    Point source;
    for (int i = block.slice.listCount() - 1; i >= 0; --i)
        if (const std::optional<Point> mv = block.temporal.vectorFor(block.cu.area, i, 0, source))
            motion.set(i, 0, *mv);
    if (motion.empty())
        list.reject({kTemporalTerm, source}, kNoCollocatedMotion);
    else
        list.add({kTemporalTerm, source}, motion);
}

MotionInfo average(const MotionInfo& first, const MotionInfo& second) {
    MotionInfo result;
    result.smoothHalfSample = first.smoothHalfSample && second.smoothHalfSample;
    for (int i = 0; i < 2; ++i) {
        result.take(i, first.uses(i) ? first : second);
        if (first.uses(i) && second.uses(i))
            result.vector[i] = roundVector(first.vector[i] + second.vector[i], 1);
    }
    return result;
}

void padWithZeros(MergeList& list, const SliceContext& slice) {
    const std::array<int, 2>& counts = slice.header.derived.numRefIdxActive;
    const int references = std::min(counts[0], counts[slice.listCount() - 1]);
    for (int next = 0; !list.complete(); ++next) {
        MotionInfo motion;
        for (int i = 0; i < slice.listCount(); ++i)
            motion.set(i, next < references ? next : 0, {});
        list.add(kZeroTerm, motion);
    }
}

/// 8.5.2.2
MergeList buildMergeList(const BlockContext& block, const Term& name, int wanted) {
    MergeList list(block.log, name, block.slice.sps.derived.maxNumMergeCand, wanted);
    const Neighbour b1 = block.mergeNeighbour(Spot::B1);
    offerSpatial(list, b1, {});
    if (list.complete())
        return list;
    const Neighbour a1 = block.mergeNeighbour(Spot::A1);
    offerSpatial(list, a1, {&b1});
    if (list.complete())
        return list;
    offerSpatial(list, block.mergeNeighbour(Spot::B0), {&b1});
    offerSpatial(list, block.mergeNeighbour(Spot::A0), {&a1});
    const Neighbour b2 = block.mergeNeighbour(Spot::B2);
    if (list.size() == 4)
        list.reject(b2.source, kFourSpatial);
    else
        offerSpatial(list, b2, {&a1, &b1});
    if (list.complete())
        return list;

    offerTemporal(list, block);
    for (int age = 0; age < block.history.size() && !list.complete(); ++age) {
        if (list.size() == list.capacity() - 1) {
            list.reject(kHistoryTerms[age], kLastPlaceKept);
            break;
        }
        if (age < 2)
            offerUnlessSame(list, kHistoryTerms[age], block.history.byAge(age), {&a1, &b1});
        else
            list.add(kHistoryTerms[age], block.history.byAge(age));
    }
    if (list.size() < 2)
        list.reject(kPairwiseTerm, kNoPair);
    else
        list.add(kPairwiseTerm, average(list[0], list[1]));
    padWithZeros(list, block.slice);
    return list;
}

/// The farther reference gets the coded offset, and the nearer one its share (8.5.2.7).
MotionInfo mmvdDifference(const SliceContext& slice, const MotionInfo& base, Point offset) {
    MotionInfo difference = base;
    for (int i = 0; i < 2; ++i)
        difference.vector[i] = base.uses(i) ? offset : Point{};
    if (!base.isBi())
        return difference;
    const Reference& first = slice.reference(0, base.reference[0]);
    const Reference& second = slice.reference(1, base.reference[1]);
    const std::array distance{slice.distanceTo(first), slice.distanceTo(second)};
    const int nearer = std::abs(distance[0]) >= std::abs(distance[1]) ? 1 : 0;
    if (!first.longTerm && !second.longTerm)
        difference.vector[nearer] = scaleVector(offset, distance[1 - nearer], distance[nearer]);
    else if (sign(distance[0]) != sign(distance[1]))
        difference.vector[nearer] = Point{} - offset;
    return difference;
}

} // namespace

MotionInfo deriveMergeMotion(const BlockContext& block) {
    MergeList list = buildMergeList(block, kMergeList, block.syntax.candidate[0]);
    MotionInfo motion = list.choose(block.syntax.candidate[0]);
    if (block.cu.motionCoding == MotionCoding::Mmvd) {
        const MotionInfo difference = mmvdDifference(block.slice, motion, block.syntax.difference[0][0]);
        list.noteDifference(difference);
        for (int i = 0; i < 2; ++i)
            motion.vector[i] = clipVector(motion.vector[i] + difference.vector[i]);
    }
    const bool restricted = motion.isBi() && block.cu.area.w + block.cu.area.h == 12;
    if (restricted) {
        motion.set(1, -1, {});
        motion.bcwIndex = 0;
    }
    list.noteResult(motion, restricted ? &kNoSmallBi : nullptr);
    return motion;
}

std::array<MotionInfo, 2> deriveGpmMotion(const BlockContext& block) {
    const auto& positions = block.syntax.candidate;
    MergeList list = buildMergeList(block, kGpmList, std::max(positions[0], positions[1]));
    std::array<MotionInfo, 2> parts;
    for (int part = 0; part < 2; ++part) {
        const MotionInfo& candidate = list.choose(positions[part], part);
        const int preferred = positions[part] % 2;
        parts[part].take(candidate.uses(preferred) ? preferred : 1 - preferred, candidate);
        list.noteResult(parts[part], &kGpmParity, part);
    }
    return parts;
}

} // namespace codeclens::vvc
