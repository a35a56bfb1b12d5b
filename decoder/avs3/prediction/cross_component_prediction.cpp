#include "decoder/avs3/prediction/cross_component_prediction.h"

#include "decoder/avs3/prediction/intra_prediction.h"
#include "decoder/avs3/prediction/linear_model.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

LinearModel fitModel(const BlockBorder& luma, const BlockBorder& chroma, ModelNeighbours choice, Size size,
                     int bitDepth) {
    const bool useAbove = luma.hasAbove() && choice != ModelNeighbours::Left;
    const bool useLeft = luma.hasLeft() && choice != ModelNeighbours::Above;
    if (!useAbove && !useLeft)
        return {0, 1 << (bitDepth - 1)};
    const auto above = [&](int x) {
        const Signed* at = luma.above() + 2 * x;
        return SamplePair{(at[x == 0 && !useLeft ? 0 : -1] + 2 * at[0] + at[1] + 2) >> 2, chroma.above()[x]};
    };
    const auto left = [&](int y) {
        return SamplePair{(luma.left()[2 * y] + luma.left()[2 * y + 1] + 1) >> 1, chroma.left()[y]};
    };

    const auto [w, h] = size;
    std::array<SamplePair, 4> pairs;
    if (useAbove != useLeft) {
        const int step = (useAbove ? w : h) / 4;
        const int start = choice == ModelNeighbours::Middles ? step / 2 : 0;
        for (int i = 0; i < 4; ++i)
            pairs[i] = useAbove ? above(start + i * step) : left(start + i * step);
    } else if (choice == ModelNeighbours::Middles) {
        pairs = {above(3 * w / 8), above(5 * w / 8), left(3 * h / 8), left(5 * h / 8)};
    } else {
        pairs = {above(0), above(w - w / std::min(w, h)), left(0), left(h - h / std::min(w, h))};
    }
    return LineFit(pairs, bitDepth).model();
}

/// How much of Cb a mode adds to Cr.
int shareOf(int value, ChromaMode mode) {
    return mode == ChromaMode::WithHalfCb ? (value + 1) / 2 : (mode == ChromaMode::WithDoubleCb ? 2 * value : value);
}

/// The model is applied at full resolution, and its output is subsampled.
void mapAndSubsample(Samples luma, LinearModel model, int bits, Target target) {
    std::array<int, 2 * 32> pairSums{};
    for (int y = 0; y < target.size.h; ++y) {
        for (int x = 0; x < 2 * target.size.w; ++x)
            pairSums[x] = clipSample(model(luma.at(x, 2 * y)), bits) + clipSample(model(luma.at(x, 2 * y + 1)), bits);
        target.samples.at(0, y) = Sample((pairSums[0] + 1) >> 1);
        for (int x = 1; x < target.size.w; ++x)
            target.samples.at(x, y) =
                Sample((pairSums[2 * x - 1] + 2 * pairSums[2 * x] + pairSums[2 * x + 1] + 4) >> 3);
    }
}

} // namespace

void predictFromLuma(const PictureState& state, const CodingUnit& cu, Component c, const Neighbourhood& neighbours) {
    const IntraModes& intra = cu.intra;
    const Target target = state.target(c, cu.area);
    const Samples luma = state.target(Luma, cu.area).samples;
    const BlockBorder lumaBorder(state.frame, Luma, cu.area, neighbours);
    const BlockBorder border(state.frame, c, cu.area, neighbours);
    border.record(state.events);
    const LinearModel model = fitModel(lumaBorder, border, intra.neighbours, target.size, target.bitDepth);
    if (c == Cb || intra.chroma == ChromaMode::Linear) {
        mapAndSubsample(luma, model, target.bitDepth, target);
        if (intra.boundaryFilter && state.sequence.high && intra.chroma == ChromaMode::Linear &&
            intra.neighbours >= ModelNeighbours::Left)
            filterBoundary(border,
                           intra.neighbours == ModelNeighbours::Left ? intra_mode::kHorizontal : intra_mode::kVertical,
                           target);
        return;
    }

    // The sum of Cr and a share of Cb is predicted, and the decoded Cb is taken out again.
    const LinearModel ofCb = fitModel(lumaBorder, BlockBorder(state.frame, Cb, cu.area, neighbours), intra.neighbours,
                                      target.size, target.bitDepth);
    const LinearModel ofSum{model.slope + shareOf(ofCb.slope, intra.chroma),
                            model.offset + shareOf(ofCb.offset, intra.chroma)};
    mapAndSubsample(luma, ofSum, target.bitDepth + 2, target);
    generateBlock(target.samples, target.size, [&, cb = state.target(Cb, cu.area).samples](int x, int y) {
        return clipSample(target.samples.row(y)[x] - shareOf(cb.row(y)[x], intra.chroma), target.bitDepth);
    });
}

} // namespace codeclens::avs3
