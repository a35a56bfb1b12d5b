void lean(Samples towards, Samples away, Target target) {
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        return clipped(load(d, target.samples.row(y) + x) +
                           hn::ShiftRight<3>(load(d, towards.row(y) + x) - load(d, away.row(y) + x)),
                       target.bitDepth);
    });
}

void blend(Samples first, Samples second, const std::uint8_t* mask, Target target) {
    const View<const std::uint8_t> weights{mask, target.size.w};
    fillLanes<4>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const auto base = load(d, second.row(y) + x);
        return base +
               hn::ShiftRight<3>((load(d, first.row(y) + x) - base) * loadBytes(d, weights.row(y) + x) + splat(d, 4));
    });
}

int sumOfDifferences(Samples first, Samples second, Size size) {
    int sum = 0;
    forEachStrip<8>(size.w, [&](auto d, int x) HWY_ATTR {
        auto columns = hn::Zero(d);
        for (int y = 0; y < size.h; ++y)
            columns += hn::Abs(load(d, first.row(y) + x) - load(d, second.row(y) + x));
        sum += sumOfLanes(columns);
    });
    return sum;
}

/// For a row of 4x4s: each one's flow, as a pair in both of its wide lanes.
template <typename D>
HWY_INLINE hn::Vec<D> estimateFlows(D d, const FlowInput& first, const FlowInput& second, int x, int top) {
    enum Moment : std::uint8_t { XX, XY, YY, XT, YT, MomentCount };
    const WideLanes<D> wide;
    std::array<hn::Vec<WideLanes<D>>, MomentCount> sums;
    sums.fill(hn::Zero(wide));
    for (int y = top; y < top + 4; ++y) {
        const auto alongX = load(d, first.gradientX.row(y) + x) + load(d, second.gradientX.row(y) + x);
        const auto alongY = load(d, first.gradientY.row(y) + x) + load(d, second.gradientY.row(y) + x);
        const auto change = load(d, second.samples.row(y) + x) - load(d, first.samples.row(y) + x);
        sums[XX] += dotPairs(alongX, alongX);
        sums[XY] += dotPairs(alongX, alongY);
        sums[YY] += dotPairs(alongY, alongY);
        sums[XT] += dotPairs(alongX, change);
        sums[YT] += dotPairs(alongY, change);
    }
    for (auto& sum : sums)
        sum += hn::Reverse2(wide, sum);
    const auto divide = [&](auto numerator, auto denominator) HWY_ATTR {
        const auto quotient = numerator >> floorLog2Lanes(denominator + splat(wide, kFlowDamping));
        return hn::IfThenElseZero(denominator > splat(wide, kFlowDamping),
                                  clamped(quotient, splat(wide, -kFlowLimit), splat(wide, kFlowLimit)));
    };
    const auto flowX = divide(hn::ShiftLeft<5>(sums[XT]), sums[XX]);
    return alternated(d, flowX, divide(hn::ShiftRight<1>(hn::ShiftLeft<6>(sums[YT]) - flowX * sums[XY]), sums[YY]));
}

HWY_FLATTEN void averageAlongFlow(const FlowInput& first, const FlowInput& second, Target target) {
    for (int top = 0; top < target.size.h; top += 4) {
        forEachStrip<4>(target.size.w, [&](auto d, int x) HWY_ATTR {
            const auto flows = spreadOverFours(estimateFlows(d, first, second, x, top));
            for (int y = top; y < top + 4; ++y) {
                ZippedSum fine(d, 0);
                fine.add(zip(load(d, first.gradientX.row(y) + x) - load(d, second.gradientX.row(y) + x),
                             load(d, first.gradientY.row(y) + x) - load(d, second.gradientY.row(y) + x)),
                         flows);
                // Halves round away from zero.
                fine.lower += hn::BroadcastSignBit(fine.lower) + splat(WideLanes<decltype(d)>(), 32);
                fine.upper += hn::BroadcastSignBit(fine.upper) + splat(WideLanes<decltype(d)>(), 32);
                const auto both = load(d, first.samples.row(y) + x) + load(d, second.samples.row(y) + x) + splat(d, 1);
                store(clipped(hn::ShiftRight<1>(hn::SaturatedAdd(both, fine.shifted(6))), target.bitDepth),
                      target.samples.row(y) + x);
            }
        });
    }
}

void storeClipped(View<const Signed> values, Target target) {
    fillLanes(target.samples, target.size,
              [=](auto d, int x, int y) HWY_ATTR { return clipped(load(d, values.row(y) + x), target.bitDepth); });
}
