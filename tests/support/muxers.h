#pragma once

#include "analyzer/stream.h"
#include "tests/support/scratch_folder.h"

#include <bit>
#include <utility>

// Writes containers around our own streams, field by field: FFmpeg 5.1 cannot mux VVC, nor make a faulty file.

namespace codeclens::test {

using AccessUnit = std::vector<std::string>; ///< The units of one picture.

/// An elementary stream, taken apart.
struct Clip {
    std::string codec;
    std::vector<std::string> parameterSets; ///< Those that it begins with.
    std::vector<AccessUnit> samples;        ///< Without them.
    std::vector<unsigned> outputIndices;

    [[nodiscard]] std::vector<std::string> units() const {
        std::vector<std::string> all = parameterSets;
        for (const AccessUnit& sample : samples)
            all.insert(all.end(), sample.begin(), sample.end());
        return all;
    }

    [[nodiscard]] Clip inBand() const {
        Clip moved = *this;
        moved.samples[0].insert(moved.samples[0].begin(), parameterSets.begin(), parameterSets.end());
        moved.parameterSets.clear();
        return moved;
    }

    /// Out of the names for HEVC, VVC and AVS3.
    [[nodiscard]] std::string pick(const char* hevc, const char* vvc, const char* avs3) const {
        return codec == "hevc" ? hevc : codec == "vvc" ? vvc : avs3;
    }
};

inline Clip clipOf(const std::filesystem::path& path) {
    const std::shared_ptr<const Stream> stream = Stream::open(path);
    const StreamIndex& index = stream->index();
    Clip clip{.codec = std::string(stream->codec().description().id), .samples = {{}}};
    for (UnitIndex unit = 0; unit < index.units.size(); ++unit) {
        const std::vector<std::uint8_t> bytes = stream->readUnit(unit);
        if (index.units[unit].picture >= clip.samples.size())
            clip.samples.emplace_back();
        const bool leading =
            unit == clip.parameterSets.size() && index.units[unit].summary.role == UnitRole::ParameterSet;
        (leading ? clip.parameterSets : clip.samples.back()).emplace_back(bytes.begin(), bytes.end());
    }
    for (const PictureEntry& picture : index.pictures)
        clip.outputIndices.push_back(picture.outputIndex.value_or(0));
    return clip;
}

inline std::string bigEndian(std::uint64_t value, int size) {
    std::string bytes;
    while (size-- > 0)
        bytes += char(value >> 8 * size);
    return bytes;
}

inline std::string words(std::initializer_list<std::uint64_t> values) {
    std::string bytes;
    for (const std::uint64_t value : values)
        bytes += bigEndian(value, 4);
    return bytes;
}

/// Each unit after its length, or after a start code for a length size of 0.
inline std::string framed(const std::vector<std::string>& units, int lengthSize = 0) {
    std::string bytes;
    for (const std::string& unit : units)
        bytes += (lengthSize == 0 ? bigEndian(1, 3) : bigEndian(unit.size(), lengthSize)) + unit;
    return bytes;
}

inline std::string sampleOf(const Clip& clip, std::size_t sample, int lengthSize = 4) {
    return framed(clip.samples[sample], clip.codec == "avs3" ? 0 : lengthSize);
}

/// The decoder configuration record.
inline std::string recordOf(const Clip& clip, int lengthSize = 4) {
    if (clip.codec == "avs3")
        return '\1' + framed({framed(clip.parameterSets)}, 2) + '\xFC';
    std::string record = '\1' + std::string(20, '\0') + char(0x0B + lengthSize);
    if (clip.codec == "vvc") // Three sublayers, of which one has a level; two bytes of constraints; one subprofile.
        record = char(0xF9 | (lengthSize - 1) << 1) + bigEndian(0x0031'5F02'0223'8000, 8) + bigEndian(0x4020'01, 3) +
                 words({7}) + bigEndian(0x0280'0168'0000, 6);
    record += char(clip.parameterSets.size());
    for (const std::string& unit : clip.parameterSets)
        record +=
            char(clip.codec == "vvc" ? std::uint8_t(unit[1]) >> 3 : unit[0] >> 1) + bigEndian(1, 2) + framed({unit}, 2);
    return record;
}

// Every muxer decodes picture n at n / 25 s from its start, and shows the nth in output order 0.4 s later than that.
inline constexpr unsigned kReorderDelay = 10;

inline std::string box(const std::string& type, const std::string& content) {
    return bigEndian(8 + content.size(), 4) + type + content;
}

/// One track, with a sample description for each clip. A tick is a millisecond.
struct Mp4Muxer {
    std::vector<Clip> clips;
    std::vector<std::string> entryTypes; ///< By clip, where they are not the usual ones.
    int lengthSize = 4;
    bool fragmented = false;
    std::uint64_t gap = 0; ///< Bytes that the caller will put between `head` and `body`.
    std::string trackBoxes;
    std::string entryBoxes;
    std::string matrix = words({0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000});
    std::string location = box("url ", words({1}));

    [[nodiscard]] std::string file() const { return head() + body(); }

    [[nodiscard]] std::string head() const {
        const std::string type = box("ftyp", "isom" + words({0}));
        return type + words({1}) + "free" + bigEndian(16 + gap, 8);
    }

    /// The index comes last, unless there are fragments.
    [[nodiscard]] std::string body() const {
        std::string data;
        std::string chunks;
        std::string offsets;
        std::string sizes;
        std::string delays;
        std::string fragments;
        for (std::size_t c = 0; c < clips.size(); ++c) {
            chunks += words({c + 1, clips[c].samples.size(), c + 1});
            offsets += bigEndian(head().size() + gap + 8 + data.size(), 8);
            for (std::size_t i = 0; i < clips[c].samples.size(); ++i) {
                const std::string sample = sampleOf(clips[c], i, lengthSize);
                const std::uint64_t delay = 40 * (clips[c].outputIndices[i] + kReorderDelay - i);
                fragments += fragmentOf(sample, c + 1, sizes.size() / 4, delay);
                data += sample;
                sizes += words({sample.size()});
                delays += words({1, delay});
            }
        }
        if (fragmented)
            return movie(box("stts", words({0, 0})) + box("stsc", words({0, 0})) + box("stsz", words({0, 0, 0})) +
                         box("stco", words({0, 0}))) +
                   fragments;
        const std::size_t count = sizes.size() / 4;
        return box("mdat", data) +
               movie(box("stts", words({0, 1, count, 40})) + box("ctts", words({0, count}) + delays) +
                     box("stsc", words({0, clips.size()}) + chunks) + box("stsz", words({0, 0, count}) + sizes) +
                     box("co64", words({0, clips.size()}) + offsets));
    }

private:
    static std::string fragmentOf(const std::string& sample, std::size_t description, std::size_t number,
                                  std::uint64_t delay) {
        constexpr std::size_t kDataOffset = 104;
        const std::string track = box("tfhd", words({0x20002, 7, description})) + box("tfdt", words({0, 40 * number})) +
                                  box("trun", words({0xA01, 1, kDataOffset, sample.size(), delay}));
        return box("moof", box("mfhd", words({0, number + 1})) + box("traf", track)) + box("mdat", sample);
    }

    [[nodiscard]] std::string movie(const std::string& tables) const {
        std::string entries;
        for (std::size_t c = 0; c < clips.size(); ++c) {
            const Clip& clip = clips[c];
            const std::string record = (clip.codec == "vvc" ? words({0}) : "") + recordOf(clip, lengthSize);
            entries += box(c < entryTypes.size() ? entryTypes[c] : clip.pick("hvc1", "vvc1", "avs3"),
                           words({0, 1, 0, 0, 0, 0, 0x0280'0168, 0, 0, 0}) + bigEndian(1, 2) + std::string(32, '\0') +
                               words({0x18FFFF}) + box(clip.pick("hvcC", "vvcC", "av3c"), record) + entryBoxes);
        }
        const std::string information = box("dinf", box("dref", words({0, 1}) + location)) +
                                        box("stbl", box("stsd", words({0, clips.size()}) + entries) + tables);
        const std::string media = box("mdhd", words({0, 0, 0, 1000, 0, 0})) +
                                  box("hdlr", words({0, 0}) + "vide" + words({0, 0, 0, 0})) + box("minf", information);
        const std::string header = box("tkhd", words({3, 0, 0, 7, 0, 0, 0, 0, 0, 0}) + matrix + words({0, 0}));
        return box("moov",
                   box("mvhd", words({0, 0, 0, 600, 0, 0, 0, 0, 0, 0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000}) +
                                   words({0, 0, 0, 0, 0, 0, 8})) +
                       box("trak", header + trackBoxes + box("mdia", media)) +
                       (fragmented ? box("mvex", box("trex", words({0, 7, 1, 40, 0, 0}))) : ""));
    }
};

inline std::string element(std::uint32_t id, const std::string& content) {
    return bigEndian(id, (int(std::bit_width(id)) + 7) / 8) + bigEndian(content.size() | 0x1000'0000, 4) + content;
}

struct MatroskaMuxer {
    enum class Lacing : std::uint8_t { None = 0, Xiph = 2, Ebml = 6 };

    Clip clip;
    std::string codecId = clip.pick("V_MPEGH/ISO/HEVC", "V_MPEGI/ISO/VVC", "V_AVS3");
    std::string codecPrivate = recordOf(clip);
    int lengthSize = 4;
    Lacing lacing = Lacing::None; ///< Puts two frames into a block.
    std::string encoding;
    std::size_t strippedBytes = 0;
    std::string links;    ///< Elements of the segment's Info.
    std::string chapters; ///< A whole element.

    [[nodiscard]] std::string file() const {
        std::string cluster = element(0xE7, bigEndian(0, 1));
        for (std::size_t i = 0; i < clip.samples.size(); ++i) {
            std::string block = '\x83' + bigEndian(40 * (clip.outputIndices[i] + kReorderDelay), 2);
            const std::string frame = sampleOf(clip, i, lengthSize).substr(strippedBytes);
            if (lacing == Lacing::None || i + 1 == clip.samples.size()) {
                block += '\x80' + frame;
            } else {
                block += {char(0x80 | int(lacing)), '\1'};
                block += lacing == Lacing::Ebml ? bigEndian(frame.size() | 0x200000, 3)
                                                : std::string(frame.size() / 255, '\xFF') + char(frame.size() % 255);
                block += frame + sampleOf(clip, ++i, lengthSize).substr(strippedBytes);
            }
            cluster += element(0xA3, block);
        }
        const std::string audio = element(0xD7, "\1") + element(0x83, "\2") + element(0x86, "A_OPUS");
        const std::string video = element(0xD7, "\3") + element(0x83, "\1") + element(0x86, codecId) +
                                  (codecPrivate.empty() ? "" : element(0x63A2, codecPrivate)) +
                                  (encoding.empty() ? "" : element(0x6D80, element(0x6240, encoding)));
        return element(0x1A45DFA3, element(0x4282, "matroska")) +
               element(0x18538067, element(0x1549A966, element(0x2AD7B1, bigEndian(1'000'000, 3)) + links) + chapters +
                                       element(0x1654AE6B, element(0xAE, audio) + element(0xAE, video)) +
                                       element(0x1F43B675, cluster));
    }
};

/// A program for each clip, from PID 0x100 on. Their packets take turns.
struct TransportMuxer {
    static constexpr unsigned kFirstPid = 0x100;

    std::vector<Clip> clips;
    std::optional<unsigned> streamType;
    std::uint64_t startTime = 90'000;
    std::size_t firstPayload = 184; ///< Of the first packet of each PES packet; few bytes split its header.
    std::size_t picturesPerPes = 1;

    [[nodiscard]] std::vector<std::string> packets() const {
        std::string programs;
        std::vector<std::string> all(1);
        std::vector<std::vector<std::string>> tracks;
        for (unsigned c = 0; c < clips.size(); ++c) {
            programs += words({(c + 1) << 16 | 0xE020 | c});
            const unsigned type = streamType.value_or(std::uint8_t(clips[c].pick("\x24", "\x33", "\xD4")[0]));
            const std::string pid = bigEndian(0xE000 | (kFirstPid + c), 2) + bigEndian(0xF000, 2);
            all.push_back(table(0x20 + c, 2, c + 1, std::string(pid).append(1, char(type)).append(pid)));
            tracks.push_back(packetsOf(clips[c].inBand(), kFirstPid + c));
        }
        all[0] = table(0, 0, 1, programs);
        for (std::size_t i = 0, before = 0; std::exchange(before, all.size()) < all.size(); ++i)
            for (const std::vector<std::string>& track : tracks)
                if (i < track.size())
                    all.push_back(track[i]);
        return all;
    }

    static std::string joined(const std::vector<std::string>& packets, const std::string& before = {},
                              const std::string& after = {}) {
        std::string bytes;
        for (const std::string& packet : packets)
            bytes.append(before).append(packet).append(after);
        return bytes;
    }

    [[nodiscard]] std::string file() const { return joined(packets()); }

    /// The tables list only a track of sound, and the video begins after some of that.
    [[nodiscard]] std::string fileAfterSound() const {
        const std::string pid = bigEndian(0xE050, 2) + bigEndian(0xF000, 2);
        std::vector<std::string> all{table(0, 0, 1, words({1 << 16 | 0xE020})), table(0x20, 2, 1, pid + '\x0F' + pid)};
        for (std::size_t i = 0; i < 60; ++i)
            all.push_back(packet(0x50, true, i, words({0x1C0}) + bigEndian(0x0017'8000'00, 5) + std::string(20, 'a')));
        std::ranges::copy(packetsOf(clips[0].inBand(), kFirstPid), std::back_inserter(all));
        return joined(all);
    }

    /// With no table, and in PES packets of 4000 bytes without times.
    [[nodiscard]] std::string bareFile() const {
        const std::string stream = framed(clips[0].units());
        std::vector<std::string> all;
        for (std::size_t i = 0; i < stream.size(); i += 4000) {
            const std::string payload = stream.substr(i, 4000);
            const std::string pes = words({0x1E0}) + bigEndian((payload.size() + 3) << 24 | 0x800000, 5) + payload;
            for (std::size_t at = 0; at < pes.size(); at += 184)
                all.push_back(packet(kFirstPid, at == 0, all.size(), pes.substr(at, 184)));
        }
        return joined(all);
    }

private:
    static std::string packet(unsigned pid, bool starts, std::size_t counter, const std::string& payload) {
        std::string field(184 - payload.size(), '\xFF');
        field.replace(0, 2, std::string{char(field.size() - 1), '\0'}, 0, field.size());
        return 'G' + bigEndian(pid | (starts ? 0x4000 : 0), 2) + char((field.empty() ? 0x10 : 0x30) | counter % 16) +
               field + payload;
    }

    static std::string table(unsigned pid, char id, unsigned number, const std::string& content) {
        const std::string section =
            id + bigEndian(0xB000 | (content.size() + 9), 2) + bigEndian(number << 24 | 0xC10000, 5) + content;
        std::uint32_t crc = UINT32_MAX;
        for (std::size_t bit = 0; bit < 8 * section.size(); ++bit)
            crc = crc << 1 ^ (((crc >> 31 ^ section[bit / 8] >> (7 - bit % 8)) & 1) != 0 ? 0x04C11DB7 : 0);
        std::string payload = '\0' + section + words({crc});
        payload.resize(184, '\xFF');
        return packet(pid, true, 0, payload);
    }

    [[nodiscard]] std::string timestamp(std::uint64_t prefix, std::uint64_t picture) const {
        const std::uint64_t time = startTime + 3600 * picture;
        return bigEndian(prefix << 36 | (time >> 30 & 7) << 33 | (time >> 15 & 0x7FFF) << 17 | (time & 0x7FFF) << 1 |
                             0x1'0001'0001,
                         5);
    }

    [[nodiscard]] std::vector<std::string> packetsOf(const Clip& clip, unsigned pid) const {
        std::vector<std::string> track;
        for (std::size_t i = 0; i < clip.samples.size(); i += picturesPerPes) {
            std::string pes = words({0x1E0}) + bigEndian(0x80C00A, 5) +
                              timestamp(3, clip.outputIndices[i] + kReorderDelay) + timestamp(1, i);
            for (std::size_t j = i; j < std::min(i + picturesPerPes, clip.samples.size()); ++j)
                pes += framed(clip.samples[j]);
            for (std::size_t at = 0, size = firstPayload; at < pes.size(); at += std::exchange(size, 184))
                track.push_back(packet(pid, at == 0, track.size(), pes.substr(at, size)));
        }
        return track;
    }
};

} // namespace codeclens::test
