#include "decoder/hevc/prediction/inter_prediction.h"

#include "decoder/core/kernels/interpolation.h"
#include "decoder/core/reference_window.h"

namespace codeclens::hevc {

namespace {

/// By phase, from 1.
constexpr Table<std::int16_t, 3, 8> kLumaFilters{
    {{-1, 4, -10, 58, 17, -5, 1, 0}, {-1, 4, -11, 40, 40, -11, 4, -1}, {0, 1, -5, 17, 58, -10, 4, -1}}};
constexpr Table<std::int16_t, 7, 4> kChromaFilters{{{-2, 58, 10, -2},
                                                    {-4, 54, 16, -2},
                                                    {-6, 46, 28, -4},
                                                    {-4, 36, 36, -4},
                                                    {-4, 28, 46, -6},
                                                    {-2, 16, 54, -4},
                                                    {-2, 10, 58, -2}}};

/// What a vector's component asks of one axis.
struct Axis {
    Axis(Component c, int vector, int subsampling) : offset(vector >> (2 + subsampling)) {
        const int phase = vector & ((4 << subsampling) - 1);
        if (phase == 0)
            return;
        taps = c == Luma ? kLumaFilters[phase - 1].data() : kChromaFilters[(phase << (1 - subsampling)) - 1].data();
        before = c == Luma ? 3 : 1;
        extra = 2 * before + 1;
    }

    int offset;
    const std::int16_t* taps = nullptr;
    int before = 0; ///< The samples that the filter reads before the block, and in all beyond it.
    int extra = 0;
};

/// 8.5.3.3.4.3. Empty where the weights are the default ones.
std::optional<dsp::Weighting> weightingOf(const SliceHeader& header, const MotionInfo& motion, Component c,
                                          int bitDepth) {
    if (!header.explicitWeights)
        return std::nullopt;
    const auto entryOf = [&](int list) { return header.weights.weights[list][motion.reference[list]][c]; };
    const int shift = header.weights.log2Denominator[c] + dsp::kPredictionBits - bitDepth;
    const PredictionWeight first = entryOf(motion.uses(0) ? 0 : 1);
    const PredictionWeight last = entryOf(motion.uses(1) ? 1 : 0);
    if (!first.present && !last.present)
        return std::nullopt;
    if (motion.uses(0) && motion.uses(1))
        return dsp::Weighting{{first.weight, last.weight}, (first.offset + last.offset + 1) * (1 << shift), shift + 1};
    return dsp::Weighting{{first.weight, 0}, (2 * first.offset + 1) * (1 << (shift - 1)), shift};
}

} // namespace

InterPredictor::Source InterPredictor::locate(const Frame& reference, Component c, const Rect& block, Vector vector,
                                              int list) {
    const Axis x(c, vector.x, format_.shiftX(c));
    const Axis y(c, vector.y, format_.shiftY(c));
    const Rect needed{block.x + x.offset - x.before, block.y + y.offset - y.before, block.w + x.extra,
                      block.h + y.extra};
    const Rect plane = reference.format().scaled(reference.format().bounds(), c);
    if (plane.contains(needed))
        return {reference.plane(c).from(block.x + x.offset, block.y + y.offset), {x.taps, y.taps}};
    const View<Sample> window{windows_[list].data(), kWindowSide};
    copyWithRepeatedEdges(reference.plane(c), plane, needed, window);
    return {window.from(x.before, y.before), {x.taps, y.taps}};
}

View<const dsp::Prediction> InterPredictor::interpolate(const Source& source, Component c, Size size, int list) {
    const View<dsp::Prediction> out{predictions_[list].data(), kMaxSize};
    dsp::interpolatePrediction(c, source.samples, source.taps, out, size, depths_[c]);
    return out;
}

bool InterPredictor::predict(const SliceContext& slice, const Rect& area, const MotionInfo& motion) {
    const dsp::Kernels& kernels = dsp::kernels();
    const int firstList = motion.uses(0) ? 0 : 1;
    const auto frameOf = [&](int list) { return &slice.pictures[list][motion.reference[list]]->codedSamples(); };
    const bool both = motion.uses(0) && motion.uses(1);
    // The mean of two equal predictions is either.
    const bool single = !both || (motion.vector[0] == motion.vector[1] && frameOf(0) == frameOf(1));
    bool weighted = false;
    for (int i = 0; i < format_.componentCount(); ++i) {
        const auto c = Component(i);
        const Rect block = format_.scaled(area, c);
        const dsp::Target target{frame_.plane(c).from(block.origin()), block.size(), depths_[c]};
        const std::optional<dsp::Weighting> weighting = weightingOf(slice.header, motion, c, depths_[c]);
        const Source first = locate(*frameOf(firstList), c, block, motion.vector[firstList], 0);
        if (single && !weighting) {
            dsp::interpolateSamples(c, first.samples, first.taps, target);
            continue;
        }
        const Source second = single ? first : locate(*frameOf(1), c, block, motion.vector[1], 1);
        if (!weighting && !first.taps.any() && !second.taps.any()) {
            kernels.averageSamples(first.samples, second.samples, target);
            continue;
        }
        const View<const dsp::Prediction> a = interpolate(first, c, block.size(), 0);
        const View<const dsp::Prediction> b = single ? a : interpolate(second, c, block.size(), 1);
        if (weighting)
            kernels.weigh(a, b, *weighting, target);
        else
            kernels.average(a, b, target);
        weighted = weighted || weighting;
    }
    return weighted;
}

} // namespace codeclens::hevc
