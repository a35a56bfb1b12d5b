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

    /// Asks `rowAt(y)` for each row once, from the top down.
    template <typename RowAt>
    HWY_INLINE void downColumns(const RowAt& rowAt, View<std::int16_t> out, int rows) const {
        std::array<Zipped<V>, kTaps - 1> window;
        V last = rowAt(-kBefore);
        for (int i = 0; i < kTaps - 2; ++i) {
            const V next = rowAt(i + 1 - kBefore);
            window[i] = zip(last, next);
            last = next;
        }
        for (int y = 0; y < rows; ++y) {
            const V next = rowAt(y + kTaps / 2);
            window.back() = zip(last, next);
            last = next;
            auto lower = offset_;
            auto upper = offset_;
            for (int i = 0; i < kTaps / 2; ++i) {
                lower += dotPairs(window[2 * i].lower, pairs_[i]);
                upper += dotPairs(window[2 * i].upper, pairs_[i]);
            }
            store(limited(narrowed(D(), hn::ShiftRightSame(lower, shift_), hn::ShiftRightSame(upper, shift_))),
                  out.row(y));
            for (int i = 0; i < kTaps - 2; ++i)
                window[i] = window[i + 1];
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
HWY_FLATTEN void interpolateStrip(D d, Samples source, const Interpolation& how, View<std::int16_t> out, int rows) {
    using Filter = StripFilter<kTaps, D>;
    if (!how.taps.vertical) {
        const Filter filter(d, how.taps.horizontal, how.last);
        for (int y = 0; y < rows; ++y)
            store(filter.limited(filter.alongRow(source.row(y))), out.row(y));
        return;
    }
    const Filter vertical(d, how.taps.vertical, how.last);
    if (!how.taps.horizontal) {
        vertical.downColumns(
            [&](int y) HWY_ATTR {
                prefetchRightOf(source.row(y));
                return load(d, source.row(y));
            },
            out, rows);
        return;
    }
    const Filter horizontal(d, how.taps.horizontal, how.between);
    vertical.downColumns([&](int y) HWY_ATTR { return horizontal.alongRow(source.row(y)); }, out, rows);
}

template <int kTaps>
void interpolate(Samples source, const Interpolation& how, View<std::int16_t> out, Size size) {
    forEachStrip(size.w, [&](auto d, int x)
                             HWY_ATTR { interpolateStrip<kTaps>(d, source.from(x, 0), how, out.from(x, 0), size.h); });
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
