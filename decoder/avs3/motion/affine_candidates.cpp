#include "decoder/avs3/motion/affine_candidates.h"

namespace codeclens::avs3 {

namespace {

constexpr Term kAffineListTerm{"affine", "The affine models that a skip or direct block can take over."};
constexpr std::array<Term, 2> kPredictorTerms{{{"affine_mvp_l0", "What the corners of list 0 are predicted from."},
                                               {"affine_mvp_l1", "What the corners of list 1 are predicted from."}}};
constexpr Term kCornersTerm{"corners", "The first neighbour at each top corner, scaled to the reference."};
constexpr Rule kNotAffine{"not-affine", "its block has no affine motion"};
constexpr Rule kCornersDisagree{"corners-disagree", "its corners have no motion with a common reference"};
constexpr Rule kFineCorners{"fine-corners",
                            "the difference and the corners count in 1/16 sample, and are shown to 1/4"};

constexpr int kListSize = 5;
constexpr int kMaxInherited = 2;

using AffineList = CandidateList<AffineModel>;

/// The corners are numbered top-left, top-right, bottom-left, bottom-right.
struct Construction {
    Term term;
    std::array<int, 3> corners;
    int count;
};

constexpr auto kConstructions = std::to_array<Construction>({
    {{"corners 0 1 2", "Built from the motion at the top-left, top-right and bottom-left."}, {0, 1, 2}, 3},
    {{"corners 0 1 3", "Built from the motion at the top-left, top-right and bottom-right."}, {0, 1, 3}, 3},
    {{"corners 0 2 3", "Built from the motion at the top-left, bottom-left and bottom-right."}, {0, 2, 3}, 3},
    {{"corners 1 2 3", "Built from the motion at the top-right, bottom-left and bottom-right."}, {1, 2, 3}, 3},
    {{"corners 0 1", "Built from the motion at the top-left and top-right."}, {0, 1}, 2},
    {{"corners 0 2", "Built from the motion at the top-left and bottom-left."}, {0, 2}, 2},
});

Point asCorner(Point quarterSamples) {
    return clipVector(scaledUp(quarterSamples, 2), kAffineVectorBits);
}

/// Extends a neighbour's model to the block. Of the CTU row above, only the bottom row of motion is at hand.
AffineModel inherit(const BlockContext& block, Rect from, int cornerCount) {
    if (from.bottom() == block.area.y && block.area.y % block.blocks.sequence.ctuSize() == 0) {
        from = {from.x, from.bottom() - 1, from.w, 1};
        cornerCount = 2;
    }
    const MotionInfo& first = block.field.at(from.origin());
    const MotionInfo& right = block.field.at({from.right() - 1, from.y});
    const MotionInfo& below = block.field.at({from.x, from.bottom() - 1});
    const Point offset{block.area.x - from.x, from.h == 1 ? 0 : block.area.y - from.y};
    const std::array<Point, 3> positions{{offset, offset + Point{block.area.w, 0}, offset + Point{0, block.area.h}}};
    AffineModel model{.reference = first.reference, .cornerCount = cornerCount, .lean = first.lean};
    for (int list = 0; list < 2; ++list) {
        const AffineField field({first.vector[list], right.vector[list], below.vector[list]}, cornerCount, from.size());
        for (int i = 0; i < cornerCount; ++i)
            model.corners[list][i] = asCorner(field.at(positions[i]));
    }
    return model;
}

void addInherited(const BlockContext& block, std::span<const std::uint8_t> cornerCounts, AffineList& list) {
    const auto unitAt = [&](Spot spot) {
        return block.motionAt(spot) ? block.blocks.unitAt.at(block.positionOf(spot)) : kNoRecord;
    };
    const auto offer = [&](Spot spot, std::initializer_list<Spot> compared) {
        if (list.size() >= kMaxInherited || list.complete())
            return;
        const RecordIndex unit = unitAt(spot);
        if (unit == kNoRecord || cornerCounts[unit] == 0)
            return list.reject(block.sourceOf(spot), unit == kNoRecord ? block.whyUnavailable(spot) : kNotAffine);
        const AffineModel model = inherit(block, block.blocks.codingUnits[unit].area, cornerCounts[unit]);
        for (const Spot earlier : compared)
            if (unitAt(earlier) == unit)
                return list.rejectDuplicate(block.sourceOf(spot), model, kNeighbourTerms[int(earlier)]);
        list.add(block.sourceOf(spot), model);
    };
    offer(Spot::F, {});
    offer(Spot::G, {});
    offer(Spot::C, {Spot::G});
    offer(Spot::A, {Spot::F});
    offer(Spot::D, {Spot::A, Spot::G});
}

/// Completes the top-left, top-right and bottom-left vector from those that a construction has.
std::array<Point, 3> completeCorners(const Construction& construction, const std::array<Point, 4>& v, Size block) {
    std::array<Point, 3> corners{v[0], v[1], v[2]};
    if (construction.corners[2] == 3) {
        const std::array mirrored{v[1] + v[2] - v[3], v[0] + v[3] - v[2], v[0] + v[3] - v[1]};
        const int absent = 3 - construction.corners[0] - construction.corners[1];
        corners[absent] = mirrored[absent];
    } else if (construction.corners[1] == 2) {
        const Point turned{v[2].y - v[0].y, v[0].x - v[2].x};
        corners[1] = scaledDown(scaledUp(v[0], 7) + scaledUp(turned, 7 + floorLog2(block.w) - floorLog2(block.h)), 7);
    }
    return corners;
}

AffineModel construct(const Construction& construction, const std::array<MotionInfo, 4>& motions, Size block) {
    AffineModel model{.cornerCount = construction.count};
    const MotionInfo& first = motions[construction.corners[0]];
    for (int list = 0; list < 2; ++list) {
        const auto agrees = [&](int corner) { return motions[corner].reference[list] == first.reference[list]; };
        if (!first.uses(list) ||
            !std::all_of(construction.corners.begin(), construction.corners.begin() + construction.count, agrees))
            continue;
        const std::array<Point, 3> corners = completeCorners(
            construction,
            {motions[0].vector[list], motions[1].vector[list], motions[2].vector[list], motions[3].vector[list]},
            block);
        model.reference[list] = first.reference[list];
        std::transform(corners.begin(), corners.begin() + construction.count, model.corners[list].begin(), asCorner);
    }
    model.lean = model.isBi() ? first.lean : Lean::None;
    return model;
}

/// The first of some neighbours that is inter predicted, and uses the list if one is given.
CornerMotion<MotionInfo> spatialCorner(const BlockContext& block, std::initializer_list<Spot> spots,
                                       std::optional<int> list = {}) {
    for (const Spot spot : spots)
        if (const MotionInfo* motion = block.motionAt(spot); motion && (!list || motion->uses(*list)))
            return {block.sourceOf(spot), *motion};
    return {};
}

CornerMotion<MotionInfo> temporalCorner(const BlockContext& block) {
    const Point corner{block.area.right() - 1, block.area.bottom() - 1};
    if (const std::optional<MotionInfo> motion = block.temporalAt(corner, false))
        return {{kTemporalTerm, corner}, *motion};
    return {};
}

void addConstructed(const BlockContext& block, AffineList& list) {
    const std::array corners{spatialCorner(block, {Spot::A, Spot::B, Spot::D}),
                             spatialCorner(block, {Spot::G, Spot::C}), spatialCorner(block, {Spot::F}),
                             temporalCorner(block)};
    const std::array motions{corners[0].motion, corners[1].motion, corners[2].motion, corners[3].motion};
    for (const Construction& construction : kConstructions) {
        if (list.complete())
            return;
        for (int i = 0; i < construction.count; ++i)
            list.noteCorner(corners[construction.corners[i]]);
        const AffineModel model = construct(construction, motions, block.area.size());
        if (model.uses(0) || model.uses(1))
            list.add(construction.term, model);
        else
            list.reject(construction.term, kCornersDisagree);
    }
}

/// Moves the top corners of each list in use, and notes the outcome.
AffineModel moved(AffineModel model, const std::array<Point, 2>& offsets, AffineList& list) {
    AffineModel difference{.reference = model.reference};
    for (int i = 0; i < 2; ++i) {
        for (int corner = 0; model.uses(i) && corner < 2; ++corner) {
            difference.corners[i][corner] = offsets[corner];
            model.corners[i][corner] = clipVector(model.corners[i][corner] + offsets[corner], kAffineVectorBits);
        }
    }
    if (offsets != std::array<Point, 2>{})
        list.noteDifference(difference);
    const bool fine = std::ranges::any_of(offsets, [](Point offset) { return offset != roundTo(offset, 2); });
    list.noteResult(model, fine ? &kFineCorners : nullptr);
    return model;
}

} // namespace

AffineModel affineCandidate(const BlockContext& block, const MotionSyntax& syntax,
                            std::span<const std::uint8_t> cornerCounts) {
    AffineList list(block.log, kAffineListTerm, kListSize, syntax.candidates[0]);
    addInherited(block, cornerCounts, list);
    if (!list.complete())
        addConstructed(block, list);
    while (!list.complete())
        list.add(kZeroTerm, {.reference = {0, -1}});
    return moved(list.choose(syntax.candidates[0]), syntax.offsets, list);
}

AffineModel explicitAffine(const BlockContext& block, const MotionSyntax& syntax) {
    AffineModel model{.reference = syntax.reference, .lean = syntax.lean};
    for (int i = 0; i < 2; ++i) {
        if (!model.uses(i))
            continue;
        AffineList list(block.log, kPredictorTerms[i], 1, 0);
        const auto predicted = [&](std::initializer_list<Spot> spots) {
            const CornerMotion<MotionInfo> corner = spatialCorner(block, spots, i);
            list.noteCorner(corner);
            const Point vector = corner.neighbour ? block.scaled(corner.motion, i, i, syntax.reference[i]) : Point{};
            return clipVector(roundTo(scaledUp(vector, 2), syntax.shift), kAffineVectorBits);
        };
        AffineModel predictor;
        predictor.reference[i] = syntax.reference[i];
        predictor.corners[i] = {predicted({Spot::A, Spot::B, Spot::D}), predicted({Spot::G, Spot::C})};
        list.add(kCornersTerm, predictor);
        const auto& [left, right] = syntax.differences[i];
        model.corners[i] =
            moved(list.choose(0), {scaledUp(left, syntax.shift), scaledUp(right, syntax.shift)}, list).corners[i];
    }
    return model;
}

} // namespace codeclens::avs3
