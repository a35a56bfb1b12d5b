#include "decoder/vvc/headers/profile_tier_level.h"

namespace codeclens::vvc {
namespace {

/// Tables A.2 and A.3. Bit rates and buffer sizes are by tier, in units that depend on the profile.
struct Level {
    int idc;
    std::int64_t lumaSamples;
    std::int64_t lumaRate;
    int slices;
    int tiles;
    int tileColumns;
    std::array<int, 2> bitRate;
    std::array<int, 2> bufferSize;
};

constexpr std::array<Level, 14> kLevels{{
    {16, 36'864, 552'960, 16, 1, 1, {128, 0}, {350, 0}},
    {32, 122'880, 3'686'400, 16, 1, 1, {1500, 0}, {1500, 0}},
    {35, 245'760, 7'372'800, 20, 1, 1, {3000, 0}, {3000, 0}},
    {48, 552'960, 16'588'800, 30, 4, 2, {6000, 0}, {6000, 0}},
    {51, 983'040, 33'177'600, 40, 9, 3, {10'000, 0}, {10'000, 0}},
    {64, 2'228'224, 66'846'720, 75, 25, 5, {12'000, 30'000}, {12'000, 30'000}},
    {67, 2'228'224, 133'693'440, 75, 25, 5, {20'000, 50'000}, {20'000, 50'000}},
    {80, 8'912'896, 267'386'880, 200, 110, 10, {25'000, 100'000}, {25'000, 100'000}},
    {83, 8'912'896, 534'773'760, 200, 110, 10, {40'000, 160'000}, {40'000, 160'000}},
    {86, 8'912'896, 1'069'547'520, 200, 110, 10, {60'000, 240'000}, {60'000, 240'000}},
    {96, 35'651'584, 1'069'547'520, 600, 440, 20, {60'000, 240'000}, {80'000, 240'000}},
    {99, 35'651'584, 2'139'095'040, 600, 440, 20, {120'000, 480'000}, {120'000, 480'000}},
    {102, 35'651'584, 4'278'190'080, 600, 440, 20, {240'000, 800'000}, {180'000, 800'000}},
    {105, 80'216'064, 4'812'963'840, 1000, 990, 30, {320'000, 1'600'000}, {240'000, 1'600'000}},
}};

/// CpbVclFactor of the profiles of version 1, else 0.
std::int64_t bitsPerUnit(int profileIdc) {
    constexpr int kVariantBits = 16 | 64; // Multilayer and still picture.
    constexpr int kMain10 = 1;
    constexpr int kMain444 = 33;
    const int base = profileIdc & ~kVariantBits;
    if (base == kMain444)
        return 2500;
    return base == kMain10 ? 1000 : 0;
}

int maxDpbSize(std::int64_t samples, std::int64_t maxSamples) {
    if (2 * samples <= maxSamples)
        return 16;
    return 3 * samples <= 2 * maxSamples ? 12 : 8;
}

} // namespace

LevelLimits ProfileTierLevel::limits(Size pictureSize) const {
    const auto* level = std::find_if(kLevels.begin(), kLevels.end(), [&](const Level& l) { return l.idc == levelIdc; });
    if (level == kLevels.end())
        return {};
    return {.name = "level " + levelName(),
            .lumaSamples = level->lumaSamples,
            .lumaRate = level->lumaRate,
            .dpbSize = maxDpbSize(pictureSize.area(), level->lumaSamples),
            .slices = level->slices,
            .tiles = level->tiles,
            .tileColumns = level->tileColumns,
            .bitRate = bitsPerUnit(profileIdc) * level->bitRate[highTier ? 1 : 0],
            .bufferSize = bitsPerUnit(profileIdc) * level->bufferSize[highTier ? 1 : 0]};
}

} // namespace codeclens::vvc
