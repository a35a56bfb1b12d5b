#pragma once

#include "decoder/core/stream_summary.h"

// What a container says about its tracks, and about the pictures of the one that was read.

namespace codeclens {

enum class ContainerFormat : std::uint8_t { Mp4, Matroska, TransportStream };
enum class TrackKind : std::uint8_t { Video, Audio, Subtitles, Image, Data };

struct TrackSummary {
    TrackKind kind = TrackKind::Data;
    std::string codec;          ///< A CodecDescription::id, or libavformat's name for another codec, or empty.
    std::string tag;            ///< The container's word for the codec, in printable ASCII: "hvc1", "V_AVS3", "0x33".
    std::optional<unsigned> id; ///< The container's own number: a track ID or a PID.
    std::optional<unsigned> program;
    /// Why it cannot be read as it is labelled; completes "Track 2 ...". Empty for the tracks that can.
    std::string obstacle;
};

/// In ticks of ContainerSummary::timeBase, as stored: no edit list is applied. They go on counting across a wrap.
struct Timestamps {
    std::optional<std::int64_t> presentation;
    std::optional<std::int64_t> decode;

    bool operator==(const Timestamps&) const = default;
};

/// An entry of an edit list, in seconds.
struct Edit {
    double duration = 0;
    std::optional<double> mediaTime; ///< Empty for a pause.
    double rate = 1;
};

/// What a player would do to the pictures, and CodecLens does not.
struct Presentation {
    double rotation = 0;   ///< Clockwise, in degrees from 0 to under 360.
    bool mirrored = false; ///< Top to bottom, before the rotation.
    std::vector<Edit> edits;
};

struct ContainerSummary {
    ContainerFormat format = ContainerFormat::Mp4;
    std::vector<TrackSummary> tracks;
    unsigned track = 0;            ///< The one that was read, of which the rest speaks.
    Ratio timeBase{1, 1};          ///< Seconds a tick.
    std::vector<Timestamps> times; ///< One for each picture.
    Presentation presentation;
    /// All units in the order of their offsets, where that is not the order of decoding. Otherwise empty.
    std::vector<UnitIndex> unitsByOffset;

    [[nodiscard]] std::optional<double> seconds(std::optional<std::int64_t> ticks) const {
        return ticks ? std::optional(double(*ticks) * timeBase.numerator / timeBase.denominator) : std::nullopt;
    }
};

std::string_view idOf(ContainerFormat format);   ///< "mpegts"
std::string_view nameOf(ContainerFormat format); ///< "MPEG-TS"
std::string_view nameOf(TrackKind kind);         ///< "audio"
/// "H.265/HEVC (hvc1), ID 1"
std::string describe(const TrackSummary& track, ContainerFormat format);

} // namespace codeclens
