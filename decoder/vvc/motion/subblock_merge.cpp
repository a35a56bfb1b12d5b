#include "decoder/vvc/motion/block_context.h"

namespace codeclens::vvc {

namespace {

constexpr Term kSubblockList{"subblock_merge",
                             "Motions that differ from sub-block to sub-block: temporal, then affine."};
constexpr Term kSubblockTemporalTerm{"sbtmvp",
                                     "The collocated picture's motion for each 8x8; that of the centre is shown."};
constexpr Rule kSubblockTemporalOff{"sbtmvp-off", "sub-block temporal prediction is off for this picture"};
constexpr Rule kOwnSubblockMotion{"sbtmvp-per-subblock",
                                  "each 8x8 takes its own collocated motion, and this one only where it has none"};
constexpr Rule kCornersDisagree{"corners-disagree", "its corners lack motion, or share no reference picture"};

enum Corner : std::uint8_t { TopLeft, TopRight, BottomLeft, BottomRight };

/// The corners that make one constructed candidate.
struct Construction {
    Term term;
    std::array<Corner, 3> corners;
    int count;
};

constexpr std::array<Construction, 6> kConstructions{{
    {{"corners 1 2 3", "Built from the top-left, top-right and bottom-left motion."},
     {TopLeft, TopRight, BottomLeft},
     3},
    {{"corners 1 2 4", "Built from the top-left, top-right and temporal motion."}, {TopLeft, TopRight, BottomRight}, 3},
    {{"corners 1 3 4", "Built from the top-left, bottom-left and temporal motion."},
     {TopLeft, BottomLeft, BottomRight},
     3},
    {{"corners 2 3 4", "Built from the top-right, bottom-left and temporal motion."},
     {TopRight, BottomLeft, BottomRight},
     3},
    {{"corners 1 2", "Built from the top-left and top-right motion."}, {TopLeft, TopRight, TopRight}, 2},
    {{"corners 1 3", "Built from the top-left and bottom-left motion."}, {TopLeft, BottomLeft, BottomLeft}, 2},
}};

using SubblockList = CandidateList<AffineMotion>;

/// Where in the collocated picture the sub-blocks look (8.5.5.3, 8.5.5.4).
class SubblockTemporal {
public:
    explicit SubblockTemporal(const BlockContext& block) : block_(block) {
        const SliceContext& slice = block.slice;
        const int size = 1 << slice.layout.ctbLog2Size;
        window_ = Rect{block.cu.area.x / size * size, block.cu.area.y / size * size, size + 4, size}.intersected(
            slice.motionBounds);
        const MotionInfo* left = block.mergeNeighbour(Spot::A1).motion;
        const int collocatedPoc =
            slice.reference(slice.header.collocatedFromL0 ? 0 : 1, slice.header.collocatedRefIdx).poc;
        for (int list = 1; left && list >= 0; --list)
            if (left->uses(list) && slice.reference(list, left->reference[list]).poc == collocatedPoc)
                shift_ = roundVector(left->vector[list], 4);
    }

    [[nodiscard]] Point sourceOf(Point p) const {
        return {clip(p.x + shift_.x, window_.x, window_.right() - 1),
                clip(p.y + shift_.y, window_.y, window_.bottom() - 1)};
    }

    /// For the 8x8 with this corner, relative to the block.
    [[nodiscard]] MotionInfo motionAt(Point corner, const MotionInfo& fallback) const {
        const MotionInfo motion =
            block_.temporal.subblockMotionAt(sourceOf(block_.cu.area.origin() + corner + Point{4, 4}));
        return motion.empty() ? fallback : motion;
    }

    void store(const MotionInfo& fallback, MotionField& field) const {
        const Rect& area = block_.cu.area;
        for (int y = 0; y < area.h; y += 8)
            for (int x = 0; x < area.w; x += 8)
                field.fill({area.x + x, area.y + y, 8, 8}, motionAt({x, y}, fallback));
    }

private:
    const BlockContext& block_;
    Rect window_;
    Point shift_;
};

void offerSubblockTemporal(SubblockList& list, const BlockContext& block) {
    if (!block.slice.sps.sbtmvpEnabled || !block.slice.pictureHeader.temporalMvpEnabled) {
        list.reject(kSubblockTemporalTerm, kSubblockTemporalOff);
        return;
    }
    const SubblockTemporal collocated(block);
    const Point source = collocated.sourceOf(block.cu.area.centre());
    const MotionInfo centre = block.temporal.subblockMotionAt(source);
    if (centre.empty()) {
        list.reject({kSubblockTemporalTerm, source}, kNoCollocatedMotion);
        return;
    }
    list.noteParts(block.cu.area, {8, 8}, [&](Point corner) { return collocated.motionAt(corner, centre); });
    list.add({kSubblockTemporalTerm, source}, {{centre}, 1});
}

void offerInherited(SubblockList& list, const BlockContext& block, std::initializer_list<Spot> spots) {
    for (const Spot spot : spots) {
        if (list.complete())
            return;
        const Neighbour neighbour = block.mergeNeighbour(spot);
        if (!neighbour.cu || block.affineMotions[neighbour.cu->detail].pointCount == 0) {
            list.reject(neighbour.source, neighbour.cu ? kNotAffine : *neighbour.obstacle);
            continue;
        }
        AffineMotion motion = block.affineMotions[neighbour.cu->detail];
        for (int i = 0; i < 2; ++i) {
            if (!neighbour.motion->uses(i))
                continue;
            const std::array<Point, 3> corners = block.inheritedCorners(*neighbour.cu, i);
            for (int point = 0; point < motion.pointCount; ++point)
                motion.points[point].vector[i] = corners[point];
        }
        list.add(neighbour.source, motion);
        return;
    }
}

CornerMotion<MotionInfo> spatialCorner(const BlockContext& block, std::initializer_list<Spot> spots) {
    for (const Spot spot : spots)
        if (const Neighbour neighbour = block.mergeNeighbour(spot); neighbour.motion)
            return {neighbour.source, *neighbour.motion};
    return {};
}

CornerMotion<MotionInfo> temporalCorner(const BlockContext& block) {
    MotionInfo motion;
    const std::optional<Point> corner = block.temporal.cornerOf(block.cu.area);
    for (int i = 0; corner && i < block.slice.listCount(); ++i)
        if (const std::optional<Point> mv = block.temporal.vectorAt(*corner, i, 0))
            motion.set(i, 0, *mv);
    return {{kTemporalTerm, motion.empty() ? std::nullopt : corner}, motion};
}

/// Completes the top-left, top-right and bottom-left vector from those of a construction's corners.
std::array<Point, 3> completeCorners(const Construction& construction, std::array<Point, 4> mv, Size block) {
    const auto uses = [&](Corner corner) {
        return std::find(construction.corners.begin(), construction.corners.end(), corner) !=
               construction.corners.end();
    };
    if (construction.count == 2 && uses(BottomLeft)) {
        const Point down = scaleUp(mv[BottomLeft] - mv[TopLeft], 7 + floorLog2(block.w) - floorLog2(block.h));
        mv[TopRight] = clipVector(roundVector(scaleUp(mv[TopLeft], 7) + Point{down.y, -down.x}, 7));
    } else if (uses(BottomRight)) {
        // In a parallelogram, a corner is the sum of the two beside it less the one opposite.
        for (const Corner corner : {TopLeft, TopRight, BottomLeft})
            if (!uses(corner))
                mv[corner] = clipVector(mv[corner ^ 1] + mv[corner ^ 2] - mv[corner ^ 3]);
    }
    return {mv[TopLeft], mv[TopRight], mv[BottomLeft]};
}

AffineMotion construct(const Construction& construction, const std::array<MotionInfo, 4>& corners, Size block) {
    const MotionInfo& first = corners[construction.corners[0]];
    AffineMotion motion{.pointCount = construction.count};
    for (int i = 0; i < 2; ++i) {
        const auto agrees = [&](Corner corner) { return corners[corner].reference[i] == first.reference[i]; };
        if (!first.uses(i) || !std::all_of(construction.corners.begin(), construction.corners.end(), agrees))
            continue;
        const std::array<Point, 3> vectors = completeCorners(
            construction, {corners[0].vector[i], corners[1].vector[i], corners[2].vector[i], corners[3].vector[i]},
            block);
        for (int point = 0; point < motion.pointCount; ++point)
            motion.points[point].set(i, first.reference[i], vectors[point]);
    }
    motion.points[0].bcwIndex = motion.points[0].isBi() ? first.bcwIndex : 0;
    return motion;
}

/// 8.5.5.6
void offerConstructed(SubblockList& list, const BlockContext& block) {
    const std::array corners{spatialCorner(block, {Spot::B2, Spot::B3, Spot::A2}),
                             spatialCorner(block, {Spot::B1, Spot::B0}), spatialCorner(block, {Spot::A1, Spot::A0}),
                             temporalCorner(block)};
    const std::array motions{corners[0].motion, corners[1].motion, corners[2].motion, corners[3].motion};
    for (const Construction& construction : kConstructions) {
        if (list.complete() || (construction.count == 3 && !block.slice.sps.sixParamAffineEnabled))
            continue;
        for (int i = 0; i < construction.count; ++i)
            list.noteCorner(corners[construction.corners[i]]);
        const AffineMotion motion = construct(construction, motions, block.cu.area.size());
        if (motion.points[0].empty())
            list.reject(construction.term, kCornersDisagree);
        else
            list.add(construction.term, motion);
    }
}

} // namespace

/// 8.5.5.2
AffineMotion deriveSubblockMergeMotion(const BlockContext& block, MotionField& field) {
    const int wanted = block.syntax.candidate[0];
    SubblockList list(block.log, kSubblockList, block.slice.pictureHeader.derived.maxNumSubblockMergeCand, wanted);
    offerSubblockTemporal(list, block);
    if (block.slice.sps.affineEnabled) {
        offerInherited(list, block, {Spot::A0, Spot::A1});
        offerInherited(list, block, {Spot::B0, Spot::B1, Spot::B2});
        if (!list.complete())
            offerConstructed(list, block);
    }
    MotionInfo still;
    for (int i = 0; i < block.slice.listCount(); ++i)
        still.set(i, 0, {});
    while (!list.complete())
        list.add(kZeroTerm, {{still, still}, 2});

    const AffineMotion motion = list.choose(wanted);
    list.noteResult(motion, motion.pointCount > 1 ? nullptr : &kOwnSubblockMotion);
    if (motion.pointCount > 1)
        return motion;
    SubblockTemporal(block).store(motion.points[0], field);
    return {};
}

} // namespace codeclens::vvc
