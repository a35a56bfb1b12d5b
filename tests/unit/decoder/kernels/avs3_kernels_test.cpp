#include "decoder/avs3/kernels/kernels.h"
#include "tests/unit/decoder/kernels/kernel_test.h"

namespace codeclens::avs3 {
namespace {

class Avs3Kernels : public dsp::KernelTest {};

TEST_P(Avs3Kernels, EqualTheirScalarTwins) {
    for (int round = 0; round < 10; ++round) {
        const int depth = pick(8, 10);
        const Size size{4 * pick(1, 16), 4 * pick(1, 8)};
        const Size small{8 << pick(0, 1), 8 << pick(0, 1)};
        const int slope = 1 << pick(0, 7);
        auto a = samples(depth);
        auto b = samples(depth);
        auto gradients = noise<Signed>(-slope, slope);
        auto values = noise<Signed>(-300, 1300);
        auto mask = noise<std::uint8_t>(0, 8);
        std::array<std::int16_t, 15> taps{};
        std::generate(taps.begin(), taps.end(), [&] { return pick(-40, 63); });
        const int shift = pick(5, 8);
        const auto check = [&](const char* name, const auto& run) {
            expectTwins(name, makeKernels, a, [&](const Kernels& k, View<Sample> out) {
                run(k, Target{out, size, depth});
            });
        };

        check("lean", [&](const Kernels& k, Target out) { k.lean(a.view(), b.view(), out); });
        check("blend", [&](const Kernels& k, Target out) { k.blend(a.view(), b.view(), mask.values.data(), out); });
        check("sumOfDifferences", [&](const Kernels& k, Target out) {
            out.samples.at(0, 0) = Sample(k.sumOfDifferences(a.view(), b.view(), small));
        });
        const View<Signed> g = gradients.view();
        check("averageAlongFlow", [&](const Kernels& k, Target out) {
            k.averageAlongFlow({a.view(), g, g.from(1, 33)}, {b.view(), g.from(3, 5), g.from(7, 41)}, out);
        });
        const EsaoSet shapes{pick(1, 16), round % 2 == 0};
        auto flat = noise<Sample>((1 << depth) - 3, (1 << depth) - 1);
        check("classifyShapes", [&](const Kernels& k, Target out) {
            k.classifyShapes((round < 5 ? flat : b).view(), shapes, {out.samples, {size.w - round % 3, size.h}, depth});
        });
        check("storeClipped", [&](const Kernels& k, Target out) { k.storeClipped(values.view(), out); });
        check("filterAdaptively",
              [&](const Kernels& k, Target out) { k.filterAdaptively[round % 2](b.view(), taps, shift, out); });
    }
}

TEST_P(Avs3Kernels, PredictSubblocksAsTheirScalarTwins) {
    for (int round = 0; round < 10; ++round) {
        const int depth = 8 + 2 * (round % 2);
        const Size size{8 * pick(1, 6), 8 * pick(1, 4)};
        auto source = samples(depth);
        // Every other component is in whole samples.
        const auto component = [&] { return pick(0, 1) == 0 ? pick(-130, 130) : 32 * pick(-4, 4); };
        std::vector<Point> vectors(std::size_t{12} * 8);
        std::generate(vectors.begin(), vectors.end(), [&] { return Point{component(), component()}; });
        for (const auto kernel : {&Kernels::predictLuma4x4s, &Kernels::predictLuma8x8s, &Kernels::predictChroma4x4s})
            expectTwins("predictSubblocks", makeKernels, source, [&](const Kernels& k, View<Sample> out) {
                (k.*kernel)(source.view(), {3, 5}, {vectors.data(), 12}, {out, size, depth});
            });
    }
}

TEST_P(Avs3Kernels, DeblockAsTheirScalarTwins) {
    for (int round = 0; round < 40; ++round) {
        const int depth = 8 + 2 * (round % 2);
        // Noise about as large as the limits brings out every strength, and the ends of the range any overflow.
        const int spread = 1 << pick(0, 5);
        const int least = std::array{0, 100, (1 << depth) - 1 - spread}[pick(0, 2)];
        const auto before = noise<Sample>(least, least + spread);
        const EdgeLimits limits{std::int16_t(pick(0, spread)), std::int16_t(pick(0, 2 * spread)), pick(0, 1) == 1};
        const auto offsets = [&] {
            return pick(0, 1) == 0 ? std::nullopt : std::optional(std::array{pick(1, 4), pick(1, 4)});
        };
        const EdgeRefinement refinement{offsets(), offsets(), pick(1, 2)};
        const int length = 4 * pick(12, 16);
        for (const int vertical : {0, 1}) {
            expectTwins("deblockLuma", makeKernels, before, [&](const Kernels& k, View<Sample> out) {
                k.deblockLuma[vertical](out, length, limits, refinement, depth);
            });
            expectTwins("deblockChroma", makeKernels, before, [&](const Kernels& k, View<Sample> out) {
                k.deblockChroma[vertical](out, length / 2, limits);
            });
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, Avs3Kernels, testing::Range(0U, 6U));

} // namespace
} // namespace codeclens::avs3
