#pragma once

#include "decoder/core/frame.h"

#include <optional>
#include <variant>
#include <vector>

// The two kinds of string prediction. Both go through a block row by row, turning at the end of each.

namespace codeclens::avs3 {

[[nodiscard]] constexpr Point snakePosition(int index, int width) {
    const int y = index / width;
    return {y % 2 == 0 ? index % width : width - 1 - index % width, y};
}

/// Whether chroma has a sample at a luma position.
[[nodiscard]] constexpr bool carriesChroma(Point p) {
    return p.x % 2 == 0 && p.y % 2 == 0;
}

struct CopiedStrings {
    struct String {
        int length = 0;
        Point vector;
        std::uint8_t literalMask = 0; ///< In a string of four samples, those that are not copied.
        bool whole = true;            ///< Whether it was coded as one string, rather than sample by sample.
    };

    std::vector<String> strings;
    std::vector<std::array<Sample, 3>> literals;
};

struct Colour {
    std::array<Sample, 3> values{};
    /// A colour from a luma-only block takes whatever chroma was later decoded at this luma position.
    std::optional<Point> chromaSource;
    bool sharesChroma = false; ///< It counts in the mean that gives a 2x2 its chroma.
};

struct EqualValueStrings {
    struct Cell {
        std::uint16_t colour = 0;
        bool setsChroma = false; ///< Its 2x2 has the chroma of this colour alone.
    };

    std::vector<Colour> colours;
    std::vector<Cell> cells; ///< In raster order.
};

using StringBlock = std::variant<CopiedStrings, EqualValueStrings>;

} // namespace codeclens::avs3
