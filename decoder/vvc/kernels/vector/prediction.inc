void blend(View<const Prediction> first, View<const Prediction> second, View<const std::uint8_t> mask, Target target) {
    const int shift = kPredictionBits + 3 - target.bitDepth;
    fillLanes<4>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const auto weights = loadBytes(d, mask.row(y) + x);
        ZippedSum sum(d, 8 * kPredictionBias + (1 << (shift - 1)));
        sum.add(zip(load(d, first.row(y) + x), load(d, second.row(y) + x)), zip(weights, splat(d, 8) - weights));
        return clipped(sum.shifted(shift), target.bitDepth);
    });
}

void interpolateForSearch(View<const Sample> source, View<std::int16_t> out, Size size, Point phase, int bitDepth) {
    forEachStrip<4>(size.w, [=](auto d, int x) HWY_ATTR {
        const auto mix = [&](auto a, auto b, int weight)
                             HWY_ATTR { return a + hn::MulFixedPoint15(b - a, splat(d, weight << 11)); };
        const auto scale = splat(d, 1 << (10 - bitDepth));
        const auto across = [&](int y) HWY_ATTR {
            return mix(load(d, source.row(y) + x) * scale, load(d, source.row(y) + x + 1) * scale, phase.x);
        };
        auto upper = across(0);
        for (int y = 0; y < size.h; ++y) {
            prefetchRightOf(source.row(y) + x);
            const auto lower = across(y + 1);
            store(mix(upper, lower, phase.y), out.row(y) + x);
            upper = lower;
        }
    });
}

template <typename D>
HWY_INLINE int stripCost(D d, View<const std::int16_t> first, View<const std::int16_t> second, int rows) {
    auto columns = hn::Zero(d);
    for (int y = 0; y < rows; y += 4) {
        columns += hn::Abs(load(d, first.row(y)) - load(d, second.row(y)));
        columns += hn::Abs(load(d, first.row(y + 2)) - load(d, second.row(y + 2)));
    }
    return sumOfLanes(columns);
}

int searchCost(View<const std::int16_t> first, View<const std::int16_t> second, Size size) {
    int sum = 0;
    forEachStrip<8>(size.w,
                    [&](auto d, int x) HWY_ATTR { sum += stripCost(d, first.from(x, 0), second.from(x, 0), size.h); });
    return sum;
}

void searchCosts(View<const std::int16_t> first, View<const std::int16_t> second, Size size, DmvrCosts& costs) {
    costs = {};
    forEachStrip<8>(size.w, [&](auto d, int left) HWY_ATTR {
        for (int y = -kDmvrRange; y <= kDmvrRange; ++y)
            for (int x = -kDmvrRange; x <= kDmvrRange; ++x)
                costs[y + kDmvrRange][x + kDmvrRange] +=
                    stripCost(d, first.from(left + x, y), second.from(left - x, -y), size.h);
    });
}

void combineWithBoundary(const Sample* above, const Sample* left, Target target) {
    const std::int16_t* weights = boundaryWeights(target.size).data();
    fillLanes<4>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const auto values = load(d, target.samples.row(y) + x);
        ZippedSum sum(d, 32);
        sum.add(zip(splat(d, left[y]) - values, load(d, above + x) - values),
                zip(load(d, weights + x), splat(d, weights[y])));
        return values + sum.shifted(6);
    });
}
