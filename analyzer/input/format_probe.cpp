#include "analyzer/input/format_probe.h"

#include "analyzer/input/annex_b_scanner.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

using namespace std::string_view_literals;

/// A capture can begin with junk, or with a whole group of pictures before its first parameter set.
constexpr std::uint64_t kProbedBytes = std::uint64_t{32} << 20;
constexpr std::size_t kProbedUnits = 1024;
constexpr std::size_t kHeadBytes = 2048;

struct Signature {
    std::size_t offset;
    std::string_view magic;
    std::string_view container;
};

constexpr std::string_view kMp4 = "an MP4 or QuickTime file";
constexpr std::array kSignatures{
    Signature{4, "ftyp", kMp4},
    Signature{4, "styp", kMp4},
    Signature{4, "moov", kMp4},
    Signature{4, "moof", kMp4},
    Signature{4, "mdat", kMp4},
    Signature{0, "\0\0\0\x08wide"sv, kMp4},
    Signature{0, "\x1A\x45\xDF\xA3", "a Matroska or WebM file"},
    Signature{0, "\0\0\1\xBA"sv, "an MPEG program stream"},
    Signature{8, "AVI LIST", "an AVI file"},
    Signature{0, "FLV\1", "an FLV file"},
    Signature{0, "DKIF", "an IVF file"},
    Signature{0, "\x06\x0E\x2B\x34", "an MXF file"},
};

bool hasPacketsAt(std::string_view head, std::size_t first, std::size_t packetSize) {
    constexpr char kSyncByte = 0x47;
    constexpr std::size_t kFewestPackets = 4;
    std::size_t packets = 0;
    for (std::size_t at = first; at < head.size(); at += packetSize, ++packets)
        if (head[at] != kSyncByte)
            return false;
    return packets >= kFewestPackets;
}

bool isTransportStream(std::string_view head) {
    // A capture can begin inside a packet. But small pictures can repeat at a packet's period too, so after a start
    // code only the place of the first sync byte of an M2TS file counts.
    const std::size_t zeros = head.find_first_not_of('\0');
    if (zeros >= 2 && zeros < head.size() && head[zeros] == 1)
        return hasPacketsAt(head, 4, 192);
    for (const std::size_t packetSize : {188, 192, 204})
        for (std::size_t first = 0; first < packetSize; ++first)
            if (hasPacketsAt(head, first, packetSize) && head[first + 1] != head[first])
                return true;
    return false;
}

std::optional<std::string_view> containerOf(const InputFile& file) {
    std::vector<std::uint8_t> bytes(std::min<std::uint64_t>(file.size(), kHeadBytes));
    file.readAll(0, bytes);
    const std::string head(bytes.begin(), bytes.end());
    for (const Signature& signature : kSignatures)
        if (head.size() > signature.offset && head.substr(signature.offset).starts_with(signature.magic))
            return signature.container;
    if (isTransportStream(head))
        return "an MPEG transport stream";
    return std::nullopt;
}

/// Whether a unit of one kind is directly followed by one of another, as a sequence's parameter sets are.
bool hasPair(std::span<const Bytes> units, bool (*isFirst)(Bytes), bool (*isSecond)(Bytes)) {
    return std::adjacent_find(units.begin(), units.end(), [&](Bytes a, Bytes b) {
               return a.size() > 4 && b.size() > 2 && isFirst(a) && isSecond(b);
           }) != units.end();
}

bool isHevcSps(Bytes unit) {
    return unit[0] == 0x42 && unit[1] == 0x01;
}

bool isHevcPps(Bytes unit) {
    return unit[0] == 0x44 && unit[1] == 0x01;
}

bool isAvcSps(Bytes unit) {
    constexpr std::array<std::uint8_t, 8> kProfiles{44, 66, 77, 88, 100, 110, 122, 244};
    return (unit[0] & 0x9F) == 7 && std::find(kProfiles.begin(), kProfiles.end(), unit[1]) != kProfiles.end();
}

bool isAvcPps(Bytes unit) {
    return (unit[0] & 0x9F) == 8;
}

std::optional<std::string_view> foreignCodecOf(std::span<const Bytes> units) {
    if (hasPair(units, isHevcSps, isHevcPps))
        return "an H.265/HEVC stream";
    if (hasPair(units, isAvcSps, isAvcPps))
        return "an H.264/AVC stream";
    constexpr std::uint8_t kAvsSequenceHeader = 0xB0;
    if (!units.empty() && units[0].size() > 8 && units[0][0] == kAvsSequenceHeader && (units[0][1] & 0xED) == 0x20)
        return "an AVS2 stream, or an AVS3 stream without a sound sequence header"; // They share their profile numbers.
    return std::nullopt;
}

std::string namesOf(std::span<const Codec* const> candidates) {
    std::string names;
    for (const Codec* codec : candidates) {
        if (!names.empty())
            names += codec == candidates.back() ? " or " : ", ";
        names += codec->description().name;
    }
    return names;
}

} // namespace

const Codec& probeCodec(const InputFile& file, std::span<const Codec* const> candidates) {
    const std::string readable = fmt::format("CodecLens reads {} elementary streams", namesOf(candidates));
    if (const std::optional<std::string_view> container = containerOf(file))
        file.refuse(fmt::format("is {}, and containers are not supported; {}", *container, readable));

    std::vector<std::vector<std::uint8_t>> copies;
    AnnexBScanner scanner(file, {.end = kProbedBytes});
    while (copies.size() < kProbedUnits) {
        const std::optional<ScannedUnit> unit = scanner.next();
        if (!unit)
            break;
        copies.emplace_back(unit->bytes.begin(), unit->bytes.end());
    }
    const std::vector<Bytes> units(copies.begin(), copies.end());

    for (const Codec* codec : candidates)
        if (!units.empty() && codec->recognises(units))
            return *codec;
    if (const std::optional<std::string_view> foreign = foreignCodecOf(units))
        file.refuse(fmt::format("is {}, which is not supported; {}", *foreign, readable));
    file.refuse(fmt::format("holds no video that could be recognised; {}", readable));
}

} // namespace codeclens
