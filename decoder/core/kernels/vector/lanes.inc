// What all vector kernels share. Like them, it is included once for each instruction set, inside its namespace.
// Samples have at most 12 bits, so they go into signed lanes.

namespace hn = hwy::HWY_NAMESPACE;

template <std::size_t kCount>
using Lanes = hn::CappedTag<std::int16_t, kCount>;
/// Lanes of 32 bits, each in the place of two of D.
template <typename D>
using WideLanes = hn::Repartition<std::int32_t, D>;
template <typename D>
inline constexpr int kLaneCount = int(hn::MaxLanes(D()));

template <typename D, typename T>
HWY_INLINE hn::Vec<D> load(D d, const T* from) {
    return hn::LoadU(d, reinterpret_cast<const hn::TFromD<D>*>(from));
}

template <typename V, typename T>
HWY_INLINE void store(V values, T* to) {
    hn::StoreU(values, hn::DFromV<V>(), reinterpret_cast<hn::TFromV<V>*>(to));
}

template <typename D>
HWY_INLINE hn::Vec<D> splat(D d, int value) {
    return hn::Set(d, hn::TFromD<D>(value));
}

/// Two values in turn.
template <typename D>
HWY_INLINE hn::Vec<D> splatPair(D d, int even, int odd) {
    return hn::BitCast(d, splat(WideLanes<D>(), int(unsigned(odd) << 16 | std::uint16_t(even))));
}

template <typename D, typename T>
HWY_INLINE hn::Vec<D> splatPair(D d, const T* pair) {
    std::int32_t both = 0;
    std::memcpy(&both, pair, sizeof both);
    return hn::BitCast(d, hn::Set(WideLanes<D>(), both));
}

/// a[2i] * b[2i] + a[2i + 1] * b[2i + 1]
template <typename V>
HWY_INLINE auto dotPairs(V a, V b) {
    const WideLanes<hn::DFromV<V>> wide;
    auto odd = hn::Zero(wide);
    const auto even = hn::ReorderWidenMulAccumulate(wide, a, b, hn::Zero(wide), odd);
    return hn::RearrangeToOddPlusEven(even, odd);
}

/// The lanes of two vectors in pairs, for dotPairs. `narrowed` restores their order.
template <typename V>
struct Zipped {
    V lower;
    V upper;
};

template <typename V>
HWY_INLINE Zipped<V> zip(V a, V b) {
    const hn::DFromV<V> d;
    return {hn::InterleaveLower(d, a, b), hn::InterleaveUpper(d, a, b)};
}

/// It saturates.
template <typename D, typename W>
HWY_INLINE hn::Vec<D> narrowed(D d, W lower, W upper) {
    // Only for whole vectors does the reordering undo that of zip.
    if constexpr (kLaneCount<D> < 8)
        return hn::DemoteTo(d, hn::Combine(hn::Rebind<std::int32_t, D>(), upper, lower));
    else
        return hn::ReorderDemote2To(d, lower, upper);
}

/// The low halves of two wide vectors in turn.
template <typename D, typename W>
HWY_INLINE hn::Vec<D> alternated(D d, W even, W odd) {
    return hn::OddEven(hn::BitCast(d, hn::ShiftLeft<16>(odd)), hn::BitCast(d, even));
}

template <typename V>
HWY_INLINE V clamped(V values, V lowest, V highest) {
    return hn::Min(hn::Max(values, lowest), highest);
}

template <typename V>
HWY_INLINE V clipped(V values, int bitDepth) {
    const hn::DFromV<V> d;
    return clamped(values, hn::Zero(d), splat(d, (1 << bitDepth) - 1));
}

/// Calls `visit(lanes, x)` for ever narrower strips that cover a width. That is a multiple of `kNarrowest`.
template <int kNarrowest = 2, int kCount = kLaneCount<Lanes<16>>, typename Visit>
HWY_INLINE void forEachStrip(int width, const Visit& visit, int x = 0) {
    for (; x + kCount <= width; x += kCount)
        visit(Lanes<kCount>(), x);
    if constexpr (kCount > kNarrowest) {
        if (x < width)
            forEachStrip<kNarrowest, kCount / 2>(width, visit, x);
    }
}

/// Sets a block to `valuesAt(lanes, x, y)`, row by row where it is wide, since that is how memory lies.
template <int kNarrowest = 2, typename T, typename ValuesAt>
HWY_INLINE void fillLanes(View<T> out, Size size, const ValuesAt& valuesAt) {
    constexpr int kWidest = kLaneCount<Lanes<16>>;
    const int wide = size.w & -kWidest;
    for (int y = 0; wide > 0 && y < size.h; ++y)
        for (int x = 0; x < wide; x += kWidest)
            store(valuesAt(Lanes<kWidest>(), x, y), out.row(y) + x);
    if constexpr (kWidest > kNarrowest) {
        const auto fillStrip = [&](auto d, int x) HWY_ATTR {
            for (int y = 0; y < size.h; ++y)
                store(valuesAt(d, x, y), out.row(y) + x);
        };
        forEachStrip<kNarrowest, kWidest / 2>(size.w, fillStrip, wide);
    }
}

/// Of wide lanes that are positive.
template <typename W>
HWY_INLINE W floorLog2Lanes(W values) {
    const hn::DFromV<W> wide;
    // Without the second highest bit, the conversion cannot round up to the next power of two.
    const auto real = hn::ConvertTo(hn::RebindToFloat<decltype(wide)>(), hn::AndNot(hn::ShiftRight<1>(values), values));
    return hn::ShiftRight<23>(hn::BitCast(wide, real)) - splat(wide, 127);
}

/// Each two wide lanes belong to four narrow ones. This spreads the first of the two over the four, once zipped.
template <typename V>
HWY_INLINE Zipped<V> spreadOverFours(V pairs) {
    const hn::DFromV<V> d;
    const auto wide = hn::BitCast(WideLanes<decltype(d)>(), pairs);
    return {hn::BitCast(d, hn::Broadcast<0>(wide)),
            hn::BitCast(d, hn::Broadcast<(kLaneCount<decltype(d)> > 4 ? 2 : 0)>(wide))};
}

template <typename V>
HWY_INLINE int sumOfLanes(V values) {
    const hn::DFromV<V> d;
    return hn::GetLane(hn::SumOfLanes(WideLanes<decltype(d)>(), dotPairs(values, splat(d, 1))));
}

/// The sum of products of zipped vectors, kept wide.
template <typename D>
struct ZippedSum {
    HWY_INLINE ZippedSum(D /*lanes*/, int offset) : lower(splat(WideLanes<D>(), offset)), upper(lower) {}

    HWY_INLINE void add(Zipped<hn::Vec<D>> values, Zipped<hn::Vec<D>> weights) {
        lower += dotPairs(values.lower, weights.lower);
        upper += dotPairs(values.upper, weights.upper);
    }
    HWY_INLINE void add(Zipped<hn::Vec<D>> values, hn::Vec<D> weights) { add(values, {weights, weights}); }
    HWY_INLINE hn::Vec<D> shifted(int shift) const {
        return narrowed(D(), hn::ShiftRightSame(lower, shift), hn::ShiftRightSame(upper, shift));
    }

    hn::Vec<WideLanes<D>> lower;
    hn::Vec<WideLanes<D>> upper;
};

template <typename D>
HWY_INLINE hn::Vec<D> loadBytes(D d, const std::uint8_t* from) {
    return hn::PromoteTo(d, hn::LoadU(hn::Rebind<std::uint8_t, D>(), from));
}

/// The blocks to the right mostly move alike, and the processor does not foresee reads that go down a column.
HWY_INLINE void prefetchRightOf(const Sample* sample) {
    __builtin_prefetch(sample + 64);
}
