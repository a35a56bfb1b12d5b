void planar(const Sample* above, const Sample* left, Target target) {
    const int w = target.size.w;
    const int h = target.size.h;
    if (w < 2) {
        scalarKernels().planar(above, left, target);
        return;
    }
    const int shift = floorLog2(w * h) + 1;
    forEachStrip(w, [&](auto d, int x) HWY_ATTR {
        const auto rightWeights = hn::Iota(d, std::int16_t(x + 1)) * splat(d, h);
        const auto across = zip(splat(d, w * h) - rightWeights, rightWeights);
        const auto ends = zip(load(d, above + x), splat(d, left[h]));
        for (int y = 0; y < h; ++y) {
            ZippedSum sum(d, w * h);
            sum.add(ends, splatPair(d, (h - 1 - y) * w, (y + 1) * w));
            sum.add(across, splatPair(d, left[y], above[w]));
            store(sum.shifted(shift), target.samples.row(y) + x);
        }
    });
}

void angular(const AngularPrediction& prediction, Target target) {
    if (target.size.w < 2) {
        scalarKernels().angular(prediction, target);
        return;
    }
    const AngularPrediction how = prediction;
    if (!how.filters) {
        fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
            const int offset = how.firstOffset + y * how.angle;
            const Sample* from = how.reference + (offset >> 5) + x;
            const auto near = load(d, from + 1);
            return near + hn::MulFixedPoint15(load(d, from + 2) - near, splat(d, (offset & 31) << 10));
        });
        return;
    }
    fillLanes(target.samples, target.size, [=](auto d, int x, int y) HWY_ATTR {
        const int offset = how.firstOffset + y * how.angle;
        const std::int16_t* taps = (*how.filters)[offset & 31].data();
        const auto everyOther = [&](const Sample* from) HWY_ATTR {
            return hn::ShiftRight<6>(dotPairs(load(d, from), splatPair(d, taps)) +
                                     dotPairs(load(d, from + 2), splatPair(d, taps + 2)) +
                                     splat(WideLanes<decltype(d)>(), 32));
        };
        const Sample* from = how.reference + (offset >> 5) + x;
        return clipped(alternated(d, everyOther(from), everyOther(from + 1)), target.bitDepth);
    });
}

/// Zipping each row with the one half the tile further on, as often as the side has bits, transposes a square.
template <int kSide>
HWY_INLINE void transposeTiles(Samples source, Target target) {
    const Lanes<kSide> d;
    for (int y = 0; y < target.size.h; y += kSide) {
        for (int x = 0; x < target.size.w; x += kSide) {
            std::array<hn::Vec<Lanes<kSide>>, kSide> rows;
            for (int i = 0; i < kSide; ++i)
                rows[i] = load(d, source.row(x + i) + y);
            for (int round = 1; round < kSide; round *= 2) {
                const auto before = rows;
                for (int i = 0; i < kSide / 2; ++i) {
                    const auto zipped = zip(before[i], before[i + kSide / 2]);
                    rows[2 * i] = zipped.lower;
                    rows[2 * i + 1] = zipped.upper;
                }
            }
            for (int i = 0; i < kSide; ++i)
                store(rows[i], target.samples.row(y + i) + x);
        }
    }
}

void transpose(Samples source, Target target) {
    const int sides = target.size.w | target.size.h;
    if (sides % 8 == 0)
        transposeTiles<8>(source, target);
    else if (sides % 4 == 0)
        transposeTiles<4>(source, target);
    else
        scalarKernels().transpose(source, target);
}
