template <typename D>
HWY_INLINE hn::Vec<D> gradientOf(D d, const Prediction* at, std::ptrdiff_t step) {
    return hn::ShiftRight<6>(load(d, at + step)) - hn::ShiftRight<6>(load(d, at - step));
}

/// BDOF in two passes. The first leaves, for each row of 4x4s, the sums over the six rows of their windows.
class OpticalFlow {
public:
    OpticalFlow(View<const Prediction> first, View<const Prediction> second, Target target)
        : first_(first), second_(second), target_(target) {}

    HWY_INLINE void apply() {
        const int width = target_.size.w;
        forEachStrip<8>(width, [&](auto d, int x) HWY_ATTR { measure(d, x); });
        for (int group = 0; group < target_.size.h / 4; ++group) {
            for (auto& columns : sums_[group]) {
                columns[kLeft - 1] = columns[kLeft];
                columns[kLeft + width] = columns[kLeft + width - 1];
            }
        }
        forEachStrip<8>(width, [&](auto d, int x) HWY_ATTR {
            for (int top = 0; top < target_.size.h; top += 4)
                correct(d, x, top, solve(d, x, top / 4));
        });
    }

private:
    enum Moment : std::uint8_t { XX, YY, XY, XT, YT, MomentCount };
    static constexpr int kLeft = 16;

    template <typename D>
    HWY_INLINE std::array<hn::Vec<D>, MomentCount> momentsOf(D d, int x, int y) {
        const Prediction* a = first_.row(y) + x;
        const Prediction* b = second_.row(y) + x;
        const std::array alongX{gradientOf(d, a, 1), gradientOf(d, b, 1)};
        const std::array alongY{gradientOf(d, a, first_.stride), gradientOf(d, b, second_.stride)};
        store(alongX[0] - alongX[1], &differences_[0][y][x]);
        store(alongY[0] - alongY[1], &differences_[1][y][x]);
        const auto meanX = hn::ShiftRight<1>(alongX[0] + alongX[1]);
        const auto meanY = hn::ShiftRight<1>(alongY[0] + alongY[1]);
        const auto change = hn::ShiftRight<4>(load(d, b)) - hn::ShiftRight<4>(load(d, a));
        const auto signX = clamped(meanX, splat(d, -1), splat(d, 1));
        const auto signY = clamped(meanY, splat(d, -1), splat(d, 1));
        return {hn::Abs(meanX), hn::Abs(meanY), meanX * signY, change * signX, change * signY};
    }

    template <typename D>
    HWY_INLINE void measure(D d, int x) {
        // The rows on both sides of a group's border count for both groups, and the outermost ones twice.
        auto row = momentsOf(d, x, 0);
        auto border = row;
        for (int m = 0; m < MomentCount; ++m)
            border[m] += row[m];
        for (int top = 0; top < target_.size.h; top += 4) {
            auto sums = border;
            for (int y = top + 1; y < top + 3; ++y) {
                row = momentsOf(d, x, y);
                for (int m = 0; m < MomentCount; ++m)
                    sums[m] += row[m];
            }
            border = momentsOf(d, x, top + 3);
            row = top + 4 < target_.size.h ? momentsOf(d, x, top + 4) : border;
            for (int m = 0; m < MomentCount; ++m) {
                border[m] += row[m];
                store(sums[m] + border[m], &sums_[top / 4][m][kLeft + x]);
            }
        }
    }

    /// Each 4x4's flow, as a pair in the first of its two wide lanes.
    template <typename D>
    HWY_INLINE hn::Vec<D> solve(D d, int x, int group) const {
        const WideLanes<D> wide;
        const auto sum = [&](Moment m) HWY_ATTR {
            const std::int16_t* columns = &sums_[group][m][kLeft + x];
            const auto early = dotPairs(load(d, columns - 1), splat(d, 1));
            return early + hn::Shuffle2301(early + dotPairs(load(d, columns + 1), splat(d, 1)));
        };
        const auto divide = [&](auto numerator, auto denominator) HWY_ATTR {
            const auto quotient = numerator >> floorLog2Lanes(hn::Max(denominator, splat(wide, 1)));
            return hn::IfThenElseZero(denominator > hn::Zero(wide),
                                      clamped(quotient, splat(wide, -15), splat(wide, 15)));
        };
        const auto flowX = divide(hn::ShiftLeft<2>(sum(XT)), sum(XX));
        return alternated(d, flowX, divide(hn::ShiftLeft<2>(sum(YT)) - hn::ShiftRight<1>(flowX * sum(XY)), sum(YY)));
    }

    template <typename D>
    HWY_INLINE void correct(D d, int x, int top, hn::Vec<D> flows) const {
        const int shift = kPredictionBits + 1 - target_.bitDepth;
        const auto spread = spreadOverFours(flows);
        for (int y = top; y < top + 4; ++y) {
            ZippedSum sum(d, 2 * kPredictionBias + (1 << (shift - 1)));
            sum.add(zip(load(d, first_.row(y) + x), load(d, second_.row(y) + x)), splat(d, 1));
            sum.add(zip(load(d, &differences_[0][y][x]), load(d, &differences_[1][y][x])), spread);
            store(clipped(sum.shifted(shift), target_.bitDepth), target_.samples.row(y) + x);
        }
    }

    const View<const Prediction> first_;
    const View<const Prediction> second_;
    const Target target_;
    alignas(32) Table<std::int16_t, 2, 16, 16> differences_;
    alignas(32) Table<std::int16_t, 4, MomentCount, 48> sums_;
};

HWY_FLATTEN void bdof(View<const Prediction> first, View<const Prediction> second, Target target) {
    OpticalFlow(first, second, target).apply();
}

void prof(View<const Prediction> source, const ProfOffsets& offsets, View<Prediction> out) {
    const Lanes<4> d;
    constexpr int kLimit = 1 << (kPredictionBits - 1);
    for (std::size_t y = 0; y < 4; ++y) {
        const Prediction* row = source.row(int(y));
        ZippedSum sum(d, 0);
        sum.add(zip(gradientOf(d, row, 1), gradientOf(d, row, source.stride)),
                zip(load(d, &offsets.x[4 * y]), load(d, &offsets.y[4 * y])));
        store(load(d, row) + clamped(sum.shifted(0), splat(d, -kLimit), splat(d, kLimit - 1)), out.row(int(y)));
    }
}
