#include "decoder/vvc/kernels/kernels.h"
#include "decoder/vvc/tables/interpolation_tables.h"
#include "decoder/vvc/tables/intra_tables.h"
#include "decoder/vvc/tables/transform_matrices.h"

#include <gtest/gtest.h>

#include <numbers>
#include <random>

namespace codeclens::vvc {
namespace {

constexpr int kSide = 96;
constexpr int kMargin = 16;

/// A square of values with room around the block that a kernel works on.
template <typename T>
struct Surface {
    Surface() = default;
    Surface(std::mt19937& random, int least, int most) {
        for (T& value : values)
            value = T(std::uniform_int_distribution(least, most)(random));
    }

    View<T> view() { return View<T>{values.data(), kSide}.from(kMargin, kMargin); }

    std::vector<T> values = std::vector<T>(std::size_t{kSide} * kSide);
};

/// Runs every kernel on inputs that depend on the seed alone, and returns all that they wrote.
std::vector<std::vector<int>> outputsOf(const Kernels& table, unsigned seed) {
    std::mt19937 random(seed);
    const auto pick = [&](int least, int most) { return std::uniform_int_distribution(least, most)(random); };
    const int bitDepth = pick(8, 10);
    const Size size{4 << pick(0, 4), 4 << pick(0, 4)};
    const Size small{8 << pick(0, 1), 8 << pick(0, 1)};
    Surface<Sample> source(random, 0, (1 << bitDepth) - 1);
    Surface<Prediction> first(random, -9000, 9000);
    Surface<Prediction> second(random, -9000, 9000);
    Surface<std::uint8_t> mask(random, 0, 8);

    std::vector<std::vector<int>> outputs;
    const auto samples = [&](const auto& run) {
        Surface<Sample> out = source;
        run(Target{out.view(), size, bitDepth});
        outputs.emplace_back(out.values.begin(), out.values.end());
    };
    const auto predictions = [&](const auto& run) {
        Surface<Prediction> out = first;
        run(out.view());
        outputs.emplace_back(out.values.begin(), out.values.end());
    };
    const auto someTaps = [&](const auto& filters) {
        const auto one = [&] { return pick(0, 2) == 0 ? nullptr : filters[pick(1, 15)].data(); };
        return InterpolationTaps{one(), one()};
    };

    predictions(
        [&](auto out) { table.inter.interpolateLuma(source.view(), out, size, someTaps(kLumaFilters[0]), bitDepth); });
    predictions([&](auto out) {
        table.inter.interpolateChroma(source.view(), out, size, someTaps(kChromaFilters[0]), bitDepth);
    });
    samples([&](Target out) { table.inter.round(first.view(), out); });
    samples([&](Target out) { table.inter.average(first.view(), second.view(), out); });
    samples([&](Target out) {
        table.inter.weigh(first.view(), second.view(), {{pick(-9, 9), pick(-9, 9)}, 64, 7}, out);
    });
    samples([&](Target out) { table.inter.blend(first.view(), second.view(), mask.view(), out); });

    predictions([&](auto out) {
        table.refinement.interpolateForSearch(source.view(), out, {20, 20}, {pick(0, 15), pick(0, 15)}, bitDepth);
        out.at(0, 30) = Prediction(table.refinement.searchCost(out, out.from(1, 2), small) / 8);
    });
    samples([&](Target out) { table.refinement.bdof(first.view(), second.view(), {out.samples, small, bitDepth}); });
    predictions([&](auto out) { table.refinement.prof(second.view(), {{3, -31, 7, 31}, {-5, 9, 0, 12, 31}}, out); });

    predictions([&](auto out) {
        table.residual.inverseTransform(second.view(), out.data,
                                        {transformMatrix(TransformKind::Dct2, size.w), size.w, pick(1, 4), 8, 7});
    });
    samples([&](Target out) { table.residual.add(first.values.data(), out); });
    predictions([&](auto out) { table.residual.scaleChroma(out.data, size.area(), pick(256, 16384), bitDepth); });

    const Sample* line = source.view().data;
    samples([&](Target out) { table.intra.planar(line, line + 200, out); });
    samples([&](Target out) { table.intra.angular({line, pick(-32, 32), 0, &kIntraFilters[pick(0, 1)]}, out); });
    samples([&](Target out) { table.intra.combineWithBoundary(line, line + 200, out); });

    AlfLumaTaps lumaTaps;
    for (auto& transpositions : lumaTaps) {
        for (AlfTaps<12>& taps : transpositions) {
            std::generate(taps.coefficients.begin(), taps.coefficients.end(), [&] { return pick(-128, 128); });
            std::generate(taps.limits.begin(), taps.limits.end(), [&] { return 1 << pick(1, bitDepth); });
        }
    }
    const AlfBlock block{source.view(), 28};
    samples([&](Target out) { table.filters.saoBand(source.view(), pick(0, 31), {7, -3, 1, -7}, out); });
    samples([&](Target out) { table.filters.saoEdge(source.view(), {pick(-1, 1), 1}, {7, 3, -1, -7}, out); });
    samples([&](Target out) { table.filters.alfLuma(block, lumaTaps, out); });
    samples([&](Target out) {
        table.filters.alfChroma(block, {{3, -9, 20, -4, 1, 30}, {256, 32, 8, 2, 256, 32}}, out);
    });
    samples([&](Target out) {
        table.filters.alfCrossComponent(block, {1, -2, 4, -8, 16, -32, 64}, {pick(0, 1), 1},
                                        {out.samples, small, bitDepth});
    });
    return outputs;
}

TEST(Kernels, GiveTheSameResultsForEveryInstructionSet) {
    if (bestInstructionSet() == InstructionSet::Baseline)
        GTEST_SKIP() << "this processor runs only the baseline kernels";
    const Kernels baseline(InstructionSet::Baseline);
    for (unsigned seed = 0; seed < 40; ++seed) {
        const auto expected = outputsOf(baseline, seed);
        const auto actual = outputsOf(kernels(), seed);
        for (std::size_t kernel = 0; kernel < expected.size(); ++kernel)
            ASSERT_TRUE(actual[kernel] == expected[kernel]) << "seed " << seed << ", kernel " << kernel;
    }
}

TEST(Kernels, InterpolationSurvivesTheWorstOvershoot) {
    // White under each pair of taps whose product is positive, and black elsewhere.
    const auto& taps = kLumaFilters[0][8];
    Surface<Sample> source;
    for (int y = 0; y < 8; ++y)
        for (int x = 0; x < 8; ++x)
            source.view().at(x - 3, y - 3) = taps[x] * taps[y] > 0 ? 1023 : 0;
    Surface<Prediction> out;
    kernels().inter.interpolateLuma(source.view(), out.view(), {4, 4}, {taps.data(), taps.data()}, 10);
    // The positive taps sum to 88 and the negative ones to -24, and the result has 14 bits.
    EXPECT_EQ(out.view().at(0, 0) + kPredictionBias, (88 * 88 + 24 * 24) * 1023 / 256);
}

TEST(TransformMatrices, ApproximateTheirSinesAndCosines) {
    constexpr double kPi = std::numbers::pi;
    for (int size = 2; size <= 64; size *= 2) {
        const double sineScale = 128 * std::sqrt(size / (2.0 * size + 1));
        for (int i = 0; i < size * size; ++i) {
            const int k = i / size;
            const int n = i % size;
            const double cosine = k == 0 ? 64 : 64 * std::numbers::sqrt2 * std::cos(kPi * k * (2 * n + 1) / (2 * size));
            ASSERT_NEAR(transformMatrix(TransformKind::Dct2, size)[i], cosine, 1.5) << size << " " << i;
            if (size < 4 || size > 32)
                continue;
            ASSERT_NEAR(transformMatrix(TransformKind::Dst7, size)[i],
                        sineScale * std::sin(kPi * (2 * k + 1) * (n + 1) / (2 * size + 1)), 1.5);
            ASSERT_NEAR(transformMatrix(TransformKind::Dct8, size)[i],
                        sineScale * std::cos(kPi * (2 * k + 1) * (2 * n + 1) / (4 * size + 2)), 1.5);
        }
    }
}

} // namespace
} // namespace codeclens::vvc
