template <bool kVertical>
HWY_FLATTEN void deblockLuma(const EdgeSegment& edge) {
    const EdgeLanes d;
    Sample* const q0 = edge.q0;
    const std::ptrdiff_t stride = edge.stride;
    Sample* const p0 = q0 - (kVertical ? 1 : stride);
    EdgeSamples v = loadEdge<kVertical>(p0, q0, stride);
    const EdgeVector curvature = curvatureOf(v[0], v[1], v[2]);
    const EdgeVector ofSide = sumOfOuterLines(curvature);
    if (hn::GetLane(ofSide + otherSide(ofSide)) >= edge.beta)
        return;

    const EdgeVector other0 = otherSide(v[0]);
    const EdgeVector other1 = otherSide(v[1]);
    const EdgeVector changing = bySide(edge.keepP ? 0 : -1, edge.keepQ ? 0 : -1);
    const EdgeVector unevenness = hn::Abs(v[3] - v[0]);
    const auto smooth = hn::And(hn::ShiftLeft<1>(curvature + otherSide(curvature)) < splat(d, edge.beta >> 2),
                                unevenness + otherSide(unevenness) < splat(d, edge.beta >> 3));
    if (edge.length > 2 &&
        holdsInOuterLines(hn::And(smooth, hn::Abs(v[0] - other0) < splat(d, (5 * edge.tc + 1) >> 1)))) {
        const EdgeVector inner = v[1] + v[0] + other0;
        const EdgeVector middle = v[2] + inner + splat(d, 2);
        const std::array smoothed{hn::ShiftRight<3>(middle + inner + other1 + splat(d, 2)), hn::ShiftRight<2>(middle),
                                  hn::ShiftRight<3>(middle + hn::ShiftLeft<1>(v[3] + v[2]) + splat(d, 2))};
        for (int i = 0; i < 3; ++i)
            v[i] = movedTowards(v[i], smoothed[i], hn::And(changing, splat(d, edge.tc * edge.strongReach[i])));
        storeEdge<kVertical>(v, 3, p0, q0, stride);
        return;
    }

    // P's lanes have the step as the standard rounds it. The multiplication is (3 * x + 8) >> 4, which 16 bits lack.
    const EdgeVector near = other0 - v[0];
    const EdgeVector stepOfP = hn::MulFixedPoint15(near + near + near - (other1 - v[1]), splat(d, 3 << 11));
    const EdgeVector step = hn::ConcatLowerLower(d, hn::Neg(stepOfP), stepOfP);
    const EdgeVector limit =
        hn::IfThenElseZero(hn::Abs(step) < splat(d, 10 * edge.tc), hn::And(changing, splat(d, edge.tc)));
    const EdgeVector change = clamped(step, hn::Neg(limit), limit);
    const int flatness = edge.length > 1 ? (edge.beta + (edge.beta >> 1)) >> 3 : 0;
    const EdgeVector ofWholeSide = hn::ConcatLowerLower(d, hn::Broadcast<4>(ofSide), hn::Broadcast<0>(ofSide));
    const EdgeVector secondLimit = hn::IfThenElseZero(ofWholeSide < splat(d, flatness), hn::ShiftRight<1>(limit));
    const EdgeVector second = hn::ShiftRight<1>(hn::ShiftRight<1>(v[2] + v[0] + splat(d, 1)) - v[1] + change);
    v[0] = clipped(v[0] + change, edge.bitDepth);
    v[1] = clipped(v[1] + clamped(second, hn::Neg(secondLimit), secondLimit), edge.bitDepth);
    storeEdge<kVertical>(v, 2, p0, q0, stride);
}
