#include "analyzer/input/container_summary.h"

#include "analyzer/input/carriage.h"

#include <fmt/core.h>

namespace codeclens {

std::string_view idOf(ContainerFormat format) {
    return std::array{"mp4", "matroska", "mpegts"}.at(std::size_t(format));
}

std::string_view nameOf(ContainerFormat format) {
    return std::array{"MP4/MOV", "Matroska", "MPEG-TS"}.at(std::size_t(format));
}

std::string_view nameOf(TrackKind kind) {
    return std::array{"video", "audio", "subtitles", "image", "data"}.at(std::size_t(kind));
}

std::string describe(const TrackSummary& track, ContainerFormat format) {
    std::string text = codingOf(track);
    if (track.id)
        text += fmt::format(", {} {}", format == ContainerFormat::TransportStream ? "PID" : "ID", *track.id);
    if (track.program)
        text += fmt::format(", program {}", *track.program);
    return text;
}

} // namespace codeclens
