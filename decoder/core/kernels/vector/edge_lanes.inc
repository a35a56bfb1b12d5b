// A vector holds the samples at one distance from an edge: P's four lines, and then Q's. Both sides are filtered alike.

using EdgeLanes = Lanes<8>;
using EdgeVector = hn::Vec<EdgeLanes>;
/// By distance from the edge.
using EdgeSamples = std::array<EdgeVector, 4>;

HWY_INLINE EdgeVector otherSide(EdgeVector v) {
    return hn::ConcatLowerUpper(EdgeLanes(), v, v);
}

HWY_INLINE EdgeVector bySide(int p, int q) {
    return hn::ConcatLowerLower(EdgeLanes(), splat(EdgeLanes(), q), splat(EdgeLanes(), p));
}

/// For the first and the last line of each side, the sum of both.
HWY_INLINE EdgeVector sumOfOuterLines(EdgeVector v) {
    return v + hn::Reverse4(EdgeLanes(), v);
}

HWY_INLINE bool holdsInOuterLines(hn::Mask<EdgeLanes> mask) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(EdgeLanes(), mask, bits.data());
    return (bits[0] & 9) == 9;
}

template <typename Unit>
HWY_INLINE Zipped<EdgeVector> zipBy(EdgeVector a, EdgeVector b) {
    const hn::Repartition<Unit, EdgeLanes> d;
    const auto zipped = zip(hn::BitCast(d, a), hn::BitCast(d, b));
    return {hn::BitCast(EdgeLanes(), zipped.lower), hn::BitCast(EdgeLanes(), zipped.upper)};
}

HWY_INLINE EdgeVector loadSides(const Sample* p, const Sample* q) {
    return hn::Combine(EdgeLanes(), load(Lanes<4>(), q), load(Lanes<4>(), p));
}

HWY_INLINE void storeSides(EdgeVector v, Sample* p, Sample* q) {
    store(hn::LowerHalf(Lanes<4>(), v), p);
    store(hn::UpperHalf(Lanes<4>(), v), q);
}

/// Four samples of each side. `p` and `q` are the first line's nearest to the edge.
template <bool kVertical>
HWY_INLINE EdgeSamples loadEdge(const Sample* p, const Sample* q, std::ptrdiff_t stride) {
    EdgeSamples v;
    for (int i = 0; i < 4; ++i)
        v[i] = kVertical ? loadSides(p - 3 + i * stride, q + i * stride) : loadSides(p - i * stride, q + i * stride);
    if constexpr (kVertical) {
        const auto first = zip(v[0], v[1]);
        const auto second = zip(v[2], v[3]);
        const auto sideP = zipBy<std::uint32_t>(first.lower, second.lower); // 3 and 2, 1 and 0
        const auto sideQ = zipBy<std::uint32_t>(first.upper, second.upper); // 0 and 1, 2 and 3
        const auto near = zipBy<std::uint64_t>(otherSide(sideP.upper), sideQ.lower);
        const auto far = zipBy<std::uint64_t>(otherSide(sideP.lower), sideQ.upper);
        v = {near.lower, near.upper, far.lower, far.upper};
    }
    return v;
}

/// `count` says how many of the four have changed.
template <bool kVertical>
HWY_INLINE void storeEdge(const EdgeSamples& v, int count, Sample* p, Sample* q, std::ptrdiff_t stride) {
    if constexpr (kVertical) {
        const auto sideP = zipBy<std::uint32_t>(zip(v[3], v[2]).lower, zip(v[1], v[0]).lower);
        const auto sideQ = zipBy<std::uint32_t>(zip(v[0], v[1]).upper, zip(v[2], v[3]).upper);
        storeSides(sideP.lower, p - 3, p - 3 + stride);
        storeSides(sideP.upper, p - 3 + 2 * stride, p - 3 + 3 * stride);
        storeSides(sideQ.lower, q, q + stride);
        storeSides(sideQ.upper, q + 2 * stride, q + 3 * stride);
    } else {
        for (int i = 0; i < count; ++i)
            storeSides(v[i], p - i * stride, q + i * stride);
    }
}

HWY_INLINE EdgeVector movedTowards(EdgeVector from, EdgeVector to, EdgeVector limit) {
    return clamped(to, from - limit, from + limit);
}

HWY_INLINE EdgeVector curvatureOf(EdgeVector a, EdgeVector b, EdgeVector c) {
    return hn::Abs(a - b - b + c);
}
