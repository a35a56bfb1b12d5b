#include "decoder/core/kernels/interpolation.h"
#include "decoder/core/kernels/transform_matrices.h"
#include "decoder/core/reference_window.h"
#include "tests/unit/decoder/kernels/kernel_test.h"

#include <numbers>

namespace codeclens::dsp {
namespace {

constexpr int kRounds = 12;
constexpr std::array<std::int16_t, 8> kHalfSample{-1, 4, -11, 40, 40, -11, 4, -1};
constexpr std::array<std::int16_t, 8> kQuarterSample{-1, 4, -10, 58, 17, -5, 1, 0};
constexpr std::array<std::int16_t, 4> kEighths{-6, 46, 28, -4};

class SharedKernels : public KernelTest {};

TEST_P(SharedKernels, InterPredictionEqualsItsScalarTwin) {
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 12);
        const Size size{2 * pick(1, 32), pick(1, 24)};
        auto a = samples(depth);
        auto b = samples(depth);
        auto first = noise<Prediction>(-25000, 25000);
        auto second = noise<Prediction>(-25000, 25000);
        const auto onSamples = [&](const char* name, const auto& run) {
            expectTwins(name, makeKernels, a, [&](const Kernels& k, View<Sample> out) {
                run(k, Target{out, size, depth});
            });
        };
        const int directions = pick(1, 3);
        const auto filtering = [&](const std::int16_t* across, const std::int16_t* down) {
            const Scaling last = round % 2 == 0 ? Scaling{32, 6, 0, 200} : Scaling{-8192, 6};
            return Interpolation{{directions & 1 ? across : nullptr, directions & 2 ? down : nullptr},
                                 {-(8192 << (depth - 8)), depth - 8},
                                 last};
        };
        expectTwins("interpolate8", makeKernels, first, [&](const Kernels& k, auto out) {
            k.interpolate8(b.view(), filtering(kQuarterSample.data(), kHalfSample.data()), out, size);
        });
        expectTwins("interpolate4", makeKernels, first, [&](const Kernels& k, auto out) {
            k.interpolate4(b.view(), filtering(kEighths.data(), kEighths.data()), out, size);
        });
        expectTwins("lift", makeKernels, first,
                    [&](const Kernels& k, auto out) { k.lift(b.view(), out, size, depth); });
        onSamples("copy", [&](const Kernels& k, Target out) {
            k.copy(b.view(), {out.samples, {size.w - round % 2, size.h}});
        });
        onSamples("round", [&](const Kernels& k, Target out) { k.round(first.view(), out); });
        onSamples("average", [&](const Kernels& k, Target out) { k.average(first.view(), second.view(), out); });
        onSamples("averageSamples", [&](const Kernels& k, Target out) { k.averageSamples(a.view(), b.view(), out); });
        const Weighting weighting{{pick(-128, 255), pick(-128, 255)}, pick(-900000, 900000), pick(2, 14)};
        onSamples("weigh", [&](const Kernels& k, Target out) { k.weigh(first.view(), second.view(), weighting, out); });
    }
}

TEST_P(SharedKernels, IntraPredictionEqualsItsScalarTwin) {
    Table<std::int16_t, 32, 4> filters{};
    for (auto& taps : filters)
        taps = {std::int16_t(pick(-6, 0)), std::int16_t(pick(0, 64)), std::int16_t(pick(0, 64)),
                std::int16_t(pick(-6, 0))};
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 12);
        const Size size{1 << pick(0, 6), 1 << pick(0, 6)};
        auto in = samples(depth);
        const AngularPrediction angular{in.view().row(9), pick(-32, 64), pick(0, 90),
                                        round % 2 == 0 ? &filters : nullptr};
        expectTwins("planar", makeKernels, in, [&](const Kernels& k, auto out) {
            k.planar(in.view().row(0), in.view().row(1), {out, size, depth});
        });
        expectTwins("angular", makeKernels, in, [&](const Kernels& k, auto out) {
            k.angular(angular, {out, size, depth});
        });
        expectTwins("transpose", makeKernels, in, [&](const Kernels& k, auto out) {
            k.transpose(in.view(), {out, size, depth});
        });
    }
}

TEST_P(SharedKernels, ResidualsEqualTheirScalarTwins) {
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 12);
        const Size size{2 << pick(0, 5), 2 << pick(0, 5)};
        const int largest = round % 2 == 0 ? INT16_MAX : 300;
        auto in = noise<Residual>(-largest, largest);
        const auto matrix = [&](int side) {
            return transformMatrix(TransformKind(side < 4 || side > 32 ? 0 : pick(0, 2)), side);
        };
        const InverseTransform transform{
            matrix(size.w), matrix(size.h), size, {2 * pick(1, size.w / 2), 2 * pick(1, size.h / 2)}, 7,
            20 - depth,     pick(9, 16)};
        expectTwins("inverseTransform", makeKernels, in,
                    [&](const Kernels& k, auto out) { k.inverseTransform(in.view(), transform, out); });
        expectTwins("addResidual", makeKernels, samples(depth), [&](const Kernels& k, auto out) {
            k.addResidual(in.view(), {out, {size.w / 2, size.h}, depth});
        });
    }
}

TEST_P(SharedKernels, LoopFiltersEqualTheirScalarTwins) {
    for (int round = 0; round < kRounds; ++round) {
        const int depth = pick(8, 12);
        const int highest = (1 << depth) - 1;
        // Calm enough for every branch, and at times against the top of the range.
        const int roughness = 1 << pick(0, depth - 1);
        const int base = round % 3 == 0 ? highest - roughness : pick(0, highest - roughness);
        auto in = noise<Sample>(base, base + roughness);
        std::vector<EdgeSegment> edges(64);
        for (EdgeSegment& edge : edges)
            edge = {nullptr,
                    in.view().stride,
                    pick(0, 88) << (depth - 8),
                    pick(0, 24) << (depth - 8),
                    depth,
                    pick(1, 4),
                    {3, 2, 1},
                    pick(0, 5) == 0,
                    pick(0, 5) == 0};
        expectTwins("deblockLuma", makeKernels, in, [&](const Kernels& k, View<Sample> out) {
            for (int i = 0; i < 64; ++i) {
                edges[i].q0 = &out.at(i % 8 * 8, i / 8 * 8);
                k.deblockLuma[i % 2](edges[i]);
            }
        });

        const Size size{pick(1, 64), pick(1, 20)};
        const auto offset = [&] { return std::int16_t(pick(-124, 124)); };
        const FourOffsets offsets{offset(), offset(), offset(), offset()};
        const auto band = [&](int i) { return std::int16_t(((base >> (depth - 5)) + i) % 32); };
        const Point step{pick(-1, 1), 1};
        expectTwins("saoBand", makeKernels, in, [&](const Kernels& k, auto out) {
            k.saoBand(in.view(), {band(0), band(1), band(2), band(3)}, offsets, {out, size, depth});
        });
        expectTwins("saoEdge", makeKernels, in, [&](const Kernels& k, auto out) {
            k.saoEdge(in.view(), step, offsets, {out, size, depth});
        });
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, SharedKernels, testing::Range(0U, 6U));

TEST(Interpolation, SurvivesTheWorstOvershoot) {
    // White under each pair of taps whose product is positive, and black elsewhere.
    Surface<Sample> source;
    for (int y = 0; y < 8; ++y)
        for (int x = 0; x < 8; ++x)
            source.view().at(x - 3, y - 3) = kHalfSample[x] * kHalfSample[y] > 0 ? 1023 : 0;
    Surface<Prediction> out;
    interpolatePrediction(Luma, source.view(), {kHalfSample.data(), kHalfSample.data()}, out.view(), {4, 4}, 10);
    // The positive taps sum to 88 and the negative ones to -24, and the result has 14 bits.
    EXPECT_EQ(out.view().at(0, 0) + kPredictionBias, (88 * 88 + 24 * 24) * 1023 / 256);
}

TEST_P(SharedKernels, AWindowRepeatsTheNearestSampleInsideItsLimit) {
    auto plane = samples(10);
    for (int round = 0; round < 200; ++round) {
        const Rect limit{pick(0, 20), pick(0, 20), pick(1, 30), pick(1, 30)};
        const Rect area{pick(-40, 60), pick(-40, 60), pick(1, 40), pick(1, 40)};
        Surface<Sample> out;
        copyWithRepeatedEdges(plane.view(), limit, area, out.view());
        for (int i = 0; i < area.area(); ++i) {
            const Point at{i % area.w, i / area.w};
            ASSERT_EQ(out.view().at(at.x, at.y),
                      plane.view().at(std::clamp(area.x + at.x, limit.x, limit.right() - 1),
                                      std::clamp(area.y + at.y, limit.y, limit.bottom() - 1)));
        }
    }
}

TEST(TransformMatrices, ApproximateTheirSinesAndCosines) {
    constexpr double kPi = std::numbers::pi;
    for (int size = 2; size <= 64; size *= 2) {
        const double sineScale = 128 * std::sqrt(size / (2.0 * size + 1));
        for (int i = 0; i < size * size; ++i) {
            const int k = i / size;
            const int n = i % size;
            const double cosine = k == 0 ? 64 : 64 * std::numbers::sqrt2 * std::cos(kPi * k * (2 * n + 1) / (2 * size));
            ASSERT_NEAR(transformMatrix(TransformKind::Dct2, size)[matrixIndex(size, k, n)], cosine, 1.5)
                << size << " " << i;
            if (size < 4 || size > 32)
                continue;
            ASSERT_NEAR(transformMatrix(TransformKind::Dst7, size)[matrixIndex(size, k, n)],
                        sineScale * std::sin(kPi * (2 * k + 1) * (n + 1) / (2 * size + 1)), 1.5);
            ASSERT_NEAR(transformMatrix(TransformKind::Dct8, size)[matrixIndex(size, k, n)],
                        sineScale * std::cos(kPi * (2 * k + 1) * (2 * n + 1) / (4 * size + 2)), 1.5);
        }
    }
}

} // namespace
} // namespace codeclens::dsp
