#include "decoder/vvc/prediction/motion_refinement.h"

namespace codeclens::vvc {

namespace {

constexpr int kSearchColumns = 24;
constexpr int kSearchRows = 16 + 2 * kDmvrRange;

/// The minimum of the parabola through three costs, in 1/16 sample from the middle one.
int fractionalOffset(int before, int centre, int after) {
    int divisor = 8 * (before + after - 2 * centre);
    if (divisor == 0)
        return 0;
    if (before == centre || after == centre)
        return before == centre ? -8 : 8;
    // Three steps of long division, whose truncation is normative.
    int remainder = 16 * std::abs(before - after);
    int quotient = 0;
    for (int bit = 4; bit > 0; bit /= 2, divisor /= 2) {
        if (remainder >= divisor) {
            remainder -= divisor;
            quotient += bit;
        }
    }
    return before < after ? -quotient : quotient;
}

} // namespace

RefinedMotion refineMotion(ReferenceSampler& sampler, const MotionInfo& motion, const Rect& area, int bitDepth) {
    const Kernels& kernel = kernels();
    Table<std::int16_t, 2, std::size_t{kSearchColumns} * kSearchRows> storage;
    std::array<View<const std::int16_t>, 2> centres;
    for (int list = 0; list < 2; ++list) {
        const Point mv = motion.vector[list];
        const Size size{area.w + 2 * kDmvrRange, area.h + 2 * kDmvrRange};
        const Rect wanted{area.x + (mv.x >> 4) - kDmvrRange, area.y + (mv.y >> 4) - kDmvrRange, size.w + 1, size.h + 1};
        const View<std::int16_t> searched{storage[list].data(), kSearchColumns};
        kernel.interpolateForSearch(sampler.window({motion, list, Luma, area}, wanted, wanted), searched, size,
                                    {mv.x & 15, mv.y & 15}, bitDepth);
        centres[list] = searched.from(kDmvrRange, kDmvrRange);
    }

    // The signalled vectors are favoured by a quarter.
    const int unrefinedCost = kernel.searchCost(centres[0], centres[1], area.size());
    RefinedMotion best{motion, unrefinedCost - (unrefinedCost >> 2)};
    if (best.cost < area.area())
        return best;

    DmvrCosts costs;
    kernel.searchCosts(centres[0], centres[1], area.size(), costs);
    const auto cost = [&](Point offset) -> int& { return costs[offset.y + kDmvrRange][offset.x + kDmvrRange]; };
    cost({}) = best.cost;
    Point bestOffset;
    for (int y = -kDmvrRange; y <= kDmvrRange; ++y) {
        for (int x = -kDmvrRange; x <= kDmvrRange; ++x) {
            if (cost({x, y}) < best.cost) {
                best.cost = cost({x, y});
                bestOffset = {x, y};
            }
        }
    }

    Point change = scaleUp(bestOffset, 4);
    if (std::abs(bestOffset.x) < kDmvrRange && std::abs(bestOffset.y) < kDmvrRange) {
        const auto along = [&](Point step) {
            return fractionalOffset(cost(bestOffset - step), best.cost, cost(bestOffset + step));
        };
        change = change + Point{along({1, 0}), along({0, 1})};
    }
    best.motion.vector = {clipVector(motion.vector[0] + change), clipVector(motion.vector[1] - change)};
    return best;
}

} // namespace codeclens::vvc
