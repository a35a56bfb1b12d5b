#include "decoder/avs3/prediction/inter_adjustment.h"

#include "decoder/avs3/prediction/intra_prediction.h"
#include "decoder/avs3/prediction/linear_model.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

/// Pairs the prediction's first row and column with the decoded samples beyond them.
std::optional<LineFit> fitToBorder(const BlockBorder& border, InterCorrection correction, int reach, Target target) {
    const bool useAbove = border.hasAbove() && correction != InterCorrection::Left;
    const bool useLeft = border.hasLeft() && correction != InterCorrection::Above;
    if (!useAbove && !useLeft)
        return std::nullopt;
    const auto above = [&](int x) { return SamplePair{target.samples.at(x, 0), border.above()[x]}; };
    const auto left = [&](int y) { return SamplePair{target.samples.at(0, y), border.left()[y]}; };
    const int w = std::min(target.size.w, reach);
    const int h = std::min(target.size.h, reach);
    const auto farEnd = [&](int side) { return std::min(side - side / std::min(w, h) + 1, side - 1); };
    std::array<SamplePair, 4> pairs;
    if (useAbove && useLeft) {
        pairs = {above(1), above(farEnd(w)), left(1), left(farEnd(h))};
    } else {
        for (int i = 0; i < 4; ++i)
            pairs[i] = useAbove ? above(i * w / 4) : left(i * h / 4);
    }
    return LineFit(pairs, target.bitDepth);
}

} // namespace

void filterInterPrediction(const BlockBorder& border, InterFilter filter, Target target) {
    if (filter == InterFilter::Boundary)
        return filterBoundary(border, intra_mode::kBilinear, target);
    const Size size = target.size;
    const Size log2Size{floorLog2(size.w), floorLog2(size.h)};
    generateBlock(target.samples, size, [=, above = border.above(), left = border.left()](int x, int y) {
        const int vertical = roundShift((size.h - 1 - y) * above[x] + (y + 1) * left[size.h], log2Size.h);
        const int horizontal = roundShift((size.w - 1 - x) * left[y] + (x + 1) * above[size.w], log2Size.w);
        return roundShift(5 * target.samples.at(x, y) + 3 * roundShift(vertical + horizontal, 1), 3);
    });
}

void correctInterPrediction(const BlockBorder& border, InterCorrection correction, Component c, int reach,
                            Target target) {
    const std::optional<LineFit> fit = fitToBorder(border, correction, reach, target);
    LinearModel model = fit ? fit->model() : LinearModel{0, 1 << (target.bitDepth - 1)};
    // Chroma is only ever replaced by a flat value.
    const int flat = 1 << (target.bitDepth - 8);
    if (c != Luma && fit && (std::abs(fit->run()) <= flat || std::abs(fit->rise()) <= flat))
        model = {0, fit->meanOutput()};
    if (c == Luma || model.slope == 0)
        generateBlock(target.samples, target.size,
                      [=](int x, int y) { return clipSample(model(target.samples.row(y)[x]), target.bitDepth); });
}

} // namespace codeclens::avs3
