#include "analyzer/input/format_probe.h"

#include "analyzer/input/byte_cursor.h"
#include "analyzer/input/track_choice.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

using namespace std::string_view_literals;

constexpr std::size_t kUnitsAtOnce = 1024;
constexpr std::size_t kHeadBytes = 64;

std::string headOf(const InputFile& file) {
    return ByteCursor(file.read(0, kHeadBytes)).text(kHeadBytes);
}

bool hasAt(std::string_view head, std::size_t offset, std::string_view magic) {
    return head.size() > offset && head.substr(offset).starts_with(magic);
}

bool isMp4(std::string_view head) {
    constexpr std::array kFirstBoxes{"ftyp", "styp", "moov", "moof", "mdat", "sidx", "wide", "free", "skip", "pnot"};
    return std::ranges::any_of(kFirstBoxes, [head](std::string_view type) { return hasAt(head, 4, type); }) &&
           (head[0] == 0 || hasAt(head, 4, "mdat")); // Text can have such a word there too.
}

struct Signature {
    std::size_t offset;
    std::string_view magic;
    std::string_view format;
};

constexpr std::array kForeignFormats{
    Signature{0, "\0\0\1\xBA"sv, "an MPEG program stream"},
    Signature{8, "AVI LIST", "an AVI file"},
    Signature{0, "FLV\1", "an FLV file"},
    Signature{8, "AV01", "an AV1 stream in an IVF file"},
    Signature{8, "VP90", "a VP9 stream in an IVF file"},
    Signature{8, "VP80", "a VP8 stream in an IVF file"},
    Signature{0, "DKIF", "an IVF file"},
    Signature{0, "\x06\x0E\x2B\x34", "an MXF file"},
    Signature{0, "YUV4MPEG2", "uncompressed video (Y4M)"},
    Signature{0, "#EXTM3U", "a playlist (M3U or HLS)"},
    Signature{0, "ffconcat ", "a playlist (ffconcat)"},
    Signature{0, "<MPD", "a playlist (DASH)"},
    Signature{0, "<?xml", "an XML file, such as a DASH playlist"},
    // A temporal delimiter, and a sequence header.
    Signature{0, "\x12\0\x0A"sv, "an AV1 stream"},
};

/// Annex B of AV1: the sizes of a temporal unit and a frame unit, then a temporal delimiter and a sequence header.
bool isSizedAv1(std::string_view head) {
    for (int size = 0; size < 2; ++size) {
        const auto* last = std::ranges::find_if(head, [](char c) { return (c & 0x80) == 0; });
        head = last == head.end() ? "" : head.substr(last - head.begin() + 1);
    }
    return head.starts_with("\x01\x10") && hasAt(head, 3, "\x08");
}

/// A key frame: the frame marker, and the sync code.
bool isVp9(std::string_view head) {
    return hasAt(head, 1, "\x49\x83\x42") && (head[0] & 0xCC) == 0x80;
}

std::string_view foreignFormatOf(std::string_view head) {
    for (const Signature& signature : kForeignFormats)
        if (hasAt(head, signature.offset, signature.magic))
            return signature.format;
    if (isSizedAv1(head))
        return "an AV1 stream";
    return isVp9(head) ? "a VP9 stream" : "";
}

bool isAvcParameterSets(Bytes sps, Bytes pps) {
    constexpr std::array<std::uint8_t, 8> kProfiles{44, 66, 77, 88, 100, 110, 122, 244};
    return sps.size() > 4 && (sps[0] & 0x9F) == 7 && std::ranges::find(kProfiles, sps[1]) != kProfiles.end() &&
           pps.size() > 2 && (pps[0] & 0x9F) == 8;
}

/// AVS2 and AVS3 share their profile numbers.
bool isAvsSequenceHeader(Bytes unit) {
    return unit.size() > 8 && unit[0] == 0xB0 && (unit[1] & 0xED) == 0x20;
}

} // namespace

Recognition recogniseUnits(AnnexBScanner& scanner, Codecs candidates) {
    Recognition guess;
    for (bool first = true;; first = false) {
        std::vector<std::vector<std::uint8_t>> copies;
        for (std::optional<ScannedUnit> unit; copies.size() < kUnitsAtOnce && (unit = scanner.next());)
            copies.emplace_back(unit->bytes.begin(), unit->bytes.end());
        const std::vector<Bytes> units(copies.begin(), copies.end());
        if (units.empty())
            return guess;
        for (const Codec* codec : candidates)
            if (codec->recognises(units))
                return {codec};
        if (std::ranges::adjacent_find(units, isAvcParameterSets) != units.end())
            return {.foreign = "an H.264/AVC stream"};
        if (first && isAvsSequenceHeader(units.front()))
            guess.foreign = "an AVS2 stream, or an AVS3 stream without a sound sequence header";
    }
}

std::unique_ptr<Container> openContainer(const Opening& opening) {
    const std::string head = headOf(opening.file);
    if (isMp4(head))
        return openMp4(opening);
    if (head.starts_with("\x1A\x45\xDF\xA3"))
        return openMatroska(opening);
    return openTransportStream(opening);
}

const Codec& probeCodec(const Opening& opening) {
    Recognition found{.foreign = foreignFormatOf(headOf(opening.file))};
    if (found.foreign.empty()) {
        AnnexBScanner scanner(opening.file, kProbeLimits, opening.task);
        found = recogniseUnits(scanner, opening.candidates);
    }
    if (found.codec != nullptr)
        return *found.codec;
    opening.file.refuse(fmt::format("{}; {}, as elementary streams or in MP4, MOV, Matroska and MPEG-TS files",
                                    found.foreign.empty() ? "holds no video that could be recognised"
                                                          : fmt::format("is {}, which is not supported", found.foreign),
                                    whatIsRead(opening.candidates)));
}

} // namespace codeclens
