#include "analyzer/input/carriage.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

constexpr std::array kCarriages{
    Carriage{"hevc", "H.265/HEVC", {"hvc1", "hev1", "dvh1", "dvhe", "V_MPEGH/ISO/HEVC", "0x24"}, RecordKind::HvcC},
    Carriage{"vvc", "H.266/VVC", {"vvc1", "vvi1", "V_MPEGI/ISO/VVC", "0x33", "VVC "}, RecordKind::VvcC},
    Carriage{"avs3", "AVS3", {"avs3", "V_AVS3", "0xD4"}, RecordKind::Av3c, true},
    // These are only named.
    Carriage{"h264", "H.264/AVC", {"avc1", "avc3", "dva1", "dvav"}},
    Carriage{"av1", "AV1", {"av01", "dav1", "AV01"}},
    Carriage{"vp9", "VP9", {"vp09"}},
    Carriage{"vp8", "VP8"},
    Carriage{"avs2", "AVS2"},
    Carriage{"mpeg2video", "MPEG-2 video"},
    Carriage{"mpeg4", "MPEG-4 Visual"},
};

} // namespace

const Carriage* carriageOf(std::string_view codec) {
    const auto* found = std::ranges::find(kCarriages, codec, &Carriage::codec);
    return found == kCarriages.end() ? nullptr : found;
}

void label(TrackSummary& track, std::string_view tag) {
    track.tag = tag;
    std::ranges::replace_if(
        track.tag, [](char c) { return c < ' ' || c > '~'; }, '?');
    for (const Carriage& carriage : kCarriages) {
        if (!tag.empty() && std::ranges::find(carriage.tags, tag) != carriage.tags.end()) {
            track.codec = carriage.codec;
            track.kind = TrackKind::Video;
        }
    }
}

std::string codingOf(const TrackSummary& track) {
    const Carriage* carriage = carriageOf(track.codec);
    std::string_view name = carriage != nullptr ? carriage->name : track.codec;
    if (name.empty())
        name = "an unknown codec";
    return track.tag.empty() ? std::string(name) : fmt::format("{} ({})", name, track.tag);
}

} // namespace codeclens
