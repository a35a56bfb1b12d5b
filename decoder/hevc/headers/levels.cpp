#include "decoder/hevc/headers/profile_tier_level.h"

namespace codeclens::hevc {
namespace {

/// Tables A.8 and A.9. Bit rates and buffer sizes are by tier, in units that depend on the profile.
struct Level {
    int idc;
    std::int64_t lumaSamples;
    std::int64_t lumaRate;
    int segments;
    Size tiles;
    std::array<int, 2> bitRate;
    std::array<int, 2> bufferSize;
};

constexpr std::array<Level, 13> kLevels{{
    {30, 36'864, 552'960, 16, {1, 1}, {128, 0}, {350, 0}},
    {60, 122'880, 3'686'400, 16, {1, 1}, {1500, 0}, {1500, 0}},
    {63, 245'760, 7'372'800, 20, {1, 1}, {3000, 0}, {3000, 0}},
    {90, 552'960, 16'588'800, 30, {2, 2}, {6000, 0}, {6000, 0}},
    {93, 983'040, 33'177'600, 40, {3, 3}, {10'000, 0}, {10'000, 0}},
    {120, 2'228'224, 66'846'720, 75, {5, 5}, {12'000, 30'000}, {12'000, 30'000}},
    {123, 2'228'224, 133'693'440, 75, {5, 5}, {20'000, 50'000}, {20'000, 50'000}},
    {150, 8'912'896, 267'386'880, 200, {10, 11}, {25'000, 100'000}, {25'000, 100'000}},
    {153, 8'912'896, 534'773'760, 200, {10, 11}, {40'000, 160'000}, {40'000, 160'000}},
    {156, 8'912'896, 1'069'547'520, 200, {10, 11}, {60'000, 240'000}, {60'000, 240'000}},
    {180, 35'651'584, 1'069'547'520, 600, {20, 22}, {60'000, 240'000}, {60'000, 240'000}},
    {183, 35'651'584, 2'139'095'040, 600, {20, 22}, {120'000, 480'000}, {120'000, 480'000}},
    {186, 35'651'584, 4'278'190'080, 600, {20, 22}, {240'000, 800'000}, {240'000, 800'000}},
}};

// A.4.2
int maxDpbSize(std::int64_t samples, std::int64_t maxSamples) {
    if (4 * samples <= maxSamples)
        return 16;
    if (2 * samples <= maxSamples)
        return 12;
    return 4 * samples <= 3 * maxSamples ? 8 : 6;
}

} // namespace

LevelLimits ProfileTierLevel::limits(Size pictureSize) const {
    const auto* level = std::find_if(kLevels.begin(), kLevels.end(), [&](const Level& l) { return l.idc == levelIdc; });
    if (level == kLevels.end() || isScreenContent())
        return {};
    // Each profile of the extensions has a factor of its own.
    const std::int64_t bitsPerUnit = isVersion1() ? 1000 : 0;
    return {.name = "level " + levelName(),
            .lumaSamples = level->lumaSamples,
            .lumaRate = level->lumaRate,
            .dpbSize = maxDpbSize(pictureSize.area(), level->lumaSamples),
            .slices = level->segments,
            .tileColumns = level->tiles.w,
            .tileRows = level->tiles.h,
            .bitRate = bitsPerUnit * level->bitRate[highTier ? 1 : 0],
            .bufferSize = bitsPerUnit * level->bufferSize[highTier ? 1 : 0]};
}

} // namespace codeclens::hevc
