#include "decoder/avs3/headers/sequence_header.h"

#include <fmt/core.h>

namespace codeclens::avs3 {

namespace {

struct Level {
    int id;
    std::int64_t kilobitsPerSecond;
};

/// The even ids. From 0x40 on, the odd one after each differs only in its larger picture buffer.
constexpr auto kLevels = std::to_array<Level>(
    {{0x10, 1500},    {0x12, 2000},    {0x14, 2500},    {0x20, 6000},    {0x22, 10'000},  {0x40, 12'000},
     {0x42, 30'000},  {0x44, 20'000},  {0x46, 50'000},  {0x48, 25'000},  {0x4A, 100'000}, {0x50, 25'000},
     {0x52, 100'000}, {0x54, 40'000},  {0x56, 160'000}, {0x58, 60'000},  {0x5A, 240'000}, {0x60, 60'000},
     {0x62, 240'000}, {0x64, 120'000}, {0x66, 480'000}, {0x68, 240'000}, {0x6A, 800'000}});

constexpr int kFirstPairedLevel = 0x40;

/// In luma samples, by the id's high digit less 4, and its lowest bit.
constexpr std::array<std::array<std::int64_t, 2>, 3> kPictureBufferSamples{
    {{14'622'720, 16'711'680}, {58'490'880, 66'846'720}, {226'492'416, 301'989'888}}};

} // namespace

LevelLimits levelLimits(int levelId, Size pictureSize) {
    const bool paired = levelId >= kFirstPairedLevel;
    const auto* level = std::find_if(kLevels.begin(), kLevels.end(),
                                     [&](const Level& l) { return l.id == (paired ? levelId & ~1 : levelId); });
    if (level == kLevels.end())
        return {};
    LevelLimits limits{.name = fmt::format("level 0x{:02X}", levelId), .bitRate = 1000 * level->kilobitsPerSecond};
    // The buffer holds a second at that rate, rounded up to its unit.
    limits.bufferSize = (limits.bitRate + kBufferUnit - 1) / kBufferUnit * kBufferUnit;
    if (paired) {
        const std::int64_t pictures = kPictureBufferSamples[levelId / 16 - 4][levelId & 1] / pictureSize.area();
        limits.dpbSize = int(std::clamp<std::int64_t>(pictures, 1, 16));
    }
    return limits;
}

} // namespace codeclens::avs3
