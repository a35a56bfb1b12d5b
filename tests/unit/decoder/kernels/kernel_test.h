#pragma once

#include "decoder/core/kernels/kernels.h"

#include <gtest/gtest.h>

#include <random>

namespace codeclens::dsp {

/// A square of values with room around the block that a kernel works on.
template <typename T>
struct Surface {
    static constexpr int kSide = 96;
    static constexpr int kMargin = 16;

    View<T> view() { return View<T>{values.data(), kSide}.from(kMargin, kMargin); }

    std::vector<T> values = std::vector<T>(std::size_t{kSide} * kSide);
};

/// Seeded inputs, and the comparison of each instruction set's kernels with their scalar twins.
class KernelTest : public testing::TestWithParam<unsigned> {
protected:
    int pick(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

    template <typename T>
    Surface<T> noise(int least, int most) {
        Surface<T> surface;
        for (T& value : surface.values)
            value = T(pick(least, most));
        return surface;
    }
    Surface<Sample> samples(int bitDepth) { return noise<Sample>(0, (1 << bitDepth) - 1); }

    /// `run(table, view)` writes into a copy of `before`, all of which is compared.
    template <typename MakeTable, typename T, typename Run>
    static void expectTwins(const char* name, MakeTable makeTable, const Surface<T>& before, const Run& run) {
        Surface<T> expected = before;
        run(makeTable(InstructionSet::Scalar), expected.view());
        for (const InstructionSet set : supportedInstructionSets()) {
            Surface<T> actual = before;
            run(makeTable(set), actual.view());
            EXPECT_TRUE(actual.values == expected.values) << name << " with " << nameOf(set);
        }
    }

private:
    std::mt19937 random_{GetParam()};
};

} // namespace codeclens::dsp
