void classifyShapes(Samples source, const EsaoSet& set, Target classes) {
    const int bands = set.bands;
    const int shapes = set.shapes();
    const int lowest = set.higherOnly ? 0 : -1;
    fillLanes<1>(classes.samples, classes.size, [=](auto d, int x, int y) HWY_ATTR {
        const Sample* at = source.row(y) + x;
        const auto centre = load(d, at);
        const auto vote = [&](std::ptrdiff_t offset) HWY_ATTR {
            return clamped(load(d, at + offset) - centre, splat(d, lowest), splat(d, 1));
        };
        const auto pair = [&](std::ptrdiff_t offset) HWY_ATTR { return vote(offset) + vote(-offset); };
        return hn::ShiftRightSame(centre * splat(d, bands), classes.bitDepth) * splat(d, shapes) -
               splat(d, 8 * lowest) + pair(1) + pair(source.stride - 1) + pair(source.stride) + pair(source.stride + 1);
    });
}

template <bool kLarge>
HWY_FLATTEN void filterAdaptively(Samples source, const std::array<std::int16_t, 15>& filter, int shift,
                                  Target target) {
    const std::array<std::int16_t, 15> taps = filter;
    fillLanes<4>(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const Sample* centre = source.row(y) + x;
        const auto opposite = [&](Point offset) HWY_ATTR {
            const std::ptrdiff_t step = offset.y * source.stride + offset.x;
            return load(d, centre + step) + load(d, centre - step);
        };
        ZippedSum sum(d, 1 << shift >> 1);
        sum.add(zip(load(d, centre), hn::Zero(d)), splat(d, taps[14]));
#pragma GCC unroll 7
        for (std::size_t i = 0; i < (kLarge ? 14 : 8); i += 2)
            sum.add(zip(opposite(kAlfShape[i].offset), opposite(kAlfShape[i + 1].offset)),
                    splatPair(d, taps[kAlfShape[i].index], taps[kAlfShape[i + 1].index]));
        return clipped(sum.shifted(shift), target.bitDepth);
    });
}
