#include "decoder/vvc/motion/block_context.h"

namespace codeclens::vvc {

namespace {

Point positionOf(Spot spot, const Rect& area) {
    const int left = area.x - 1;
    const int above = area.y - 1;
    const std::array<Point, 7> positions{{{left, area.bottom()},
                                          {left, area.bottom() - 1},
                                          {left, area.y},
                                          {area.right(), above},
                                          {area.right() - 1, above},
                                          {left, above},
                                          {area.x, above}}};
    return positions[int(spot)];
}

} // namespace

Neighbour BlockContext::neighbour(Spot spot) const {
    const Point position = positionOf(spot, cu.area);
    const CandidateSource source{kNeighbourTerms[int(spot)], position};
    const CodingUnit* other = neighbourhood.codingUnit(LumaChannel, position, cu.transformUnits.begin);
    if (!other || other->mode != cu.mode)
        return {.source = source, .obstacle = other ? &kOtherMode : &kNotDecoded};
    return {source, other, &field.at(position)};
}

Neighbour BlockContext::mergeNeighbour(Spot spot) const {
    const Neighbour found = neighbour(spot);
    const Point position = positionOf(spot, cu.area);
    const int level = slice.sps.derived.log2ParMrgLevel;
    if (found.motion && position.x >> level == cu.area.x >> level && position.y >> level == cu.area.y >> level)
        return {.source = found.source, .obstacle = &kSameMergeRegion};
    return found;
}

const Rule* BlockContext::temporalObstacle() const {
    if (!slice.pictureHeader.temporalMvpEnabled)
        return &kTemporalOff;
    return cu.area.area() <= 32 ? &kTemporalTooSmall : nullptr;
}

bool BlockContext::pointsToChosenReference(const MotionInfo& motion, int motionList, int list) const {
    return motion.uses(motionList) && slice.reference(motionList, motion.reference[motionList]).poc ==
                                          slice.reference(list, syntax.reference[list]).poc;
}

std::optional<int> BlockContext::matchingList(const MotionInfo& motion, int list) const {
    for (const int motionList : {list, 1 - list})
        if (pointsToChosenReference(motion, motionList, list))
            return motionList;
    return {};
}

std::array<Point, 3> BlockContext::inheritedCorners(const CodingUnit& other, int list) const {
    AffineMotion motion = affineMotions[other.detail];
    Point anchor = other.area.origin();
    if (other.area.bottom() == cu.area.y && cu.area.y % (1 << slice.layout.ctbLog2Size) == 0) {
        // Of the CTU row above, a decoder keeps only the bottom line of sub-block vectors.
        anchor.y = cu.area.y;
        motion = {{field.at({other.area.x, cu.area.y - 1}), field.at({other.area.right() - 1, cu.area.y - 1})}, 2};
    }
    const AffineModel model(motion, list, other.area.size());
    const Point corner = cu.area.origin() - anchor;
    return {model.at(corner), model.at(corner + Point{cu.area.w, 0}), model.at(corner + Point{0, cu.area.h})};
}

} // namespace codeclens::vvc
