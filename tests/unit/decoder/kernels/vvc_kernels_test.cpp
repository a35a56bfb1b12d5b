#include "decoder/vvc/kernels/kernels.h"
#include "tests/unit/decoder/kernels/kernel_test.h"

namespace codeclens::vvc {
namespace {

constexpr int kRounds = 10;

class VvcKernels : public dsp::KernelTest {};

TEST_P(VvcKernels, PredictionEqualsItsScalarTwin) {
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 10);
        const Size size{4 << pick(0, 4), 4 << pick(0, 4)};
        const Size small{8 << pick(0, 1), 8 << pick(0, 1)};
        const int spread = 40 << pick(0, 8);
        auto in = samples(depth);
        auto first = noise<Prediction>(-spread, spread);
        auto second = noise<Prediction>(-spread, spread);
        auto mask = noise<std::uint8_t>(0, 8);
        auto searched = noise<std::int16_t>(0, 1023);
        const Point phase{pick(0, 15), pick(0, 15)};
        ProfOffsets offsets{};
        for (int i = 0; i < 32; ++i)
            (i < 16 ? offsets.x : offsets.y)[i % 16] = std::int16_t(pick(-31, 31));

        expectTwins("blend", makeKernels, in, [&](const Kernels& k, auto out) {
            k.blend(first.view(), second.view(), mask.view(), {out, size, depth});
        });
        expectTwins("interpolateForSearch", makeKernels, first, [&](const Kernels& k, auto out) {
            k.interpolateForSearch(in.view(), out, {small.w + 4, small.h + 4}, phase, depth);
        });
        expectTwins("searchCosts", makeKernels, dsp::Surface<int>(), [&](const Kernels& k, View<int> out) {
            DmvrCosts costs;
            k.searchCosts(searched.view(), searched.view().from(30, 1), small, costs);
            for (int y = 0; y < int(costs.size()); ++y)
                std::copy(costs[y].begin(), costs[y].end(), out.row(y));
            out.at(9, 9) = k.searchCost(searched.view(), searched.view().from(3, 30), small);
        });
        expectTwins("bdof", makeKernels, in, [&](const Kernels& k, auto out) {
            k.bdof(first.view(), second.view(), {out, small, depth});
        });
        expectTwins("prof", makeKernels, first,
                    [&](const Kernels& k, auto out) { k.prof(second.view(), offsets, out); });
        expectTwins("combineWithBoundary", makeKernels, in, [&](const Kernels& k, auto out) {
            k.combineWithBoundary(in.view().row(0), in.view().row(2), {out, size, depth});
        });
    }
}

TEST_P(VvcKernels, LongDeblockingEqualsItsScalarTwin) {
    int filtered = 0;
    for (int round = 0; round < 4 * kRounds; ++round) {
        const int depth = pick(8, 10);
        const int base = pick(0, (1 << depth) - 40);
        auto in = noise<Sample>(base, base + pick(1, 3));
        const bool vertical = round % 2 == 0;
        for (int i = 0; i < 64; ++i)
            in.view().at(i % 8, i / 8) += 20;
        dsp::EdgeSegment edge{.stride = in.view().stride,
                              .beta = pick(60, 88) << (depth - 8),
                              .tc = pick(6, 99),
                              .bitDepth = depth,
                              .keepP = pick(0, 5) == 0,
                              .keepQ = pick(0, 5) == 0};
        const int longer = 5 + 2 * pick(0, 1);
        const int other = 3 + 2 * pick(0, 2);
        expectTwins("deblockLong", makeKernels, in, [&](const Kernels& k, View<Sample> out) {
            edge.q0 = out.data;
            out.at(40, 40) = Sample(round % 4 < 2 ? k.deblockLong[int(vertical)](edge, longer, other)
                                                  : k.deblockLong[int(vertical)](edge, other, longer));
            filtered += out.at(40, 40);
        });
    }
    EXPECT_GT(filtered, 0);
}

TEST_P(VvcKernels, AdaptiveLoopFiltersEqualTheirScalarTwins) {
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 10);
        const Size size{8 * pick(1, 8), 4 * pick(1, 8)};
        auto in = noise<Sample>(0, (1 << pick(2, depth)) - 1);
        // Stripes give the gradients a direction.
        const Point slant{pick(0, 1), pick(-1, 1)};
        for (int i = 0; round % 3 != 0 && i < 70 * 70; ++i)
            in.view().at(i % 70, i / 70) =
                Sample(in.view().at(i % 70, i / 70) / 2 + ((i % 70 * slant.x + i / 70 * slant.y) & 2) * (i % 61));
        const auto fill = [&](auto& taps, bool clips) {
            std::generate(taps.coefficients.begin(), taps.coefficients.end(), [&] { return pick(-128, 128); });
            std::generate(taps.limits.begin(), taps.limits.end(), [&] { return 1 << pick(clips ? 1 : depth, depth); });
        };
        AlfLumaTaps luma{.clips = round % 2 == 0};
        for (AlfTaps<12>& taps : luma.filters)
            fill(taps, luma.clips);
        AlfTaps<6> chroma{};
        fill(chroma, true);
        const AlfBlock block{in.view(), 4 * pick(1, 9)};
        const Size subsampling{pick(0, 1), pick(0, 1)};
        expectTwins("alfLuma", makeKernels, in, [&](const Kernels& k, auto out) {
            k.alfLuma(block, luma, {out, size, depth});
        });
        expectTwins("alfChroma", makeKernels, in, [&](const Kernels& k, auto out) {
            k.alfChroma(block, chroma, {out, {size.w / 2, size.h}, depth});
        });
        expectTwins("alfCrossComponent", makeKernels, in, [&](const Kernels& k, auto out) {
            k.alfCrossComponent(block, {1, -2, 4, -8, 16, -32, 64}, subsampling,
                                {out, {size.w >> subsampling.w, size.h}, depth});
        });
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, VvcKernels, testing::Range(0U, 6U));

} // namespace
} // namespace codeclens::vvc
