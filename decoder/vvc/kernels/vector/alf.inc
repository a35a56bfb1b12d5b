/// Sorts each 4x4 of a block by the direction and strength of its gradients, a row of them at a time.
class AlfClassifier {
public:
    AlfClassifier(AlfBlock block, int width, int bitDepth) : block_(block), width_(width), bitDepth_(bitDepth) {}

    /// Call for each row of 4x4s in turn.
    HWY_INLINE void advance(int top) {
        const bool cutAbove = top == block_.boundary;
        const bool cutBelow = top + 4 == block_.boundary;
        if (top == 0 || cutAbove)
            measure(top - 2, !cutAbove, true, bands_[(top / 4) & 1]);
        measure(top + 2, true, !cutBelow, bands_[(top / 4 + 1) & 1]);
        forEachStrip<4>(width_, [&](auto d, int x) HWY_ATTR { classify(d, x, cutAbove || cutBelow ? 3 : 2); });
    }

    [[nodiscard]] int filterIndexAt(int x) const { return indices_[x / 2]; }

private:
    enum Direction : std::uint8_t { Vertical, Horizontal, Falling, Rising, DirectionCount };
    /// The curvatures of four rows, summed by column, from two samples left of the block.
    using Band = Table<std::int16_t, DirectionCount, dsp::kMaxBlockSize + 16>;

    /// Of two rows, only the even columns of the upper and the odd ones of the lower count.
    template <typename D>
    HWY_INLINE std::array<hn::Vec<D>, DirectionCount> curvatures(D d, int x, int y) const {
        const Sample* upper = block_.source.row(y) + x;
        const Sample* lower = upper + block_.source.stride;
        const Sample* above = y == block_.boundary ? upper : upper - block_.source.stride;
        const Sample* below = y + 2 == block_.boundary ? lower : lower + block_.source.stride;
        const auto woven = [&](const Sample* even, const Sample* odd, int step)
                               HWY_ATTR { return hn::OddEven(load(d, odd + step), load(d, even + step)); };
        const auto twice = hn::ShiftLeft<1>(woven(upper, lower, 0));
        const auto slanted = [&](int step) HWY_ATTR {
            return hn::Abs(twice - woven(above, upper, -step) - woven(lower, below, step));
        };
        return {slanted(0), hn::Abs(twice - woven(upper, lower, -1) - woven(upper, lower, 1)), slanted(1), slanted(-1)};
    }

    HWY_INLINE void measure(int y, bool firstPair, bool secondPair, Band& band) const {
        forEachStrip<4>(width_ + 4, [&](auto d, int x) HWY_ATTR {
            const auto first = curvatures(d, x - 2, firstPair ? y : y + 2);
            const auto second = curvatures(d, x - 2, y + 2);
            for (int i = 0; i < DirectionCount; ++i)
                store(firstPair && secondPair ? first[i] + second[i] : first[i], &band[i][x]);
        });
    }

    /// Each 4x4 has two wide lanes, which agree. A comparison that holds is -1.
    template <typename D>
    HWY_INLINE void classify(D d, int x, int activityScale) {
        const WideLanes<D> wide;
        const hn::RebindToUnsigned<WideLanes<D>> unsignedWide;
        std::array<hn::Vec<WideLanes<D>>, DirectionCount> sums;
        for (int i = 0; i < DirectionCount; ++i) {
            const auto ofBand = [&](const Band& band)
                                    HWY_ATTR { return load(d, &band[i][x]) + load(d, &band[i][x + 4]); };
            const auto halves = dotPairs(ofBand(bands_[0]) + ofBand(bands_[1]), splat(d, 1));
            sums[i] = halves + hn::Reverse2(wide, halves);
        }
        const auto above = [&](auto a, auto b) HWY_ATTR { return hn::VecFromMask(wide, a > b); };
        const auto weakAxis = hn::Min(sums[Vertical], sums[Horizontal]);
        const auto strongAxis = hn::Max(sums[Vertical], sums[Horizontal]);
        const auto weakDiagonal = hn::Min(sums[Falling], sums[Rising]);
        const auto strongDiagonal = hn::Max(sums[Falling], sums[Rising]);
        const auto product = [&](auto a, auto b)
                                 HWY_ATTR { return hn::BitCast(unsignedWide, a) * hn::BitCast(unsignedWide, b); };
        const auto diagonal =
            hn::RebindMask(wide, product(strongDiagonal, weakAxis) > product(strongAxis, weakDiagonal));
        const auto strong = hn::IfThenElse(diagonal, strongDiagonal, strongAxis);
        const auto weak = hn::IfThenElse(diagonal, weakDiagonal, weakAxis);
        const auto direction =
            hn::And(above(strong, weak + weak), hn::IfThenElse(diagonal, splat(wide, 1), splat(wide, 3))) -
            above(strong + strong, hn::ShiftLeft<3>(weak) + weak);

        const auto activity =
            hn::ShiftRightSame((sums[Vertical] + sums[Horizontal]) * splat(wide, activityScale), bitDepth_ - 1);
        const auto activityClass =
            hn::Min(activity, splat(wide, 2)) - above(activity, splat(wide, 6)) - above(activity, splat(wide, 14));
        const auto transposition = splat(wide, 3) + hn::ShiftLeft<1>(above(sums[Falling], sums[Rising])) +
                                   above(sums[Vertical], sums[Horizontal]);
        store(hn::ShiftLeft<2>(activityClass + hn::ShiftLeft<2>(direction) + direction) + transposition,
              &indices_[x / 2]);
    }

    const AlfBlock block_;
    const int width_;
    const int bitDepth_;
    alignas(32) std::array<Band, 2> bands_;
    alignas(32) std::array<std::int32_t, dsp::kMaxBlockSize / 2> indices_;
};

/// Taps as lanes, in which each four samples can have their own.
template <typename D, std::size_t kTaps>
struct AlfLanes {
    std::array<Zipped<hn::Vec<D>>, kTaps / 2> coefficients;
    std::array<hn::Vec<D>, kTaps> limits;
};

template <bool kClips, typename D, std::size_t kTaps>
HWY_INLINE hn::Vec<D> filterRow(D d, AlfBlock block, int x, int y, const std::array<Point, kTaps>& shape,
                                const AlfLanes<D, kTaps>& taps) {
    const Sample* at = block.source.row(y) + x;
    const auto centre = load(d, at);
    const auto term = [&](std::size_t i) HWY_ATTR {
        const std::ptrdiff_t offset = block.offsetOf(shape[i], y);
        if constexpr (!kClips)
            return load(d, at + offset) + load(d, at - offset) - (centre + centre);
        const auto lowest = centre - taps.limits[i];
        const auto highest = centre + taps.limits[i];
        return clamped(load(d, at + offset), lowest, highest) + clamped(load(d, at - offset), lowest, highest) -
               (centre + centre);
    };
    const int shift = block.shiftAt(y);
    ZippedSum sum(d, 1 << (shift - 1));
#pragma GCC unroll 6
    for (std::size_t i = 0; i < kTaps; i += 2)
        sum.add(zip(term(i), term(i + 1)), taps.coefficients[i / 2]);
    return hn::SaturatedAdd(centre, sum.shifted(shift));
}

/// The lanes of each 128 bits, which hold two 4x4s, take eight values of the first or of the second.
template <typename D, typename Values>
HWY_INLINE hn::Vec<D> ofEachBlock(D d, const Values& valuesOf, int second) {
    if constexpr (kLaneCount<D> == 8)
        return load(d, valuesOf(4 * second));
    else
        return hn::Combine(d, load(Lanes<8>(), valuesOf(8 + 4 * second)), load(Lanes<8>(), valuesOf(4 * second)));
}

template <bool kClips, typename D, typename TapsAt>
HWY_INLINE AlfLanes<D, 12> gatherTaps(D d, const TapsAt& tapsAt) {
    const auto spread = [&](auto eight, auto unit, auto use) HWY_ATTR {
        const auto wide = hn::BitCast(hn::Repartition<decltype(unit), D>(), eight);
        use(0, hn::BitCast(d, hn::Broadcast<0>(wide)));
        use(1, hn::BitCast(d, hn::Broadcast<1>(wide)));
        use(2, hn::BitCast(d, hn::Broadcast<2>(wide)));
        use(3, hn::BitCast(d, hn::Broadcast<3>(wide)));
    };
    AlfLanes<D, 12> lanes;
    // Taps 0 to 7, and then 4 to 11.
    for (const int first : {0, 4}) {
        const auto coefficientsOf = [&](int x) { return &tapsAt(x).coefficients[first]; };
        spread(ofEachBlock(d, coefficientsOf, 0), std::int32_t(),
               [&](int i, auto v) HWY_ATTR { lanes.coefficients[first / 2 + i].lower = v; });
        spread(ofEachBlock(d, coefficientsOf, 1), std::int32_t(),
               [&](int i, auto v) HWY_ATTR { lanes.coefficients[first / 2 + i].upper = v; });
        if constexpr (kClips) {
            const auto limitsOf = [&](int x) { return &tapsAt(x).limits[first]; };
            const auto both = zip(ofEachBlock(d, limitsOf, 0), ofEachBlock(d, limitsOf, 1));
            const auto keep = [&](int from, auto pairs) HWY_ATTR {
                // Zipping with itself twice turns two values in turn into four of each.
                spread(pairs, std::int32_t(), [&](int i, auto v) HWY_ATTR {
                    const auto doubled = zip(v, v).lower;
                    lanes.limits[from + i] = zip(doubled, doubled).lower;
                });
            };
            if (first == 0)
                keep(0, both.lower);
            keep(first + 4, both.upper);
        }
    }
    return lanes;
}

template <bool kClips>
HWY_FLATTEN void filterLumaBlocks(AlfBlock block, const AlfLumaTaps& taps, Target target) {
    AlfClassifier classifier(block, target.size.w, target.bitDepth);
    for (int top = 0; top < target.size.h; top += 4) {
        classifier.advance(top);
        forEachStrip<8>(target.size.w, [&](auto d, int x) HWY_ATTR {
            const auto lanes = gatherTaps<kClips>(d, [&](int offset) -> const AlfTaps<12>& {
                return taps.filters[classifier.filterIndexAt(x + offset)];
            });
            const auto filterRows = [&](AlfBlock rows) HWY_ATTR {
#pragma GCC unroll 1
                for (int y = 0; y < 4; ++y)
                    store(clipped(filterRow<kClips>(d, rows, x, y, kAlfLumaShape, lanes), target.bitDepth),
                          target.samples.row(top + y) + x);
            };
            // A constant boundary that is far away lets the taps' offsets fold.
            if (top == block.boundary || top + 4 == block.boundary)
                filterRows({block.source.from(0, top), block.boundary - top});
            else
                filterRows({block.source.from(0, top), -8});
        });
    }
}

void alfLuma(AlfBlock block, const AlfLumaTaps& taps, Target target) {
    (taps.clips ? filterLumaBlocks<true> : filterLumaBlocks<false>)(block, taps, target);
}

HWY_FLATTEN void alfChroma(AlfBlock block, const AlfTaps<6>& taps, Target target) {
    forEachStrip<4>(target.size.w, [&](auto d, int x) HWY_ATTR {
        AlfLanes<decltype(d), 6> lanes;
        for (std::size_t i = 0; i < 6; ++i) {
            const auto pair = splatPair(d, &taps.coefficients[i & ~1U]);
            lanes.coefficients[i / 2] = {pair, pair};
            lanes.limits[i] = splat(d, taps.limits[i]);
        }
        for (int y = 0; y < target.size.h; ++y)
            store(clipped(filterRow<true>(d, block, x, y, kAlfChromaShape, lanes), target.bitDepth),
                  target.samples.row(y) + x);
    });
}

HWY_FLATTEN void alfCrossComponent(AlfBlock luma, const std::array<std::int16_t, 7>& taps, Size log2Subsampling,
                                   Target target) {
    const int limit = 1 << (target.bitDepth - 1);
    for (int y = 0; y < target.size.h; ++y) {
        const int lumaY = y << log2Subsampling.h;
        if (luma.crossSkips(lumaY, log2Subsampling))
            continue;
        const std::array<std::ptrdiff_t, 7> offsets = luma.crossOffsets(lumaY);
        const auto correct = [&](auto d, int x) HWY_ATTR {
            // Two taps' differences in turn, for every second luma sample.
            const auto everyOther = [&](const Sample* at) HWY_ATTR {
                const auto wide = [&](std::ptrdiff_t offset)
                                      HWY_ATTR { return hn::BitCast(WideLanes<decltype(d)>(), load(d, at + offset)); };
                const auto centre = alternated(d, wide(0), wide(0));
                auto sum = splat(WideLanes<decltype(d)>(), 64);
                for (int i = 0; i < 7; i += 2)
                    sum += dotPairs(alternated(d, wide(offsets[i]), wide(i < 6 ? offsets[i + 1] : 0)) - centre,
                                    splatPair(d, taps[i], i < 6 ? taps[i + 1] : 0));
                return hn::ShiftRight<7>(sum);
            };
            const auto add = [&](auto lanes, auto corrections, Sample* out) HWY_ATTR {
                store(clipped(load(lanes, out) + clamped(corrections, splat(lanes, -limit), splat(lanes, limit - 1)),
                              target.bitDepth),
                      out);
            };
            const Sample* at = luma.source.row(lumaY) + x;
            const hn::Half<decltype(d)> half;
            if (log2Subsampling.w == 0)
                add(d, alternated(d, everyOther(at), everyOther(at + 1)), target.samples.row(y) + x);
            else
                add(half, hn::DemoteTo(half, everyOther(at)), target.samples.row(y) + x / 2);
        };
        forEachStrip<8>(target.size.w << log2Subsampling.w, correct);
    }
}
