#pragma once

#include "decoder/core/table.h"
#include "decoder/hevc/tables/context_tables.h"

namespace codeclens::hevc {

/// One of 63 probabilities of the less probable symbol, and which symbol that is (9.3.4.3.2).
class ContextModel {
public:
    static constexpr int kStateCount = 63;

    ContextModel() = default;
    constexpr ContextModel(int stateIndex, bool mostProbable)
        : state_(std::uint16_t(2 * stateIndex + int(mostProbable))) {}

    /// In 1/32768: the probability that the state was designed to stand for.
    [[nodiscard]] unsigned p1() const;
    [[nodiscard]] unsigned fastP1() const { return p1(); }
    [[nodiscard]] unsigned slowP1() const { return p1(); }

    [[nodiscard]] bool mostProbable() const { return (state_ & 1) != 0; }
    [[nodiscard]] unsigned lpsRange(unsigned range) const { return kLpsRanges[state_ >> 1][(range >> 6) & 3]; }
    void update(bool bin) { state_ = kNextStates[state_][std::size_t(bin)]; }

private:
    // clang-format off
    /// rangeTabLps
    static constexpr Table<std::uint8_t, kStateCount, 4> kLpsRanges{{
        {128, 176, 208, 240}, {128, 167, 197, 227}, {128, 158, 187, 216}, {123, 150, 178, 205}, {116, 142, 169, 195},
        {111, 135, 160, 185}, {105, 128, 152, 175}, {100, 122, 144, 166}, {95, 116, 137, 158}, {90, 110, 130, 150},
        {85, 104, 123, 142}, {81, 99, 117, 135}, {77, 94, 111, 128}, {73, 89, 105, 122}, {69, 85, 100, 116},
        {66, 80, 95, 110}, {62, 76, 90, 104}, {59, 72, 86, 99}, {56, 69, 81, 94}, {53, 65, 77, 89},
        {51, 62, 73, 85}, {48, 59, 69, 80}, {46, 56, 66, 76}, {43, 53, 63, 72}, {41, 50, 59, 69},
        {39, 48, 56, 65}, {37, 45, 54, 62}, {35, 43, 51, 59}, {33, 41, 48, 56}, {32, 39, 46, 53},
        {30, 37, 43, 50}, {29, 35, 41, 48}, {27, 33, 39, 45}, {26, 31, 37, 43}, {24, 30, 35, 41},
        {23, 28, 33, 39}, {22, 27, 32, 37}, {21, 26, 30, 35}, {20, 24, 29, 33}, {19, 23, 27, 31},
        {18, 22, 26, 30}, {17, 21, 25, 28}, {16, 20, 23, 27}, {15, 19, 22, 25}, {14, 18, 21, 24},
        {14, 17, 20, 23}, {13, 16, 19, 22}, {12, 15, 18, 21}, {12, 14, 17, 20}, {11, 14, 16, 19},
        {11, 13, 15, 18}, {10, 12, 15, 17}, {10, 12, 14, 16}, {9, 11, 13, 15}, {9, 11, 12, 14},
        {8, 10, 12, 14}, {8, 9, 11, 13}, {7, 9, 11, 12}, {7, 9, 10, 12}, {7, 8, 10, 11},
        {6, 8, 9, 11}, {6, 7, 9, 10}, {6, 7, 8, 9},
    }};
    // clang-format on
    static constexpr auto kNextStates = [] {
        constexpr std::array<std::uint8_t, kStateCount> kAfterLps{
            0,  0,  1,  2,  2,  4,  4,  5,  6,  7,  8,  9,  9,  11, 11, 12, 13, 13, 15, 15, 16,
            16, 18, 18, 19, 19, 21, 21, 22, 22, 23, 24, 24, 25, 26, 26, 27, 27, 28, 29, 29, 30,
            30, 30, 31, 32, 32, 33, 33, 33, 34, 34, 35, 35, 35, 36, 36, 36, 37, 37, 37, 38, 38};
        Table<std::uint8_t, std::size_t{2} * kStateCount, 2> next{};
        for (int state = 0; state < 2 * kStateCount; ++state) {
            const int index = state / 2;
            const int mps = state % 2;
            next[state][mps] = std::uint8_t(2 * std::min(index + 1, kStateCount - 1) + mps);
            next[state][1 - mps] = std::uint8_t(2 * kAfterLps[index] + (index == 0 ? 1 - mps : mps));
        }
        return next;
    }();

    std::uint16_t state_ = 0; ///< 2 * pStateIdx + valMps. Not a byte, whose stores could alias anything.
};

using ContextModels = std::array<ContextModel, contextCountOf(kContextSets)>;

/// The seed's table is initType.
ContextModels initialContexts(ContextSeed seed);
const ProbabilityModel& probabilityModel();

} // namespace codeclens::hevc
