#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {
class SyntaxReader;
}

namespace codeclens::hevc {

inline constexpr int kMaxSublayers = 7;

/// Table 7-1. The values without a name are reserved or unspecified. Below 16, no picture of the same sub-layer
/// refers to one of an even type.
enum class NalType : std::uint8_t {
    TrailN = 0,
    TrailR = 1,
    TsaN = 2,
    TsaR = 3,
    StsaN = 4,
    StsaR = 5,
    RadlN = 6,
    RadlR = 7,
    RaslN = 8,
    RaslR = 9,
    BlaWithLeading = 16,
    BlaWithRadl = 17,
    BlaNoLeading = 18,
    IdrWithRadl = 19,
    IdrNoLeading = 20,
    Cra = 21,
    Vps = 32,
    Sps = 33,
    Pps = 34,
    AccessUnitDelimiter = 35,
    EndOfSequence = 36,
    EndOfBitstream = 37,
    Filler = 38,
    PrefixSei = 39,
    SuffixSei = 40,
};

[[nodiscard]] constexpr bool isIdr(NalType type) {
    return type == NalType::IdrWithRadl || type == NalType::IdrNoLeading;
}
[[nodiscard]] constexpr bool isIrap(NalType type) {
    return type >= NalType::BlaWithLeading && type <= NalType::Cra;
}
[[nodiscard]] constexpr bool isRadl(NalType type) {
    return type == NalType::RadlN || type == NalType::RadlR;
}
[[nodiscard]] constexpr bool isRasl(NalType type) {
    return type == NalType::RaslN || type == NalType::RaslR;
}
[[nodiscard]] constexpr bool isSlice(NalType type) {
    return type <= NalType::RaslR || isIrap(type);
}
[[nodiscard]] constexpr bool isSublayerNonReference(NalType type) {
    return type <= NalType::RaslR && int(type) % 2 == 0;
}
[[nodiscard]] constexpr bool isReserved(NalType type) {
    return !isSlice(type) && (type < NalType::Vps || type > NalType::SuffixSei);
}

struct NalHeader {
    NalType type = NalType::TrailN;
    int layerId = 0;
    int temporalId = 0;

    /// Whether a decoder of the base layer discards the unit.
    [[nodiscard]] bool ignored() const { return layerId != 0 || isReserved(type); }
};

NalHeader parseNalHeader(SyntaxReader& in);
[[nodiscard]] const Term& termOf(NalType type);
[[nodiscard]] UnitRole roleOf(NalType type);

} // namespace codeclens::hevc
