#include "decoder/avs3/motion/temporal_motion.h"

namespace codeclens::avs3 {

namespace {

constexpr Term kListTerm{"etmvp", "The places in the collocated picture from which each 8x8 can take its motion."};
constexpr auto kPlaceTerms = std::to_array<Term>({
    {"in place", "The collocated block."},
    {"down", "The collocated block, 8 samples lower."},
    {"right", "The collocated block, 8 samples to the right."},
    {"up", "The collocated block, 8 samples higher."},
    {"left", "The collocated block, 8 samples to the left."},
});
constexpr std::array<Point, 5> kDisplacements{{{0, 0}, {0, 8}, {8, 0}, {0, -8}, {-8, 0}}};
constexpr Term kTemporalRepeatTerm{"repeat", "Padding: the last entry again."};
constexpr Rule kLeavesCtu{"leaves-ctu", "it would reach beyond the CTU"};
constexpr Rule kSameMotion{"same-corners", "the motion at its corners would be the same as in place"};

struct Place {
    Point origin;
    MotionInfo firstMotion;
};

Candidate asCandidate(const Place& place) {
    return asCandidate(place.firstMotion);
}

/// For an 8x8 whose collocated block is intra.
MotionInfo leftMotion(const BlockContext& block) {
    const MotionInfo* left = block.motionAt(Spot::F);
    MotionInfo motion;
    for (int list = 0; list < (block.isB() ? 2 : 1); ++list) {
        if (!left)
            motion.set(list, 0, {});
        else if (left->uses(list))
            motion.set(list, 0, left->reference[list] == 0 ? left->vector[list] : block.scaled(*left, list, list, 0));
    }
    return motion;
}

} // namespace

TemporalBlock::TemporalBlock(const BlockContext& block, int candidate)
    : block_(block), ctu_(block.blocks.grid.ctuArea(block.blocks.grid.ctuAddressAt(block.area.origin()))),
      source_{std::min((block.area.x + 4) & ~7, ctu_.right() - block.area.w),
              std::min((block.area.y + 4) & ~7, ctu_.bottom() - block.area.h), block.area.w, block.area.h},
      fallback_(leftMotion(block)) {
    CandidateList<Place> list(block.log, kListTerm, int(kDisplacements.size()), candidate);
    const auto add = [&](const CandidateSource& source, Point origin) {
        const Point displacement = origin - source_.origin();
        list.noteParts(block.area, kSmallSubblock, [&](Point corner) { return motionAt(displacement + corner); });
        list.add(source, {origin, motionAt(displacement)});
    };
    for (std::size_t i = 0; i < kDisplacements.size() && !list.complete(); ++i) {
        const Point origin = source_.origin() + kDisplacements[i];
        if (!ctu_.contains(Rect{origin.x, origin.y, source_.w, source_.h}))
            list.reject(kPlaceTerms[i], kLeavesCtu);
        else if (i > 0 && !changesMotion(kDisplacements[i]))
            list.reject({kPlaceTerms[i], origin}, kSameMotion);
        else
            add({kPlaceTerms[i], origin}, origin);
    }
    while (!list.complete())
        add(kTemporalRepeatTerm, list[list.size() - 1].origin);
    const Place& chosen = list.choose(candidate);
    list.noteResult(chosen);
    source_.x = chosen.origin.x;
    source_.y = chosen.origin.y;
}

MotionInfo TemporalBlock::collocatedAt(Point p) const {
    const CollocatedMotion stored = block_.collocated.motionAt(p);
    MotionInfo motion;
    for (int list = 0; list < (block_.isB() ? 2 : 1); ++list)
        if (stored.distance[list] != 0)
            motion.set(list, 0, scaleVector(stored.vector[list], block_.distanceTo(list, 0), stored.distance[list]));
    return motion;
}

/// Compares, at both ends, the row or column that a displacement gives up with the one that it takes in.
bool TemporalBlock::changesMotion(Point displacement) const {
    const bool vertical = displacement.y != 0;
    const Point first = source_.origin() + Point{std::min(sign(displacement.x), 0), std::min(sign(displacement.y), 0)};
    const Point second = first + (vertical ? Point{source_.w - 1, 0} : Point{0, source_.h - 1});
    const Point across = vertical ? Point{0, source_.h} : Point{source_.w, 0};
    return collocatedAt(first) != collocatedAt(first + across) || collocatedAt(second) != collocatedAt(second + across);
}

MotionInfo TemporalBlock::motionAt(Point corner) const {
    const MotionInfo motion = collocatedAt(source_.origin() + corner);
    return motion.isInter() ? motion : fallback_;
}

} // namespace codeclens::avs3
