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
        check("storeClipped", [&](const Kernels& k, Target out) { k.storeClipped(values.view(), out); });
        check("filterAdaptively",
              [&](const Kernels& k, Target out) { k.filterAdaptively[round % 2](b.view(), taps, shift, out); });
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, Avs3Kernels, testing::Range(0U, 6U));

} // namespace
} // namespace codeclens::avs3
