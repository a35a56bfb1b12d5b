#pragma once

#include "decoder/core/headers/buffer_parameters.h"

namespace codeclens {

/// What a level allows. 0 stands for a limit that is not known.
struct LevelLimits {
    std::string name;             ///< "level 4.1"
    std::int64_t lumaSamples = 0; ///< In a picture. Neither side may exceed the root of 8 times this.
    std::int64_t lumaRate = 0;    ///< In a second.
    int dpbSize = 0;              ///< At the sequence's picture size.
    int slices = 0;
    int tiles = 0;
    int tileColumns = 0;
    int tileRows = 0;
    /// For a schedule that counts slices only. One that counts all units may have a tenth more.
    std::int64_t bitRate = 0;
    std::int64_t bufferSize = 0;
};

/// Adds a warning for each limit that is exceeded. A `bit` is where the element that is to blame starts in `unit`.
class LevelCheck {
public:
    LevelCheck(const LevelLimits& limits, std::vector<Diagnostic>& warnings, UnitIndex unit = 0)
        : limits_(limits), warnings_(warnings), unit_(unit) {}

    void pictureSize(Size size, std::uint64_t bit);
    void dpb(const DpbParameters& parameters);
    void timing(const Timing& timing, Size size);
    /// `grid` counts columns and rows.
    void tiles(Size grid, std::uint64_t bit);
    /// Call for every slice. `ordinal` counts from 1; only the first that is too many draws a warning.
    void slice(int ordinal, const Rect& firstCtu);
    /// `what` follows the value in the message: "tile columns".
    void atMost(std::int64_t value, std::int64_t limit, std::string_view what, std::uint64_t bit);

private:
    const LevelLimits& limits_;
    std::vector<Diagnostic>& warnings_;
    UnitIndex unit_;
};

} // namespace codeclens
