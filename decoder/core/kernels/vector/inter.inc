/// A filter with its scaling, for one strip.
template <int kTaps, typename D>
class StripFilter {
public:
    using V = hn::Vec<D>;
    static constexpr int kBefore = kTaps / 2 - 1;

    StripFilter(D d, const std::int16_t* taps, const Scaling& scaling)
        : offset_(splat(WideLanes<D>(), scaling.offset)), lowest_(splat(d, scaling.lowest)),
          highest_(splat(d, scaling.highest)), shift_(scaling.shift) {
        for (int i = 0; i < kTaps / 2; ++i)
            pairs_[i] = splatPair(d, taps + 2 * i);
    }

    /// Even and odd outputs apart, so that each tap pair meets its samples without a shuffle.
    HWY_INLINE V alongRow(const Sample* centre) const {
        prefetchRightOf(centre);
        auto even = offset_;
        auto odd = offset_;
        for (int i = 0; i < kTaps / 2; ++i) {
            even += dotPairs(load(D(), centre - kBefore + 2 * i), pairs_[i]);
            odd += dotPairs(load(D(), centre - kBefore + 2 * i + 1), pairs_[i]);
        }
        return alternated(D(), hn::ShiftRightSame(even, shift_), hn::ShiftRightSame(odd, shift_));
    }

    /// Asks `rowAt(x, y)` for each vector once, row by row. The width is at most kMaxBlockSize.
    template <typename RowAt>
    HWY_INLINE void downColumns(const RowAt& rowAt, View<std::int16_t> out, Size size) const {
        constexpr int kStep = kLaneCount<D>;
        constexpr int kRing = 8;
        // The last rows, each zipped with the one before it. In registers they would not fit.
        struct Column {
            std::array<Zipped<V>, kRing> zipped;
            V last;
        };
        std::array<Column, kMaxBlockSize / kStep> columns;
        const auto advance = [&](Column& column, int x, int y) HWY_ATTR {
            const V next = rowAt(x, y + kTaps / 2);
            const auto [lower, upper] = zip(column.last, next);
            column.zipped[y & (kRing - 1)].lower = lower;
            column.zipped[y & (kRing - 1)].upper = upper;
            column.last = next;
        };
        for (int x = 0; x < size.w; x += kStep)
            columns[x / kStep].last = rowAt(x, -kBefore);
        for (int y = 2 - kTaps; y < 0; ++y)
            for (int x = 0, i = 0; x < size.w; x += kStep, ++i)
                advance(columns[i], x, y);
        for (int y = 0; y < size.h; ++y) {
            Column* column = columns.data();
            for (int x = 0; x < size.w; x += kStep, ++column) {
                advance(*column, x, y);
                auto lower = offset_;
                auto upper = offset_;
                for (int i = 0; i < kTaps / 2; ++i) {
                    const Zipped<V>& rows = column->zipped[(y + 2 * i + 2 - kTaps) & (kRing - 1)];
                    lower += dotPairs(rows.lower, pairs_[i]);
                    upper += dotPairs(rows.upper, pairs_[i]);
                }
                store(limited(narrowed(D(), hn::ShiftRightSame(lower, shift_), hn::ShiftRightSame(upper, shift_))),
                      out.row(y) + x);
            }
        }
    }

    HWY_INLINE V limited(V values) const { return clamped(values, lowest_, highest_); }

private:
    std::array<V, kTaps / 2> pairs_;
    hn::Vec<WideLanes<D>> offset_;
    V lowest_;
    V highest_;
    int shift_;
};

template <int kTaps, typename D>
HWY_FLATTEN void interpolateBy(D d, Samples source, const Interpolation& how, View<std::int16_t> out, Size size) {
    using Filter = StripFilter<kTaps, D>;
    if (!how.taps.vertical) {
        const Filter filter(d, how.taps.horizontal, how.last);
        for (int y = 0; y < size.h; ++y)
            for (int x = 0; x < size.w; x += kLaneCount<D>)
                store(filter.limited(filter.alongRow(source.row(y) + x)), out.row(y) + x);
        return;
    }
    const Filter vertical(d, how.taps.vertical, how.last);
    if (!how.taps.horizontal) {
        vertical.downColumns(
            [&](int x, int y) HWY_ATTR {
                prefetchRightOf(source.row(y) + x);
                return load(d, source.row(y) + x);
            },
            out, size);
        return;
    }
    const Filter horizontal(d, how.taps.horizontal, how.between);
    vertical.downColumns([&](int x, int y) HWY_ATTR { return horizontal.alongRow(source.row(y) + x); }, out, size);
}

template <int kTaps>
void interpolate(Samples source, const Interpolation& how, View<std::int16_t> out, Size size) {
    constexpr int kWidest = kLaneCount<Lanes<16>>;
    const int wide = size.w & -kWidest;
    if (wide > 0)
        interpolateBy<kTaps>(Lanes<kWidest>(), source, how, out, {wide, size.h});
    const auto strip = [&](auto d, int x) HWY_ATTR {
        interpolateBy<kTaps>(d, source.from(x, 0), how, out.from(x, 0), {kLaneCount<decltype(d)>, size.h});
    };
    forEachStrip<2, kWidest / 2>(size.w, strip, wide);
}

/// The last vector of a row overlaps the one before it, so that an odd width takes no narrower ones.
template <int kCount>
HWY_INLINE void copyBy(Samples source, Target target) {
    if constexpr (kCount > 1) {
        if (target.size.w < kCount) {
            copyBy<kCount / 2>(source, target);
            return;
        }
    }
    const int last = target.size.w - kCount;
    for (int y = 0; y < target.size.h; ++y) {
        prefetchRightOf(source.row(y) + last);
        for (int x = 0; x < last; x += kCount)
            store(load(Lanes<kCount>(), source.row(y) + x), target.samples.row(y) + x);
        store(load(Lanes<kCount>(), source.row(y) + last), target.samples.row(y) + last);
    }
}

void copy(Samples source, Target target) {
    copyBy<kLaneCount<Lanes<16>>>(source, target);
}

void lift(Samples source, View<Prediction> out, Size size, int bitDepth) {
    fillLanes(out, size, [=](auto d, int x, int y) HWY_ATTR {
        prefetchRightOf(source.row(y) + x);
        return load(d, source.row(y) + x) * splat(d, 1 << (kPredictionBits - bitDepth)) - splat(d, kPredictionBias);
    });
}

/// (values + bias) >> shift, rounded. What saturates here would be clipped anyway.
template <typename V>
HWY_INLINE V unbiased(V values, int bias, int shift, int bitDepth) {
    return clipped(
        hn::ShiftRightSame(hn::SaturatedAdd(values, splat(hn::DFromV<V>(), bias + (1 << shift >> 1))), shift),
        bitDepth);
}

void roundPrediction(View<const Prediction> first, Target target) {
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        return unbiased(load(d, first.row(y) + x), kPredictionBias, kPredictionBits - target.bitDepth, target.bitDepth);
    });
}

void average(View<const Prediction> first, View<const Prediction> second, Target target) {
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        return unbiased(hn::SaturatedAdd(load(d, first.row(y) + x), load(d, second.row(y) + x)), 2 * kPredictionBias,
                        kPredictionBits + 1 - target.bitDepth, target.bitDepth);
    });
}

void averageSamples(Samples first, Samples second, Target target) {
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(d)> samples;
        prefetchRightOf(first.row(y) + x);
        prefetchRightOf(second.row(y) + x);
        return hn::AverageRound(load(samples, first.row(y) + x), load(samples, second.row(y) + x));
    });
}

void weigh(View<const Prediction> first, View<const Prediction> second, Weighting weighting, Target target) {
    const int offset = weighting.offset + (weighting.weights[0] + weighting.weights[1]) * kPredictionBias;
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        ZippedSum sum(d, offset);
        sum.add(zip(load(d, first.row(y) + x), load(d, second.row(y) + x)),
                splatPair(d, weighting.weights[0], weighting.weights[1]));
        return clipped(sum.shifted(weighting.shift), target.bitDepth);
    });
}
