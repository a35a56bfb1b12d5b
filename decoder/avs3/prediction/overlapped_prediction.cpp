#include "decoder/avs3/prediction/overlapped_prediction.h"

#include "decoder/core/sample_loops.h"
#include "decoder/core/table.h"

#include <numbers>

namespace codeclens::avs3 {

namespace {

/// The block's own weight in 1/64, rising along a quarter of a sine wave over `depth` samples.
const std::uint8_t* weightsFor(int depth, bool strong) {
    static const auto kWeights = [] {
        Table<std::uint8_t, 2, 128> all{};
        for (int kind = 0; kind < 2; ++kind) {
            const double swing = kind == 0 ? 8 : 24;
            for (int size = 1; size <= 64; size *= 2)
                for (int i = 0; i < size; ++i)
                    all[kind][size + i] = std::uint8_t(
                        std::lround(64 - swing + swing * std::sin(std::numbers::pi / 2 * (i + 0.5) / size)));
        }
        return all;
    }();
    return &kWeights[int(strong)][depth];
}

/// Of two references, the nearer one, or else the one that was coded more finely.
int preferredList(const MotionInfo& motion, const PicturePlan& plan) {
    if (!motion.isBi())
        return int(motion.uses(1));
    const Reference& first = plan.references[0][motion.reference[0]];
    const Reference& second = plan.references[1][motion.reference[1]];
    const int farther = std::abs(plan.poc - first.poc) - std::abs(plan.poc - second.poc);
    if (farther != 0)
        return int(farther > 0);
    return int(first.qp > second.qp && !first.hasBlockQps && !second.hasBlockQps);
}

void blendStrip(const PictureState& state, const ReferenceSampler::Request& request, bool above,
                ReferenceSampler& sampler) {
    Scratch<Sample> scratch;
    const View<Sample> other = scratch.view();
    sampler.interpolate(request, other);
    const Target target = state.target(request.component, request.area);
    const std::uint8_t* weights = weightsFor(above ? target.size.h : target.size.w, state.header.tools.strongObmc);
    generateBlock(target.samples, target.size, [=](int x, int y) {
        const int weight = weights[above ? y : x];
        return roundShift(weight * target.samples.row(y)[x] + (64 - weight) * other.row(y)[x], 6);
    });
}

} // namespace

bool overlapNeighbours(const PictureState& state, const CodingUnit& cu, Size subblock, const MotionField& field,
                       const Rect& patch, ReferenceSampler& sampler) {
    const Rect& area = cu.area;
    bool any = false;
    for (const bool above : {true, false}) {
        if (above ? area.y == patch.y : area.x == patch.x)
            continue;
        const auto inside = [&](int along) { return area.origin() + (above ? Point{along, 0} : Point{0, along}); };
        const auto neighbour = [&](int along) {
            return field.at(inside(along)).isBi() ? MotionInfo{}
                                                  : field.at(inside(along) - (above ? Point{0, 1} : Point{1, 0}));
        };
        const int length = above ? area.w : area.h;
        const bool withChroma = cu.has(Cb) && (above ? area.h : area.w) >= 16;
        for (int begin = 0, end = 4; begin < length; begin = end, end += 4) {
            const MotionInfo motion = neighbour(begin);
            while (end < length && neighbour(end) == motion)
                end += 4;
            if (!motion.isInter())
                continue;
            const Point corner = inside(begin);
            const Rect strip = above ? Rect{corner.x, corner.y, end - begin, subblock.h / 2}
                                     : Rect{corner.x, corner.y, subblock.w / 2, end - begin};
            const int list = preferredList(motion, state.blocks.plan);
            for (int c = 0; c < (withChroma ? 3 : 1); ++c)
                blendStrip(state, {state.reference(motion, list), Component(c), strip, motion.vector[list]}, above,
                           sampler);
            any = true;
        }
    }
    return any;
}

} // namespace codeclens::avs3
