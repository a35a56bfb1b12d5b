#include "decoder/hevc/motion/candidate_sources.h"

namespace codeclens::hevc {

namespace {

constexpr auto kPredictorLists = std::to_array<Term>({
    {"amvp_l0", "The two predictors of the vector into list 0."},
    {"amvp_l1", "The two predictors of the vector into list 1."},
});
/// By Spot.
constexpr auto kScaledTerms = std::to_array<Term>({
    {"A0 scaled", "A0's vector, scaled to the reference's distance."},
    {"A1 scaled", "A1's vector, scaled to the reference's distance."},
    {"B0 scaled", "B0's vector, scaled to the reference's distance."},
    {"B1 scaled", "B1's vector, scaled to the reference's distance."},
    {"B2 scaled", "B2's vector, scaled to the reference's distance."},
});
constexpr Rule kOtherReference{"other-reference", "it does not point to the chosen reference picture"};
constexpr Rule kOtherTerm{"other-term", "only one of its reference and the chosen one is a long-term picture"};
constexpr Rule kWrapped{"wrapped", "the sum wraps around at 16 bits"};

class PredictorList {
public:
    PredictorList(const CandidateSources& sources, const PredictionUnit& unit, int list)
        : sources_(sources), slice_(sources.slice), list_(list), index_(unit.reference[list]),
          target_(slice_.reference(list, index_)),
          entries_(sources.log, kPredictorLists[list], 2, unit.predictor[list]) {
        // One side at most may scale: the left one, unless it has no motion at all.
        const bool leftMoves = sources.neighbour(Spot::A0).found || sources.neighbour(Spot::A1).found;
        if (!offerUnscaled({Spot::A0, Spot::A1}))
            offerScaled({Spot::A0, Spot::A1});
        if (!entries_.complete())
            offerUnscaled({Spot::B0, Spot::B1, Spot::B2});
        if (!entries_.complete() && !leftMoves)
            offerScaled({Spot::B0, Spot::B1, Spot::B2});
        if (!entries_.complete())
            offerTemporal();
        while (!entries_.complete())
            entries_.add(kZeroTerm, motionOf({}));
    }

    [[nodiscard]] CandidateList<MotionInfo, 2>& entries() { return entries_; }

    [[nodiscard]] MotionInfo motionOf(Vector vector) const {
        MotionInfo motion;
        motion.take(list_, index_, vector);
        return motion;
    }

private:
    void addSpatial(const CandidateSource& source, Vector vector) {
        if (entries_.size() == 1 && entries_[0].vector[list_] == vector)
            entries_.rejectDuplicate(source, motionOf(vector), *firstSource_);
        else
            entries_.add(source, motionOf(vector));
        firstSource_ = source.term;
    }

    /// Takes the first that points to the same picture, and returns whether there was one.
    bool offerUnscaled(std::initializer_list<Spot> spots) {
        for (const Spot spot : spots) {
            const SpatialNeighbour neighbour = sources_.neighbour(spot);
            const PlacedMotion* found = neighbour.found;
            for (const int list : {list_, 1 - list_}) {
                if (found && found->motion.uses(list) && found->referencePoc[list] == target_.poc) {
                    addSpatial(neighbour.source(), found->motion.vector[list]);
                    return true;
                }
            }
            entries_.reject(neighbour.source(), found ? kOtherReference : sources_.absenceOf(neighbour));
        }
        return false;
    }

    void offerScaled(std::initializer_list<Spot> spots) {
        for (const Spot spot : spots) {
            const SpatialNeighbour neighbour = sources_.neighbour(spot);
            if (!neighbour.found)
                continue;
            const CandidateSource source(kScaledTerms[std::size_t(spot)], neighbour.position);
            const MotionInfo& motion = neighbour.found->motion;
            for (const int list : {list_, 1 - list_}) {
                if (!motion.uses(list) || slice_.reference(list, motion.reference[list]).longTerm != target_.longTerm)
                    continue;
                const int from = pocDistance(slice_.poc, neighbour.found->referencePoc[list]);
                addSpatial(source, target_.longTerm
                                       ? motion.vector[list]
                                       : scaledVector(motion.vector[list], from, pocDistance(slice_.poc, target_.poc)));
                return;
            }
            entries_.reject(source, kOtherTerm);
        }
    }

    void offerTemporal() {
        if (!slice_.collocated)
            entries_.reject(kTemporalTerm, kTemporalOff);
        else if (const TemporalVector found = sources_.temporalVector(list_, index_); found.vector)
            entries_.add({kTemporalTerm, found.position}, motionOf(*found.vector));
        else
            entries_.reject({kTemporalTerm, found.position}, kNoCollocatedMotion);
    }

    const CandidateSources& sources_;
    const SliceContext& slice_;
    int list_;
    int index_;
    const Reference& target_;
    CandidateList<MotionInfo, 2> entries_;
    const Term* firstSource_ = nullptr;
};

} // namespace

Vector deriveExplicitVector(const CandidateSources& sources, const PredictionUnit& unit, int list) {
    PredictorList predictors(sources, unit, list);
    const Vector predictor = predictors.entries().choose(unit.predictor[list]).vector[list];
    const Point sum{predictor.x + unit.difference[list].x, predictor.y + unit.difference[list].y};
    const Vector vector{std::int16_t(sum.x), std::int16_t(sum.y)};
    predictors.entries().noteDifference(predictors.motionOf(unit.difference[list]));
    predictors.entries().noteResult(predictors.motionOf(vector),
                                    sum == Point{vector.x, vector.y} ? nullptr : &kWrapped);
    return vector;
}

} // namespace codeclens::hevc
