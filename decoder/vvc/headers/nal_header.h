#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {
class SyntaxReader;
}

namespace codeclens::vvc {

inline constexpr int kMaxSublayers = 7;
/// Greater layer ids are reserved.
inline constexpr int kMaxLayerId = 55;

/// Table 5. The values without a name are reserved or unspecified.
enum class NalType : std::uint8_t {
    Trail = 0,
    Stsa = 1,
    Radl = 2,
    Rasl = 3,
    IdrWithRadl = 7,
    IdrNoLeading = 8,
    Cra = 9,
    Gdr = 10,
    Opi = 12,
    Dci = 13,
    Vps = 14,
    Sps = 15,
    Pps = 16,
    PrefixAps = 17,
    SuffixAps = 18,
    PictureHeader = 19,
    AccessUnitDelimiter = 20,
    EndOfSequence = 21,
    EndOfBitstream = 22,
    PrefixSei = 23,
    SuffixSei = 24,
    Filler = 25,
};

[[nodiscard]] constexpr bool isIdr(NalType type) {
    return type == NalType::IdrWithRadl || type == NalType::IdrNoLeading;
}
[[nodiscard]] constexpr bool isIrap(NalType type) {
    return isIdr(type) || type == NalType::Cra;
}
[[nodiscard]] constexpr bool isSlice(NalType type) {
    return type <= NalType::Rasl || isIrap(type) || type == NalType::Gdr;
}
[[nodiscard]] constexpr bool isReserved(NalType type) {
    return !isSlice(type) && (type < NalType::Opi || type > NalType::Filler);
}

struct NalHeader {
    bool reservedBit = false;
    int layerId = 0;
    NalType type = NalType::Trail;
    int temporalId = 0;

    /// Whether decoders of this version of the standard must discard the unit.
    [[nodiscard]] bool ignored() const { return reservedBit || layerId > kMaxLayerId || isReserved(type); }
};

NalHeader parseNalHeader(SyntaxReader& in);
[[nodiscard]] const Term& termOf(NalType type);
[[nodiscard]] UnitRole roleOf(NalType type);

} // namespace codeclens::vvc
