// Each 128 bits of a vector work on a column four samples wide, which has its own source and its own filters.

using ColumnLanes = Lanes<16>;
inline constexpr int kColumns = kLaneCount<ColumnLanes> / 8;

/// Joins `ofColumn(i)` for all columns.
template <typename OfColumn, typename D = ColumnLanes>
HWY_INLINE hn::Vec<D> byColumn(const OfColumn& ofColumn) {
    if constexpr (kLaneCount<D> == 8)
        return ofColumn(0);
    else
        return hn::Combine(D(), ofColumn(1), ofColumn(0));
}

/// Of eight samples in each column, the pairs that begin at `kFirst` and at the three after it.
template <int kFirst>
HWY_INLINE hn::Vec<ColumnLanes> slidingPairs(hn::Vec<ColumnLanes> samples) {
    alignas(16) static constexpr auto kBytes = [] {
        std::array<std::uint8_t, 16> bytes{};
        for (int i = 0; i < 16; ++i)
            bytes[i] = std::uint8_t(2 * (kFirst + i / 4) + i % 4);
        return bytes;
    }();
    const hn::Repartition<std::uint8_t, ColumnLanes> d;
    return hn::BitCast(ColumnLanes(), hn::TableLookupBytes(hn::BitCast(d, samples), hn::LoadDup128(d, kBytes.data())));
}

template <int kTaps, int kSide>
HWY_INLINE void predictColumns(Samples source, Point at, const std::array<Point, kColumns>& vectors, View<Sample> out,
                               int bitDepth) {
    constexpr int kBefore = kTaps / 2 - 1;
    constexpr int kFractionBits = kTaps == 8 ? 4 : 5;
    constexpr int kPhases = (1 << kFractionBits) - 1;
    const ColumnLanes d;
    const WideLanes<ColumnLanes> wide;
    const auto tapPairs = [&](int Point::*axis) HWY_ATTR {
        std::array<hn::Vec<ColumnLanes>, kTaps / 2> pairs;
        for (int k = 0; k < kTaps / 2; ++k)
            pairs[k] = byColumn([&](int i) HWY_ATTR {
                return splatPair(Lanes<8>(), subblockFilter<kTaps>(vectors[i].*axis & kPhases) + 2 * k);
            });
        return pairs;
    };
    std::array<const Sample*, kColumns> corners{};
    for (int i = 0; i < kColumns; ++i)
        corners[i] = &source.at(at.x + 4 * i + (vectors[i].x >> kFractionBits) - kBefore,
                                at.y + (vectors[i].y >> kFractionBits) - kBefore);

    // A filter of phase 0 changes nothing, provided that the sum before it is not rounded twice.
    const auto firstRounding =
        hn::BitCast(wide, byColumn([&](int i) HWY_ATTR {
                        return splatPair(Lanes<8>(), (vectors[i].y & kPhases) != 0 ? 1 << (bitDepth - 8) >> 1 : 0, 0);
                    }));
    const auto across = tapPairs(&Point::x);
    const auto filterRow = [&](int y) HWY_ATTR {
        auto sum = firstRounding;
        if (y >= kTaps - 1)
            prefetchRightOf(corners[0] + y * source.stride);
        for (int k = 0; k < kTaps / 2; k += 2) {
            const auto samples =
                byColumn([&](int i) HWY_ATTR { return load(Lanes<8>(), corners[i] + y * source.stride + 2 * k); });
            sum += dotPairs(slidingPairs<0>(samples), across[k]) + dotPairs(slidingPairs<2>(samples), across[k + 1]);
        }
        return hn::ShiftRightSame(sum, bitDepth - 8);
    };
    std::array<hn::Vec<ColumnLanes>, kSide + kTaps - 2> rowPairs;
    auto upper = filterRow(0);
#pragma GCC unroll 14
    for (int y = 0; y < kSide + kTaps - 2; ++y) {
        const auto lower = filterRow(y + 1);
        rowPairs[y] = alternated(d, upper, lower);
        upper = lower;
    }

    const auto down = tapPairs(&Point::y);
    const hn::Rebind<Sample, decltype(wide)> narrow;
#pragma GCC unroll 8
    for (int y = 0; y < kSide; ++y) {
        auto sum = splat(wide, 1 << (19 - bitDepth));
        for (int k = 0; k < kTaps / 2; ++k)
            sum += dotPairs(rowPairs[y + 2 * k], down[k]);
        store(hn::Min(hn::DemoteTo(narrow, hn::ShiftRightSame(sum, 20 - bitDepth)), splat(narrow, (1 << bitDepth) - 1)),
              out.row(y));
    }
}

template <int kTaps, int kSide>
HWY_FLATTEN void predictSubblocks(Samples source, Point origin, View<const Point> vectors, Target target) {
    for (int y = 0; y < target.size.h; y += kSide) {
        const Point* row = vectors.row(y / kSide);
        for (int x = 0; x < target.size.w; x += 4 * kColumns) {
            std::array<Point, kColumns> ofColumns;
            for (int i = 0; i < kColumns; ++i)
                ofColumns[i] = row[unsigned(x) / kSide + 4 * i / kSide];
            predictColumns<kTaps, kSide>(source, origin + Point{x, y}, ofColumns, target.samples.from(x, y),
                                         target.bitDepth);
        }
    }
}
