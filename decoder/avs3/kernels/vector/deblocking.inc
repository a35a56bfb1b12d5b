using EdgeMask = hn::Mask<EdgeLanes>;

/// The lines whose strength is at least 1, 2, 3 and 4.
struct Strengths {
    EdgeMask one;
    EdgeMask two;
    EdgeMask three;
    EdgeMask four;
};

HWY_INLINE Strengths strengthsOf(const EdgeSamples& own, const EdgeSamples& other, const EdgeLimits& limits) {
    const EdgeLanes d;
    const EdgeVector alpha = splat(d, limits.alpha);
    const EdgeVector beta = splat(d, limits.beta);
    const EdgeVector step = hn::Abs(own[0] - other[0]);
    const EdgeVector near = hn::Abs(own[1] - own[0]);
    const EdgeVector flatness = hn::Or(hn::IfThenElseZero(near < beta, splat(d, 2)),
                                       hn::IfThenElseZero(hn::Abs(own[2] - own[0]) < beta, splat(d, 1)));
    EdgeVector total = flatness + otherSide(flatness);
    const EdgeVector worseNear = hn::Max(near, otherSide(near));
    EdgeMask veryFlat = hn::AndNot(worseNear > hn::ShiftRight<2>(beta), step < alpha);
    EdgeMask level = worseNear == hn::Zero(d);
    if (limits.screenContent) {
        const EdgeVector far = hn::Abs(own[3] - own[0]);
        total = hn::IfThenElseZero(step < hn::ShiftLeft<2>(alpha), total);
        veryFlat = hn::AndNot(hn::Max(far, otherSide(far)) > hn::ShiftRight<1>(beta), veryFlat);
        level = hn::And(level, hn::Abs(own[2] - other[2]) < alpha);
    }
    // Each total has a condition for the higher of its two strengths, which counts as one more.
    const auto reaches = [&](int least, EdgeMask bonus)
                             HWY_ATTR { return total - hn::VecFromMask(d, bonus) > splat(d, least - 1); };
    return {reaches(4, hn::Abs(own[1] - other[1]) < beta), reaches(5, flatness == splat(d, 2)), reaches(6, level),
            reaches(7, veryFlat)};
}

/// The sum of each vector times its weight, rounded and shifted.
template <int kShift, int... kWeights, typename... Vectors>
HWY_INLINE EdgeVector weighed(Vectors... vectors) {
    const auto times = [](EdgeVector v, int weight) HWY_ATTR {
        return weight == 1 ? v : (weight == 2 ? v + v : v * splat(EdgeLanes(), weight));
    };
    return hn::ShiftRight<kShift>((splat(EdgeLanes(), 1 << (kShift - 1)) + ... + times(vectors, kWeights)));
}

HWY_INLINE EdgeVector offsetBySign(EdgeVector direction, std::array<int, 2> offsets) {
    const EdgeLanes d;
    return hn::IfThenElse(direction < hn::Zero(d), splat(d, -offsets[0]), splat(d, offsets[1]));
}

HWY_INLINE void refine(EdgeSamples& v, const EdgeSamples& before, EdgeMask filtered, const EdgeRefinement& refinement,
                       int bitDepth) {
    const EdgeLanes d;
    const EdgeVector threshold = splat(d, refinement.threshold);
    for (int i = 0; refinement.filtered && i < 3; ++i) {
        const EdgeVector change = v[i] - before[i];
        const EdgeVector tempered = weighed<1, 1, 1>(v[i], before[i]) + offsetBySign(change, *refinement.filtered);
        v[i] = hn::IfThenElse(hn::Abs(change) > threshold, clipped(tempered, bitDepth), v[i]);
    }
    if (refinement.unfiltered) {
        const EdgeVector pull = weighed<2, 1>(otherSide(before[0]) - before[0]);
        v[0] = hn::IfThenElse(hn::AndNot(filtered, hn::Abs(pull) > threshold),
                              clipped(before[0] + offsetBySign(pull, *refinement.unfiltered), bitDepth), v[0]);
    }
}

/// Calls `filter(own, other)` for each four lines. It returns the new samples, of which `kChanged` differ.
template <bool kVertical, int kChanged, typename Filter>
HWY_INLINE void filterLines(View<Sample> samples, int length, const Filter& filter) {
    for (int i = 0; i + 4 <= length; i += 4) {
        Sample* const q0 = kVertical ? samples.row(i) : samples.data + i;
        Sample* const p0 = q0 - (kVertical ? 1 : samples.stride);
        const EdgeSamples own = loadEdge<kVertical>(p0, q0, samples.stride);
        const EdgeSamples other{otherSide(own[0]), otherSide(own[1]), otherSide(own[2])};
        storeEdge<kVertical>(filter(own, other), kChanged, p0, q0, samples.stride);
    }
}

template <bool kVertical>
HWY_FLATTEN void deblockLuma(View<Sample> samples, int length, EdgeLimits limits, const EdgeRefinement& refinement,
                             int bitDepth) {
    const bool refined = refinement.filtered || refinement.unfiltered;
    filterLines<kVertical, 3>(samples, length, [&](const EdgeSamples& own, const EdgeSamples& other) HWY_ATTR {
        const Strengths is = strengthsOf(own, other, limits);
        const auto [a, b, c, far] = own;
        EdgeSamples v = own;
        v[0] = hn::IfThenElse(is.one, weighed<2, 3, 1>(a, other[0]), a);
        v[0] = hn::IfThenElse(is.two, weighed<4, 3, 10>(b + other[0], a), v[0]);
        v[0] = hn::IfThenElse(is.three, weighed<4, 1, 4, 6>(c + other[1], b + other[0], a), v[0]);
        v[0] = hn::IfThenElse(is.four, weighed<5, 3, 8, 10>(c + other[1], b + other[0], a), v[0]);
        v[1] = hn::IfThenElse(is.three, weighed<4, 3, 8, 4, 1>(c, b, a, other[0]), b);
        v[1] = hn::IfThenElse(is.four, weighed<4, 4, 5, 3>(c + a, b, other[0]), v[1]);
        v[2] = hn::IfThenElse(is.four, weighed<3, 2, 1>(far + c + b, a + other[0]), c);
        if (refined)
            refine(v, own, is.one, refinement, bitDepth);
        return v;
    });
}

template <bool kVertical>
HWY_FLATTEN void deblockChroma(View<Sample> samples, int length, EdgeLimits limits) {
    filterLines<kVertical, 2>(samples, length, [&](const EdgeSamples& own, const EdgeSamples& other) HWY_ATTR {
        const Strengths is = strengthsOf(own, other, limits);
        EdgeSamples v = own;
        v[0] = hn::IfThenElse(is.two, weighed<4, 3, 10>(own[1] + other[0], own[0]), own[0]);
        v[1] = hn::IfThenElse(is.four, weighed<4, 3, 8, 2>(own[2] + own[0], own[1], other[0]), own[1]);
        return v;
    });
    if (const int done = length & ~3; done < length)
        scalarKernels().deblockChroma[kVertical](kVertical ? samples.from(0, done) : samples.from(done, 0), 2, limits);
}
