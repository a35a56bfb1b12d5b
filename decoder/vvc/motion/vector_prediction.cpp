#include "decoder/vvc/motion/block_context.h"

// AMVP: a predictor from a list of two, plus a coded difference.

namespace codeclens::vvc {

namespace {

constexpr std::array<Term, 2> kAmvpLists{
    {{"amvp_l0", "Predictors for the list 0 vector."}, {"amvp_l1", "Predictors for the list 1 vector."}}};
constexpr std::array<Term, 2> kAffineAmvpLists{{{"affine_amvp_l0", "Predictors for the list 0 corner vectors."},
                                                {"affine_amvp_l1", "Predictors for the list 1 corner vectors."}}};
constexpr Term kConstructedTerm{"constructed", "Each corner takes the vector of a block that touches it."};
constexpr std::array<Term, 3> kCornerTerms{{{"top-left", "The top-left corner's vector, for all corners."},
                                            {"top-right", "The top-right corner's vector, for all corners."},
                                            {"bottom-left", "The bottom-left corner's vector, for all corners."}}};
constexpr Rule kCornerMissing{"corner-missing", "a corner has no neighbour that points to the chosen reference"};

constexpr int kListSize = 2;

/// The derivation of one reference list's vectors.
class VectorPredictor {
public:
    VectorPredictor(const BlockContext& block, int list) : block_(block), syntax_(block.syntax), list_(list) {}

    /// 8.5.2.8
    [[nodiscard]] MotionInfo deriveTranslation() const {
        CandidateList<MotionInfo> candidates(block_.log, kAmvpLists[list_], kListSize, syntax_.candidate[list_]);
        const Term* left = offerFirstMatch(candidates, {Spot::A0, Spot::A1}, nullptr);
        if (!candidates.complete())
            offerFirstMatch(candidates, {Spot::B0, Spot::B1, Spot::B2}, left);
        offerTemporal(candidates, [&](Point mv) { return predictor(mv); });
        offerHistory(candidates);
        while (!candidates.complete())
            candidates.add(kZeroTerm, predictor({}));

        const Point difference = scaleUp(syntax_.difference[list_][0], syntax_.amvrShift);
        const MotionInfo result =
            motion(wrapVector(candidates.choose(syntax_.candidate[list_]).vector[list_] + difference));
        candidates.noteDifference(motion(difference));
        candidates.noteResult(result);
        return result;
    }

    /// 8.5.5.7
    [[nodiscard]] AffineMotion deriveAffine() const {
        CandidateList<AffineMotion> candidates(block_.log, kAffineAmvpLists[list_], kListSize,
                                               syntax_.candidate[list_]);
        offerInherited(candidates, {Spot::A0, Spot::A1});
        offerInherited(candidates, {Spot::B0, Spot::B1, Spot::B2});
        if (!candidates.complete())
            offerConstructed(candidates);
        offerTemporal(candidates, [&](Point mv) { return affinePredictor({mv, mv, mv}); });
        while (!candidates.complete())
            candidates.add(kZeroTerm, affinePredictor({}));

        AffineMotion result = candidates.choose(syntax_.candidate[list_]);
        AffineMotion difference = result;
        for (int point = 0; point < result.pointCount; ++point) {
            // The other corners are coded relative to the first.
            const Point coded = syntax_.difference[list_][point] + (point > 0 ? syntax_.difference[list_][0] : Point{});
            difference.points[point].vector[list_] = scaleUp(coded, syntax_.amvrShift);
            Point& mv = result.points[point].vector[list_];
            mv = wrapVector(mv + difference.points[point].vector[list_]);
        }
        candidates.noteDifference(difference);
        candidates.noteResult(result);
        return result;
    }

private:
    [[nodiscard]] MotionInfo motion(Point mv) const { return uniMotion(list_, syntax_.reference[list_], mv); }
    [[nodiscard]] MotionInfo predictor(Point mv) const { return motion(roundToPrecision(mv, syntax_.amvrShift)); }

    [[nodiscard]] AffineMotion affinePredictor(const std::array<Point, 3>& corners) const {
        AffineMotion result{.pointCount = syntax_.controlPoints};
        for (int point = 0; point < result.pointCount; ++point)
            result.points[point] = predictor(corners[point]);
        return result;
    }

    [[nodiscard]] std::optional<int> matchingList(const Neighbour& neighbour) const {
        return neighbour.motion ? block_.matchingList(*neighbour.motion, list_) : std::nullopt;
    }

    /// Returns the neighbour that matched. `rival` is the source of the list's first entry, if it has one.
    const Term* offerFirstMatch(CandidateList<MotionInfo>& candidates, std::initializer_list<Spot> spots,
                                const Term* rival) const {
        for (const Spot spot : spots) {
            const Neighbour neighbour = block_.neighbour(spot);
            const std::optional<int> from = matchingList(neighbour);
            if (!from) {
                candidates.reject(neighbour.source, neighbour.motion ? kOtherReference : *neighbour.obstacle);
                continue;
            }
            const MotionInfo found = predictor(neighbour.motion->vector[*from]);
            if (rival && candidates[0].sameMotion(found))
                candidates.rejectDuplicate(neighbour.source, found, *rival);
            else
                candidates.add(neighbour.source, found);
            return neighbour.source.term;
        }
        return nullptr;
    }

    template <typename T, typename Make>
    void offerTemporal(CandidateList<T>& candidates, Make make) const {
        if (candidates.complete())
            return;
        Point source;
        if (const Rule* obstacle = block_.temporalObstacle())
            candidates.reject(kTemporalTerm, *obstacle);
        else if (const auto mv = block_.temporal.vectorFor(block_.cu.area, list_, syntax_.reference[list_], source))
            candidates.add({kTemporalTerm, source}, make(*mv));
        else
            candidates.reject({kTemporalTerm, source}, kNoCollocatedMotion);
    }

    /// Unlike merging, this starts with the oldest entry.
    void offerHistory(CandidateList<MotionInfo>& candidates) const {
        const int size = block_.history.size();
        for (int age = size - 1; age >= std::max(size - 4, 0) && !candidates.complete(); --age) {
            const MotionInfo& entry = block_.history.byAge(age);
            const int before = candidates.size();
            for (const int from : {list_, 1 - list_})
                if (block_.pointsToChosenReference(entry, from, list_))
                    candidates.add(kHistoryTerms[age], predictor(entry.vector[from]));
            if (candidates.size() == before)
                candidates.reject(kHistoryTerms[age], kOtherReference);
        }
    }

    void offerInherited(CandidateList<AffineMotion>& candidates, std::initializer_list<Spot> spots) const {
        for (const Spot spot : spots) {
            const Neighbour neighbour = block_.neighbour(spot);
            if (!neighbour.cu) {
                candidates.reject(neighbour.source, *neighbour.obstacle);
            } else if (block_.affineMotions[neighbour.cu->detail].pointCount == 0) {
                candidates.reject(neighbour.source, kNotAffine);
            } else if (const std::optional<int> from = matchingList(neighbour)) {
                candidates.add(neighbour.source, affinePredictor(block_.inheritedCorners(*neighbour.cu, *from)));
                return;
            } else {
                candidates.reject(neighbour.source, kOtherReference);
            }
        }
    }

    struct Corner : CornerMotion<Motion> {
        Point vector;
    };

    [[nodiscard]] Corner cornerFrom(std::initializer_list<Spot> spots) const {
        for (const Spot spot : spots) {
            const Neighbour neighbour = block_.neighbour(spot);
            if (const std::optional<int> from = matchingList(neighbour))
                return {{neighbour.source, *neighbour.motion}, neighbour.motion->vector[*from]};
        }
        return {};
    }

    void offerConstructed(CandidateList<AffineMotion>& candidates) const {
        const std::array corners{cornerFrom({Spot::B2, Spot::B3, Spot::A2}), cornerFrom({Spot::B1, Spot::B0}),
                                 cornerFrom({Spot::A1, Spot::A0})};
        for (int i = 0; i < syntax_.controlPoints; ++i)
            candidates.noteCorner(corners[i]);
        if (corners[0].neighbour && corners[1].neighbour && corners[syntax_.controlPoints - 1].neighbour)
            candidates.add(kConstructedTerm,
                           affinePredictor({corners[0].vector, corners[1].vector, corners[2].vector}));
        else
            candidates.reject(kConstructedTerm, kCornerMissing);
        for (int i = 2; i >= 0; --i) {
            const Point mv = corners[i].vector;
            if (corners[i].neighbour)
                candidates.add({kCornerTerms[i], corners[i].neighbour}, affinePredictor({mv, mv, mv}));
            else
                candidates.reject(kCornerTerms[i], kCornerMissing);
        }
    }

    const BlockContext& block_;
    const MotionSyntax& syntax_;
    int list_;
};

} // namespace

MotionInfo deriveExplicitMotion(const BlockContext& block) {
    constexpr int kHalfSampleShift = 3;
    MotionInfo motion;
    motion.bcwIndex = block.syntax.bcwIndex;
    motion.smoothHalfSample = block.syntax.amvrShift == kHalfSampleShift;
    for (int list = 0; list < 2; ++list)
        if (block.syntax.reference[list] >= 0)
            motion.take(list, VectorPredictor(block, list).deriveTranslation());
    return motion;
}

AffineMotion deriveExplicitAffineMotion(const BlockContext& block) {
    AffineMotion motion{.pointCount = block.syntax.controlPoints};
    motion.points[0].bcwIndex = block.syntax.bcwIndex;
    for (int list = 0; list < 2; ++list) {
        if (block.syntax.reference[list] < 0)
            continue;
        const AffineMotion oneList = VectorPredictor(block, list).deriveAffine();
        for (int point = 0; point < motion.pointCount; ++point)
            motion.points[point].take(list, oneList.points[point]);
    }
    return motion;
}

} // namespace codeclens::vvc
