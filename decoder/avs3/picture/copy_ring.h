#pragma once

#include "decoder/avs3/picture/coded_blocks.h"

namespace codeclens::avs3 {

/// The buffer that block and string copy read: 128x128 samples of the CTU row, freed in units of at most 64x64.
struct CopyRing {
    explicit CopyRing(int ctuSize) : size{128 * 128 / ctuSize, ctuSize}, unit(std::min(ctuSize, 64)) {}

    [[nodiscard]] Point unitOf(Point p) const { return {p.x & -unit, p.y & -unit}; }
    /// Whether the unit that takes the place of `source` has begun, by the time of the block at `current`.
    [[nodiscard]] bool hasDropped(Point source, Point current, const Neighbourhood& neighbours) const {
        const Point successor = unitOf(source) + Point{size.w, 0};
        return successor == unitOf(current) || neighbours.has(successor);
    }

    Size size;
    int unit;
};

} // namespace codeclens::avs3
