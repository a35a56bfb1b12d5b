#include "decoder/avs3/prediction/motion_refinement.h"

namespace codeclens::avs3 {

namespace {

constexpr int kRange = 2;

/// Keeps a displaced block within `margin` samples of the picture.
Point nearPicture(Point vector, const Rect& area, Size picture, int margin) {
    return {std::clamp(vector.x, 4 * (-margin - area.x), 4 * (picture.w + margin - area.right())),
            std::clamp(vector.y, 4 * (-margin - area.y), 4 * (picture.h + margin - area.bottom()))};
}

/// Halves round towards zero. The limits leave room for the search.
int wholeSamples(int component) {
    return std::clamp(sign(component) * ((std::abs(component) + 1) & ~3), -32760, 32756);
}

/// The mismatch of both predictions at each displacement, measured when it is first asked for.
class CostMap {
public:
    CostMap(Samples first, Samples second, Size size) : first_(first), second_(second), size_(size) { costs_.fill(-1); }

    int at(Point p) {
        int& cost = costs_[(p.y + kRange) * (2 * kRange + 1) + p.x + kRange];
        if (cost < 0)
            cost = kernels().sumOfDifferences(first_.from(p), second_.from(Point{} - p), size_);
        return cost;
    }

private:
    Samples first_;
    Samples second_;
    Size size_;
    std::array<int, (2 * kRange + 1) * (2 * kRange + 1)> costs_{};
};

Point descend(CostMap& costs) {
    constexpr std::array<Point, 4> kSteps{{{0, 1}, {0, -1}, {1, 0}, {-1, 0}}};
    Point best;
    for (int round = 0; round < 3 && costs.at(best) > 0; ++round) {
        const Point from = best;
        for (const Point step : kSteps) {
            const Point next = from + step;
            if (std::max(std::abs(next.x), std::abs(next.y)) <= kRange && costs.at(next) < costs.at(best))
                best = next;
        }
        if (best == from)
            break;
    }
    return best;
}

/// The lowest point of the parabola through three costs, in quarter samples.
int parabolaMinimum(int before, int centre, int after) {
    const int curvature = before + after - 2 * centre;
    if (curvature == 0)
        return 0;
    if (before == centre || after == centre)
        return before == centre ? -2 : 2;
    const int sixteenths = curvature < 0 ? 7 : std::min(8 * std::abs(before - after) / curvature, 7);
    return (before < after ? -sixteenths : sixteenths) >> 2;
}

Point search(CostMap& costs) {
    const Point best = descend(costs);
    const int lowest = costs.at(best);
    if (lowest == 0 || std::max(std::abs(best.x), std::abs(best.y)) == kRange)
        return scaledUp(best, 2);
    const auto along = [&](Point step) {
        return parabolaMinimum(costs.at(best - step), lowest, costs.at(best + step));
    };
    return scaledUp(best, 2) + Point{along({1, 0}), along({0, 1})};
}

/// Applies the move from `start` to `refined` to the samples that were fetched, as far as those reach.
Point withinFetched(Point fetched, Point start, Point refined, int fractionBits, int reach) {
    const auto axis = [=](int base, int from, int to) {
        const int moved = std::clamp((to >> fractionBits) - (from >> fractionBits), -reach, reach);
        return ((base >> fractionBits) + moved) * (1 << fractionBits) + (to & ((1 << fractionBits) - 1));
    };
    return {axis(fetched.x, start.x, refined.x), axis(fetched.y, start.y, refined.y)};
}

} // namespace

MotionRefiner::MotionRefiner(const PictureState& state, const Rect& block, const MotionInfo& motion)
    : state_(state), motion_(motion) {
    for (int list = 0; list < 2; ++list) {
        const Point vector = nearPicture(motion.vector[list], block, state.format.size, kMaxBlockSize + 4);
        start_[list] = {wholeSamples(vector.x), wholeSamples(vector.y)};
        fetched_[list] = nearPicture(start_[list], block, state.format.size, kMaxBlockSize);
    }
}

std::array<ReadVectors, 2> MotionRefiner::refine(const Rect& subblock,
                                                 std::array<ReferenceSampler, 2>& samplers) const {
    const auto searchArea = [&](int list) {
        const Rect area{subblock.x + (fetched_[list].x >> 2) - kRange, subblock.y + (fetched_[list].y >> 2) - kRange,
                        subblock.w + 2 * kRange, subblock.h + 2 * kRange};
        return samplers[list].fetch(state_.reference(motion_, list), Luma, area).from(kRange, kRange);
    };
    CostMap costs(searchArea(0), searchArea(1), subblock.size());
    const Point move = search(costs);
    std::array<ReadVectors, 2> vectors;
    for (int list = 0; list < 2; ++list) {
        const Point refined =
            nearPicture(list == 0 ? start_[0] + move : start_[1] - move, subblock, state_.format.size, kMaxBlockSize);
        vectors[list] = {withinFetched(fetched_[list], start_[list], refined, 2, kRange),
                         withinFetched(fetched_[list], start_[list], refined, 3, kRange / 2), fetched_[list]};
    }
    return vectors;
}

} // namespace codeclens::avs3
