#pragma once

#include "decoder/core/table.h"

namespace codeclens {

/// An order of the places in a block with at most 64 positions.
struct Scan {
    struct Position {
        std::uint8_t x = 0;
        std::uint8_t y = 0;
    };

    std::array<Position, 64> positions{};
    std::array<std::uint8_t, 64> indexOfRaster{};
};

/// The up-right diagonal scans, by the binary logarithms of width and height.
inline constexpr auto kDiagonalScans = [] {
    Table<Scan, 5, 5> scans{};
    for (int log2W = 0; log2W < 5; ++log2W) {
        for (int log2H = 0; log2H < 5 && log2W + log2H <= 6; ++log2H) {
            Scan& scan = scans[log2W][log2H];
            std::uint8_t next = 0;
            for (int diagonal = 0; next < 1 << (log2W + log2H); ++diagonal) {
                for (int x = 0; x <= diagonal; ++x) {
                    const int y = diagonal - x;
                    if (x >= 1 << log2W || y >= 1 << log2H)
                        continue;
                    scan.indexOfRaster[(y << log2W) + x] = next;
                    scan.positions[next++] = {std::uint8_t(x), std::uint8_t(y)};
                }
            }
        }
    }
    return scans;
}();

} // namespace codeclens
