/// Two LongFilterSides as lanes.
struct LongFilterLanes {
    using Row = std::array<std::int16_t, 8>;

    std::array<Row, 7> shareOfMiddle;
    std::array<Row, 7> weights; ///< Out of 32768.
    std::array<Row, 7> limits;
    Row lengths;
};

/// By half the lengths of P and Q, less 1.
constexpr auto kLongFilters = [] {
    Table<LongFilterLanes, 3, 3> all{};
    for (int i = 0; i < 9 * 8; ++i) {
        const int lane = i % 8;
        const std::array lengths{3 + 2 * (i / 24), 3 + 2 * (i / 8 % 3)};
        const LongFilterSide side = longFilterSide(lengths[lane / 4], lengths[1 - lane / 4]);
        LongFilterLanes& lanes = all[i / 24][i / 8 % 3];
        lanes.lengths[lane] = std::int16_t(lengths[lane / 4]);
        for (int distance = 0; distance < 7; ++distance) {
            lanes.shareOfMiddle[distance][lane] = side.shareOfMiddle[distance];
            lanes.weights[distance][lane] = std::int16_t(side.weights[distance] << 9);
            lanes.limits[distance][lane] = side.limits[distance];
        }
    }
    return all;
}();

template <bool kVertical>
HWY_FLATTEN bool deblockLong(const dsp::EdgeSegment& edge, int lengthP, int lengthQ) {
    const EdgeLanes d;
    const std::ptrdiff_t stride = edge.stride;
    const std::ptrdiff_t across = kVertical ? 1 : stride;
    Sample* const q0 = edge.q0;
    Sample* const p0 = q0 - across;
    // A short side may have no far samples. It gets its near ones twice, and those are stored last.
    Sample* const farP = lengthP > 3 ? p0 - 4 * across : p0;
    Sample* const farQ = lengthQ > 3 ? q0 + 4 * across : q0;
    EdgeSamples near = loadEdge<kVertical>(p0, q0, stride);
    EdgeSamples far = loadEdge<kVertical>(farP, farQ, stride);

    const LongFilterLanes& filter = kLongFilters[lengthP / 2 - 1][lengthQ / 2 - 1];
    const auto isLong = load(d, filter.lengths.data()) > splat(d, 3);
    const auto isLongest = load(d, filter.lengths.data()) == splat(d, 7);
    const auto mean = [&](EdgeVector a, EdgeVector b) HWY_ATTR { return hn::ShiftRight<1>(a + b + splat(d, 1)); };
    const EdgeVector last = hn::IfThenElse(isLongest, far[3], hn::IfThenElse(isLong, far[1], near[3]));
    EdgeVector curvature = curvatureOf(near[0], near[1], near[2]);
    curvature = hn::IfThenElse(isLong, mean(curvature, curvatureOf(near[3], far[0], far[1])), curvature);
    EdgeVector unevenness =
        hn::Abs(near[3] - near[0]) + hn::IfThenElseZero(isLongest, hn::Abs(far[0] - far[1] - far[2] + far[3]));
    unevenness = hn::IfThenElse(isLong, mean(unevenness, hn::Abs(near[3] - last)), unevenness);
    const auto smooth = hn::And(hn::ShiftLeft<1>(curvature + otherSide(curvature)) < splat(d, edge.beta >> 4),
                                unevenness + otherSide(unevenness) < splat(d, (3 * edge.beta) >> 5));
    if (!holdsInOuterLines(hn::And(smooth, hn::Abs(near[0] - otherSide(near[0])) < splat(d, (5 * edge.tc + 1) >> 1))))
        return false;

    const auto at = [&](int i) -> EdgeVector& { return i < 4 ? near[i] : far[i - 4]; };
    EdgeVector share = splat(d, 4);
    for (int i = 0; i < 7; ++i)
        share += at(i) * load(d, filter.shareOfMiddle[i].data());
    const EdgeVector outer = mean(last, hn::IfThenElse(isLongest, far[2], hn::IfThenElse(isLong, far[0], near[2])));
    const EdgeVector rise = hn::ShiftRight<4>(share + otherSide(share)) - outer;
    const EdgeVector tc = bySide(edge.keepP ? 0 : edge.tc, edge.keepQ ? 0 : edge.tc);
    for (int i = 0; i < 7; ++i)
        at(i) = movedTowards(at(i), outer + hn::MulFixedPoint15(rise, load(d, filter.weights[i].data())),
                             hn::ShiftRight<1>(tc * load(d, filter.limits[i].data())));
    storeEdge<kVertical>(far, 3, farP, farQ, stride);
    storeEdge<kVertical>(near, 4, p0, q0, stride);
    return true;
}
