/// One line of an inverse transform: the sum of the matrix's rows, each times its coefficient.
template <int kSize>
class TransformLine {
public:
    using Pairs = Lanes<std::min(2 * kSize, 16)>;
    using Sums = WideLanes<Pairs>;
    static constexpr int kStep = kLaneCount<Sums>;
    static constexpr int kVectors = kSize / kStep;

    /// `pairAt(k)` gives the coefficients of the frequencies k and k + 1.
    template <typename PairAt>
    HWY_INLINE TransformLine(const std::int16_t* matrix, int frequencies, int shift, const PairAt& pairAt) {
        for (auto& sum : sums)
            sum = splat(Sums(), 1 << (shift - 1));
        for (int k = 0; k < frequencies; k += 2) {
            const auto pair = pairAt(k);
            for (int i = 0; i < kVectors; ++i)
                sums[i] += dotPairs(load(Pairs(), matrix + matrixIndex(kSize, k, i * kStep)), pair);
        }
        for (auto& sum : sums)
            sum = hn::ShiftRightSame(sum, shift);
    }

    std::array<hn::Vec<Sums>, kVectors> sums;
};

/// Leaves its results as a matrix would lie, with the columns for frequencies.
template <int kHeight>
HWY_FLATTEN void transformColumns(View<const Residual> in, const InverseTransform& transform, Residual* out) {
    using Line = TransformLine<kHeight>;
    const typename Line::Pairs d;
    const auto column = [&](int x) HWY_ATTR {
        return Line(transform.vertical, transform.coded.h, transform.firstShift,
                    [&](int k) HWY_ATTR { return splatPair(d, in.at(x, k), in.at(x, k + 1)); });
    };
    const auto saturated = [](auto sums) HWY_ATTR {
        const typename Line::Sums wide;
        return clamped(sums, splat(wide, INT16_MIN), splat(wide, INT16_MAX));
    };
    for (int x = 0; x < transform.coded.w; x += 2) {
        const Line even = column(x);
        const Line odd = column(x + 1);
        for (int i = 0; i < Line::kVectors; ++i)
            store(alternated(d, saturated(even.sums[i]), saturated(odd.sums[i])),
                  out + matrixIndex(kHeight, x, i * Line::kStep));
    }
}

template <int kWidth>
HWY_FLATTEN void transformRows(const Residual* in, const InverseTransform& shared, View<Residual> out) {
    using Line = TransformLine<kWidth>;
    const InverseTransform transform = shared;
    const Lanes<Line::kStep> d;
    const auto lowest = splat(d, -(1 << (transform.bits - 1)));
    for (int y = 0; y < transform.size.h; ++y) {
        const Line row(transform.horizontal, transform.coded.w, transform.secondShift, [&](int k) HWY_ATTR {
            return splatPair(typename Line::Pairs(), in + matrixIndex(transform.size.h, k, y));
        });
        for (int i = 0; i < Line::kVectors; ++i)
            store(clamped(hn::DemoteTo(d, row.sums[i]), lowest, hn::Not(lowest)), out.row(y) + i * Line::kStep);
    }
}

void inverseTransform(View<const Residual> coefficients, const InverseTransform& transform, View<Residual> out) {
    static constexpr std::array kColumns{transformColumns<2>,  transformColumns<4>,  transformColumns<8>,
                                         transformColumns<16>, transformColumns<32>, transformColumns<64>};
    static constexpr std::array kRows{transformRows<2>,  transformRows<4>,  transformRows<8>,
                                      transformRows<16>, transformRows<32>, transformRows<64>};
    alignas(32) std::array<Residual, std::size_t{64} * 64> between;
    kColumns[floorLog2(transform.size.h) - 1](coefficients, transform, between.data());
    kRows[floorLog2(transform.size.w) - 1](between.data(), transform, out);
}

void addResidual(View<const Residual> residual, Target target) {
    fillLanes<1>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        return clipped(hn::SaturatedAdd(load(d, target.samples.row(y) + x), load(d, residual.row(y) + x)),
                       target.bitDepth);
    });
}
