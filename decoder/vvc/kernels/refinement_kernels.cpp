#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

void interpolateForSearch(View<const Sample> source, View<std::int16_t> out, Size size, Point phase, int bitDepth) {
    constexpr int kColumns = 24;
    const int width = size.w <= 16 ? 16 : kColumns;
    std::array<std::int16_t, std::size_t{kColumns} * 21> buffer;
    const View<std::int16_t> rows{buffer.data(), kColumns};
    // Samples are first brought to 10 bits, so that both passes fit 16 bits and round alike.
    const int scale = 1 << (10 - bitDepth);
    const auto mix = [](int a, int b, std::int16_t weightA, std::int16_t weightB) {
        return std::int16_t(a * weightA + b * weightB + 8) >> 4;
    };
    generateBlock(rows, {width, size.h + 1}, [=](std::ptrdiff_t x, int y) {
        return mix(source.row(y)[x], source.row(y)[x + 1], std::int16_t((16 - phase.x) * scale),
                   std::int16_t(phase.x * scale));
    });
    generateBlock(out, {width, size.h}, [=](std::ptrdiff_t x, int y) {
        return mix(rows.row(y)[x], rows.row(y + 1)[x], std::int16_t(16 - phase.y), std::int16_t(phase.y));
    });
}

template <int kWidth>
int searchCostOfWidth(View<const std::int16_t> first, View<const std::int16_t> second, int height) {
    std::array<std::int16_t, kWidth> columns{};
    for (int y = 0; y < height; y += 2) {
#pragma GCC unroll 1
        for (int x = 0; x < kWidth; ++x) {
            const std::int16_t a = first.row(y)[x];
            const std::int16_t b = second.row(y)[x];
            columns[x] = std::int16_t(columns[x] + std::max(a, b) - std::min(a, b));
        }
    }
    int sum = 0;
#pragma GCC unroll 1
    for (int x = 0; x < kWidth; ++x)
        sum += columns[x];
    return sum;
}

int searchCost(View<const std::int16_t> first, View<const std::int16_t> second, Size size) {
    return size.w == 8 ? searchCostOfWidth<8>(first, second, size.h) : searchCostOfWidth<16>(first, second, size.h);
}

std::int16_t gradient(const Prediction* at, std::ptrdiff_t step) {
    return std::int16_t((at[step] >> 6) - (at[-step] >> 6));
}

/// `value` times the sign of `reference`.
std::int16_t withSignOf(std::int16_t value, std::int16_t reference) {
    const std::int16_t signedValue = reference < 0 ? std::int16_t(-value) : value;
    return reference == 0 ? std::int16_t{0} : signedValue;
}

/// 8.5.6.5
template <int kWidth>
class OpticalFlow {
public:
    OpticalFlow(View<const Prediction> first, View<const Prediction> second, Target target)
        : first_(first), second_(second), target_(target) {}

    void apply() {
        for (int y = 0; y < target_.size.h; ++y)
            measureRow(y);
        for (int y = 0; y < target_.size.h; y += 4) {
            solveFlow(y);
            correctRows(y);
        }
    }

private:
    using Row = std::array<std::int16_t, kWidth>;
    enum Moment : std::uint8_t { XX, YY, XY, XT, YT, MomentCount };

    void measureRow(int y) {
        const Prediction* a = first_.row(y);
        const Prediction* b = second_.row(y);
        const std::ptrdiff_t strideA = first_.stride;
        const std::ptrdiff_t strideB = second_.stride;
#pragma GCC ivdep
#pragma GCC unroll 1
        for (int x = 0; x < kWidth; ++x) {
            const std::array gx{gradient(a + x, 1), gradient(b + x, 1)};
            const std::array gy{gradient(a + x, strideA), gradient(b + x, strideB)};
            const auto meanX = std::int16_t(std::int16_t(gx[0] + gx[1]) >> 1);
            const auto meanY = std::int16_t(std::int16_t(gy[0] + gy[1]) >> 1);
            const auto change = std::int16_t((b[x] >> 4) - (a[x] >> 4));
            differenceX_[y][x] = std::int16_t(gx[0] - gx[1]);
            differenceY_[y][x] = std::int16_t(gy[0] - gy[1]);
            moments_[XX][y][x] = withSignOf(meanX, meanX);
            moments_[YY][y][x] = withSignOf(meanY, meanY);
            moments_[XY][y][x] = withSignOf(meanX, meanY);
            moments_[XT][y][x] = withSignOf(change, meanX);
            moments_[YT][y][x] = withSignOf(change, meanY);
        }
    }

    /// Each 4x4 sums over a 6x6 window, in which the block's outermost samples repeat.
    void solveFlow(int top) {
        const int above = std::max(top - 1, 0);
        const int below = std::min(top + 4, target_.size.h - 1);
        std::array<Row, MomentCount> columns;
        for (int m = 0; m < MomentCount; ++m) {
            const auto& rows = moments_[m];
#pragma GCC unroll 1
            for (int x = 0; x < kWidth; ++x)
                columns[m][x] = std::int16_t(rows[above][x] + rows[top][x] + rows[top + 1][x] + rows[top + 2][x] +
                                             rows[top + 3][x] + rows[below][x]);
        }
        for (int x = 0; x < kWidth; x += 4) {
            const auto sum = [&](Moment m) {
                const Row& row = columns[m];
                return row[std::max(x - 1, 0)] + row[x] + row[x + 1] + row[x + 2] + row[x + 3] +
                       row[std::min(x + 4, kWidth - 1)];
            };
            const auto divide = [](int numerator, int denominator) {
                return std::int16_t(denominator > 0 ? clip(numerator >> floorLog2(denominator), -15, 15) : 0);
            };
            const std::int16_t vx = divide(4 * sum(XT), sum(XX));
            std::fill_n(&flowX_[x], 4, vx);
            std::fill_n(&flowY_[x], 4, divide(4 * sum(YT) - ((vx * sum(XY)) >> 1), sum(YY)));
        }
    }

    void correctRows(int top) {
        const int shift = kPredictionBits + 1 - target_.bitDepth;
        generateStrip<kWidth>(target_.samples.from(0, top), 0, kWidth, 4, [&](std::ptrdiff_t x, int row) {
            const int y = top + row;
            const int correction = flowX_[x] * differenceX_[y][x] + flowY_[x] * differenceY_[y][x];
            return clipSample(
                roundShift(first_.row(y)[x] + second_.row(y)[x] + 2 * kPredictionBias + correction, shift),
                target_.bitDepth);
        });
    }

    View<const Prediction> first_;
    View<const Prediction> second_;
    Target target_;
    Table<Row, MomentCount, 16> moments_;
    std::array<Row, 16> differenceX_;
    std::array<Row, 16> differenceY_;
    Row flowX_;
    Row flowY_;
};

void bdof(View<const Prediction> first, View<const Prediction> second, Target target) {
    if (target.size.w == 8)
        OpticalFlow<8>(first, second, target).apply();
    else
        OpticalFlow<16>(first, second, target).apply();
}

void prof(View<const Prediction> source, const ProfOffsets& offsets, View<Prediction> out) {
    generateStrip<4>(out, 0, 4, 4, [&](std::ptrdiff_t x, int y) {
        const Prediction* at = source.row(y) + x;
        const std::ptrdiff_t i = std::ptrdiff_t{4} * y + x;
        return *at + clipToSignedBits(gradient(at, 1) * offsets.x[i] + gradient(at, source.stride) * offsets.y[i],
                                      kPredictionBits);
    });
}

} // namespace

RefinementKernels makeRefinementKernels(InstructionSet set) {
    RefinementKernels table{};
    bindKernel<interpolateForSearch>(table.interpolateForSearch, set);
    bindKernel<searchCost>(table.searchCost, set);
    bindKernel<bdof>(table.bdof, set);
    bindKernel<prof>(table.prof, set);
    return table;
}

} // namespace codeclens::vvc
