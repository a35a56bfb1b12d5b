#include "decoder/avs3/motion/vector_prediction.h"

namespace codeclens::avs3 {

namespace {

constexpr std::array<Term, 2> kListTerms{{{"mvp_l0", "What the vector of list 0 is predicted from."},
                                          {"mvp_l1", "What the vector of list 1 is predicted from."}}};
constexpr std::array<Term, 2> kHistoryListTerms{
    {{"history_mvp_l0", "The history's predictor for the vector of list 0."},
     {"history_mvp_l1", "The history's predictor for the vector of list 1."}}};
constexpr Term kCombinedTerm{"combined",
                             "The only neighbour's vector, or for each axis the mean of the two that agree best."};
constexpr Term kHistoryTerm{"history", "The entry of the motion history that goes with the vector's resolution."};
constexpr Rule kOtherList{"other-list", "its block does not use this list"};
constexpr Rule kRounded{"rounded", "the predictor is rounded to the resolution of the difference"};

using PredictorList = CandidateList<MotionInfo>;
constexpr int kPredictorCapacity = 4;

MotionInfo single(int list, int index, Point vector) {
    MotionInfo motion;
    motion.set(list, index, vector);
    return motion;
}

/// Leaves out a value whose sign is against both others, and else the one that is farthest off.
int meanOfAgreeing(int a, int b, int c) {
    const auto opposes = [](int one, int second, int third) {
        return sign(one) * sign(second) < 0 && sign(one) * sign(third) < 0;
    };
    if (opposes(a, b, c))
        return (b + c) / 2;
    if (opposes(b, a, c))
        return (a + c) / 2;
    const int closest = std::min({std::abs(a - b), std::abs(b - c), std::abs(c - a)});
    if (opposes(c, a, b) || closest == std::abs(a - b))
        return (a + b) / 2;
    return closest == std::abs(b - c) ? (b + c) / 2 : (a + c) / 2;
}

Point spatialPredictor(const BlockContext& block, int list, int index, PredictorList& steps) {
    int found = 0;
    const auto vectorAt = [&](Spot spot) -> std::optional<Point> {
        const MotionInfo* motion = block.motionAt(spot);
        if (!motion || !motion->uses(list)) {
            steps.reject(block.sourceOf(spot), motion ? kOtherList : block.whyUnavailable(spot));
            return std::nullopt;
        }
        ++found;
        const Point vector = block.scaled(*motion, list, list, index);
        steps.add(block.sourceOf(spot), single(list, index, vector));
        return vector;
    };
    const auto vectorOrZero = [&](Spot spot) {
        const std::optional<Point> vector = vectorAt(spot);
        if (!vector)
            steps.add(kZeroTerm, single(list, index, {}));
        return vector.value_or(Point{});
    };
    const Point a = vectorOrZero(Spot::A);
    const Point b = vectorOrZero(Spot::B);
    const std::optional<Point> aboveRight = vectorAt(Spot::C);
    const Point c = aboveRight ? *aboveRight : vectorOrZero(Spot::D);
    return found == 1 ? a + b + c : Point{meanOfAgreeing(a.x, b.x, c.x), meanOfAgreeing(a.y, b.y, c.y)};
}

Point historyPredictor(const BlockContext& block, int list, int index, int age) {
    const int count = int(block.history.size());
    if (count == 0)
        return {};
    const MotionInfo& motion = block.history[count - 1 - (age < count ? age : 0)];
    return block.scaled(motion, motion.uses(list) ? list : 1 - list, list, index);
}

} // namespace

MotionInfo temporalFallback(const BlockContext& block) {
    if (!block.isB())
        return kStillList0;
    MotionInfo motion;
    for (int list = 0; list < 2; ++list) {
        PredictorList unrecorded({}, kListTerms[list], kPredictorCapacity, 0);
        motion.set(list, 0, spatialPredictor(block, list, 0, unrecorded));
    }
    return motion;
}

MotionInfo explicitMotion(const BlockContext& block, const MotionSyntax& syntax) {
    MotionInfo motion{.lean = syntax.lean};
    for (int list = 0; list < 2; ++list) {
        const int index = syntax.reference[list];
        if (index < 0)
            continue;
        PredictorList steps(block.log, (syntax.fromHistory ? kHistoryListTerms : kListTerms)[list], kPredictorCapacity,
                            kPredictorCapacity - 1);
        const Point predictor = syntax.fromHistory ? historyPredictor(block, list, index, syntax.shift)
                                                   : spatialPredictor(block, list, index, steps);
        steps.add(syntax.fromHistory ? kHistoryTerm : kCombinedTerm, single(list, index, predictor));
        steps.choose(steps.size() - 1);
        const Point rounded = clipVector(roundTo(predictor, syntax.shift));
        const Point difference = scaledUp(syntax.differences[list][0], syntax.shift);
        motion.set(list, index, clipVector(rounded + difference));
        steps.noteDifference(single(list, index, difference));
        steps.noteResult(motion.only(list), rounded != predictor ? &kRounded : nullptr);
    }
    return motion;
}

} // namespace codeclens::avs3
