#pragma once

#include "decoder/core/entropy/diagonal_scan.h"

namespace codeclens::hevc {

/// Numbered as scanIdx.
enum class ScanKind : std::uint8_t { Diagonal, Horizontal, Vertical };

/// By ScanKind and the binary logarithm of the side (6.5.3 to 6.5.5).
inline constexpr auto kScans = [] {
    Table<Scan, 3, 4> scans{};
    for (int log2Side = 0; log2Side < 4; ++log2Side) {
        scans[0][log2Side] = kDiagonalScans[log2Side][log2Side];
        for (int i = 0; i < 1 << 2 * log2Side; ++i) {
            const auto along = std::uint8_t(i & ((1 << log2Side) - 1));
            const auto line = std::uint8_t(i >> log2Side);
            scans[1][log2Side].positions[i] = {along, line};
            scans[1][log2Side].indexOfRaster[i] = std::uint8_t(i);
            scans[2][log2Side].positions[i] = {line, along};
            scans[2][log2Side].indexOfRaster[(along << log2Side) + line] = std::uint8_t(i);
        }
    }
    return scans;
}();

/// The kinds of group for sig_coeff_flag's context. The first four are prevCsbf: 1 where the group on the right is
/// coded, plus 2 where the one below is.
inline constexpr int kWholeBlockPattern = 4;
inline constexpr int kUniformPattern = 5;

/// sigCtx of 9.3.4.2.5 before its offsets, by ScanKind, pattern and place in the group's scan.
inline constexpr auto kSignificanceContexts = [] {
    constexpr std::array<std::uint8_t, 16> kWholeBlock{0, 1, 4, 5, 2, 3, 4, 5, 6, 6, 8, 8, 7, 7, 8, 8};
    const auto nearness = [](int distance, int reach) {
        return std::uint8_t(int(distance == 0) + int(distance <= reach));
    };
    Table<std::uint8_t, 3, 6, 16> contexts{};
    for (int kind = 0; kind < 3; ++kind) {
        for (int n = 0; n < 16; ++n) {
            const auto [x, y] = kScans[kind][2].positions[n];
            contexts[kind][0][n] = nearness(x + y, 2);
            contexts[kind][1][n] = nearness(y, 1);
            contexts[kind][2][n] = nearness(x, 1);
            contexts[kind][3][n] = 2;
            contexts[kind][kWholeBlockPattern][n] = kWholeBlock[4 * y + x];
        }
    }
    return contexts;
}();

} // namespace codeclens::hevc
