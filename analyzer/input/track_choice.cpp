#include "analyzer/input/track_choice.h"

#include "analyzer/input/carriage.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

std::string obstacleOf(const TrackSummary& track, Codecs candidates) {
    if (!track.obstacle.empty())
        return track.obstacle;
    if (track.kind != TrackKind::Video)
        return fmt::format("is {}, not video", track.kind == TrackKind::Image ? "cover art" : nameOf(track.kind));
    if (findCodec(candidates, track.codec) == nullptr)
        return fmt::format("is coded with {}, which is not supported; {}", codingOf(track), whatIsRead(candidates));
    return {};
}

template <typename Test>
std::optional<unsigned> firstTrack(const ContainerSummary& summary, Test test) {
    const auto found = std::ranges::find_if(summary.tracks, test);
    return found == summary.tracks.end() ? std::nullopt : std::optional(unsigned(found - summary.tracks.begin()));
}

/// One that can be read, else the video whose obstacle the user should hear of.
std::optional<unsigned> defaultTrack(const ContainerSummary& summary, const Opening& opening) {
    const std::string_view wanted = opening.codec != nullptr ? opening.codec->description().id : "";
    std::optional<unsigned> found = firstTrack(summary, [&](const TrackSummary& track) {
        return obstacleOf(track, opening.candidates).empty() && (wanted.empty() || track.codec == wanted);
    });
    if (!found)
        found = firstTrack(summary, [](const TrackSummary& track) { return track.kind == TrackKind::Video; });
    if (!found && opening.codec != nullptr)
        found = firstTrack(summary, [](const TrackSummary& track) { return track.kind == TrackKind::Data; });
    return found;
}

/// "its tracks are 0 (video) and 1 (audio)"
std::string listOf(const std::vector<TrackSummary>& tracks) {
    constexpr std::size_t kMostListed = 8;
    if (tracks.empty())
        return "it has no tracks at all";
    if (tracks.size() > kMostListed)
        return fmt::format("its tracks are 0 to {}", tracks.size() - 1);
    std::string text = tracks.size() == 1 ? "its only track is " : "its tracks are ";
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        if (i > 0)
            text += i + 1 == tracks.size() ? " and " : ", ";
        text += fmt::format("{} ({})", i, nameOf(tracks[i].kind));
    }
    return text;
}

} // namespace

const Codec* findCodec(Codecs candidates, std::string_view id) {
    const auto found = std::ranges::find(candidates, id, [](const Codec* codec) { return codec->description().id; });
    return found == candidates.end() ? nullptr : *found;
}

std::string whatIsRead(Codecs candidates) {
    std::string text = "CodecLens reads ";
    for (const Codec* codec : candidates) {
        if (codec != candidates.front())
            text += codec == candidates.back() ? " and " : ", ";
        text += codec->description().name;
    }
    return text;
}

const Codec& chooseTrack(ContainerSummary& summary, const Opening& opening) {
    const std::optional<unsigned> number = opening.track ? opening.track : defaultTrack(summary, opening);
    if (!number)
        opening.file.refuse("has no video track; " + listOf(summary.tracks));
    if (*number >= summary.tracks.size())
        opening.file.refuse(fmt::format("has no track {}; {}", *number, listOf(summary.tracks)));
    summary.track = *number;
    TrackSummary& chosen = summary.tracks[*number];
    if (opening.codec != nullptr && (chosen.kind == TrackKind::Video || chosen.kind == TrackKind::Data)) {
        chosen.kind = TrackKind::Video;
        chosen.codec = opening.codec->description().id;
    }
    for (TrackSummary& track : summary.tracks)
        track.obstacle = obstacleOf(track, opening.candidates);
    if (!chosen.obstacle.empty())
        opening.file.refuse(fmt::format("cannot be opened: track {} {}", *number, chosen.obstacle));
    return *findCodec(opening.candidates, chosen.codec);
}

} // namespace codeclens
