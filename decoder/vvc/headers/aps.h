#pragma once

#include "decoder/vvc/headers/nal_header.h"

#include <variant>

namespace codeclens::vvc {

inline constexpr int kAlfClasses = 25;

template <std::size_t Taps>
struct AlfFilter {
    std::array<std::int16_t, Taps> coefficients{}; ///< Signed, from -128 to 128.
    std::array<std::uint8_t, Taps> clipIndices{};  ///< From 0 to 3.
};

using AlfLumaFilter = AlfFilter<12>;
using AlfChromaFilter = AlfFilter<6>;
/// Signed: 0 or a power of two up to 64.
using CcAlfFilter = std::array<std::int16_t, 7>;

struct AlfAps {
    bool lumaFilterSignalled = false;
    std::array<AlfLumaFilter, kAlfClasses> luma{};          ///< By class.
    std::vector<AlfChromaFilter> chroma;                    ///< Up to 8 alternatives.
    std::array<std::vector<CcAlfFilter>, 2> crossComponent; ///< For Cb and Cr: up to 4 each.
};

/// Where a picture header names it, these hold for that picture's bit depth, with OrgCW = (1 << BitDepth) / 16:
/// in each bin from minBinIdx to maxBinIdx, OrgCW + deltaCw is 0 or, with and without deltaCrs added, from 1 to
/// 8 * OrgCW - 1; and the sum of those codewords is at most 1 << BitDepth.
struct LmcsAps {
    int minBinIdx = 0;
    int maxBinIdx = 15;            ///< At least minBinIdx.
    std::array<int, 16> deltaCw{}; ///< Signed.
    int deltaCrs = 0;              ///< Signed.

    [[nodiscard]] bool fits(int bitDepth) const;
};

struct ScalingListAps {
    static constexpr int kMatrices = 28;
    static constexpr int kFirstWithDc = 14;

    [[nodiscard]] static constexpr int matrixSize(int id) { return id < 2 ? 2 : (id < 8 ? 4 : 8); }

    /// ScalingMatrixRec[id][x][y] is at [id][y * matrixSize(id) + x].
    std::array<std::array<std::uint8_t, 64>, kMatrices> matrices{};
    /// ScalingMatrixDcRec, by id - kFirstWithDc.
    std::array<std::uint8_t, kMatrices - kFirstWithDc> dc{};
};

struct Aps {
    int id = 0;
    /// Empty for a reserved type.
    std::variant<std::monostate, AlfAps, LmcsAps, ScalingListAps> data;
};

Aps parseAps(SyntaxReader& in);
AlfAps parseAlfData(SyntaxReader& in, bool chromaPresent);
LmcsAps parseLmcsData(SyntaxReader& in, bool chromaPresent);
ScalingListAps parseScalingListData(SyntaxReader& in, bool chromaPresent);

} // namespace codeclens::vvc
