#pragma once

#include "decoder/core/entropy/diagonal_scan.h"
#include "decoder/vvc/entropy/element_reader.h"
#include "decoder/vvc/picture/coding_unit.h"

namespace codeclens::vvc {

struct ResidualShape {
    Component component = Luma;
    Size size;  ///< In the component's samples.
    Size coded; ///< The top-left part that can hold levels.
    bool dependentQuantisation = false;
    bool signHiding = false;
    bool bdpcm = false;
};

/// What decides whether a secondary or an explicit transform is signalled.
struct ResidualReach {
    int lastScanIndex = 0;
    bool beyond16x16 = false;
};

/// residual_coding (7.3.11.11). Appends the non-zero levels.
ResidualReach parseResidual(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out);
/// residual_ts_coding
void parseTransformSkipResidual(EntropyState& entropy, const ResidualShape& shape, std::vector<Coefficient>& out);

/// The two-level scan of a residual: over sub-blocks, and within each.
struct SubblockScan {
    explicit SubblockScan(Size coded)
        : log2Size(subblockLog2Size(floorLog2(coded.w), floorLog2(coded.h))), log2Grid{floorLog2(coded.w) - log2Size.w,
                                                                                       floorLog2(coded.h) - log2Size.h},
          outer(kDiagonalScans[log2Grid.w][log2Grid.h]), inner(kDiagonalScans[log2Size.w][log2Size.h]) {}

    [[nodiscard]] int subblockCount() const { return 1 << (log2Grid.w + log2Grid.h); }
    [[nodiscard]] int positionCount() const { return 1 << (log2Size.w + log2Size.h); }
    [[nodiscard]] Point subblock(int i) const { return {outer.positions[i].x, outer.positions[i].y}; }
    [[nodiscard]] Point position(Point subblock, int n) const {
        return {(subblock.x << log2Size.w) + inner.positions[n].x, (subblock.y << log2Size.h) + inner.positions[n].y};
    }

    Size log2Size;
    Size log2Grid;
    const Scan& outer;
    const Scan& inner;

private:
    static Size subblockLog2Size(int log2W, int log2H) {
        if (log2W + log2H <= 3)
            return {1, 1};
        if (log2W < 2)
            return {log2W, 4 - log2W};
        return log2H < 2 ? Size{4 - log2H, log2H} : Size{2, 2};
    }
};

/// Throws StreamError for a level that does not fit.
inline Coefficient makeCoefficient(Point p, int level) {
    if (level != Level(level)) [[unlikely]]
        throw StreamError("a coefficient level is outside -32768..32767");
    return {std::uint8_t(p.x), std::uint8_t(p.y), Level(level)};
}

} // namespace codeclens::vvc
