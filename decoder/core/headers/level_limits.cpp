#include "decoder/core/headers/level_limits.h"

#include <fmt/core.h>

#include <cmath>

namespace codeclens {

void LevelCheck::atMost(std::int64_t value, std::int64_t limit, std::string_view what, std::uint64_t bit) {
    if (limit == 0 || value <= limit)
        return;
    warnings_.push_back(
        {.severity = Severity::Warning,
         .message = fmt::format("Level limit: {} {}, where {} allows {}", value, what, limits_.name, limit),
         .unit = unit_,
         .bitOffset = bit});
}

void LevelCheck::pictureSize(Size size, std::uint64_t bit) {
    atMost(size.area(), limits_.lumaSamples, "luma samples in a picture", bit);
    if (size.area() <= limits_.lumaSamples) {
        atMost(std::max(size.w, size.h), std::int64_t(std::sqrt(8 * double(limits_.lumaSamples))),
               "luma samples along a side", bit);
    }
}

void LevelCheck::dpb(const DpbParameters& parameters) {
    atMost(parameters.size, limits_.dpbSize, "pictures of this size in the decoded picture buffer", parameters.sizeBit);
}

void LevelCheck::timing(const Timing& timing, Size size) {
    // No level has more pictures a second, so a faster clock ticks several times a picture.
    constexpr std::int64_t kMaxPictureRate = 300;
    if (const auto rate = timing.pictureRate(); rate && rate->numerator <= kMaxPictureRate * rate->denominator) {
        atMost(std::int64_t{size.area()} * rate->numerator / rate->denominator, limits_.lumaRate,
               "luma samples a second", timing.clockBit);
    }
    if (const auto& schedule = timing.schedule) {
        const int tenths = schedule->slicesOnly ? 10 : 11;
        atMost(std::int64_t(schedule->bitRate), limits_.bitRate * tenths / 10, "bits a second", timing.bitRateBit);
        atMost(std::int64_t(schedule->size), limits_.bufferSize * tenths / 10, "bits in the coded picture buffer",
               timing.bufferSizeBit);
    }
}

void LevelCheck::tiles(Size grid, std::uint64_t bit) {
    atMost(grid.w, limits_.tileColumns, "tile columns", bit);
    atMost(grid.h, limits_.tileRows, "tile rows", bit);
    atMost(grid.area(), limits_.tiles, "tiles", bit);
}

void LevelCheck::slice(int ordinal, const Rect& firstCtu) {
    if (limits_.slices == 0 || ordinal != limits_.slices + 1)
        return;
    atMost(ordinal, limits_.slices, "or more slices in a picture", 0);
    warnings_.back().area = firstCtu;
}

} // namespace codeclens
