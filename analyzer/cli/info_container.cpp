#include "analyzer/cli/info_container.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

struct TimeSpan {
    double first = 0;
    double last = 0;
};

/// The earliest and the latest, in seconds.
std::optional<TimeSpan> spanOf(const ContainerSummary& container, std::optional<std::int64_t> Timestamps::*kind) {
    std::optional<TimeSpan> span;
    for (const Timestamps& times : container.times)
        if (const std::optional<double> time = container.seconds(times.*kind))
            span = span ? TimeSpan{std::min(span->first, *time), std::max(span->last, *time)} : TimeSpan{*time, *time};
    return span;
}

std::string timestampsText(const ContainerSummary& container) {
    const std::optional<TimeSpan> shown = spanOf(container, &Timestamps::presentation);
    if (!shown)
        return "none";
    std::string text = fmt::format("presented {:.3f} to {:.3f} s", shown->first, shown->last);
    if (const std::optional<TimeSpan> decoded = spanOf(container, &Timestamps::decode))
        text += fmt::format(", decoded {:.3f} to {:.3f} s", decoded->first, decoded->last);
    return text + fmt::format(", in ticks of {}/{} s", container.timeBase.numerator, container.timeBase.denominator);
}

std::string editsText(std::span<const Edit> edits) {
    constexpr std::size_t kMostShown = 4;
    std::string text;
    for (const Edit& edit : edits.first(std::min(edits.size(), kMostShown))) {
        text += fmt::format("{}{:.3f} s ", text.empty() ? "" : ", then ", edit.duration);
        text += edit.mediaTime ? fmt::format("from {:.3f} s", *edit.mediaTime) : "of nothing";
        if (edit.rate != 1)
            text += fmt::format(" at a speed of {:.3g}", edit.rate);
    }
    return edits.size() > kMostShown ? text + fmt::format(", and {} more", edits.size() - kMostShown) : text;
}

std::optional<std::string_view> unlessEmpty(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

void writeSpan(JsonWriter& json, std::string_view name, const std::optional<TimeSpan>& span) {
    if (span)
        json.key(name).beginArray().value(span->first).value(span->last).endArray();
    else
        json.field(name, std::nullopt);
}

} // namespace

std::string infoRow(std::string_view label, std::string_view text) {
    return fmt::format("{:<12}{}\n", label, text);
}

std::string containerRows(const ContainerSummary& container) {
    std::string text = infoRow("Container", nameOf(container.format));
    for (std::size_t i = 0; i < container.tracks.size(); ++i) {
        const TrackSummary& track = container.tracks[i];
        std::string line = fmt::format("{}: {}", nameOf(track.kind), describe(track, container.format));
        if (i == container.track)
            line += "; described below";
        else if (track.kind == TrackKind::Video && !track.obstacle.empty())
            line += "; it " + track.obstacle;
        text += infoRow(fmt::format("Track {}", i), line);
    }
    text += infoRow("Timestamps", timestampsText(container));
    const Presentation& presentation = container.presentation;
    if (!presentation.edits.empty())
        text += infoRow("Edit list", editsText(presentation.edits) + " (not applied)");
    if (presentation.rotation != 0 || presentation.mirrored)
        text += infoRow("Rotation",
                        fmt::format("{}{:.4g} degrees clockwise (not applied)",
                                    presentation.mirrored ? "flipped vertically, then " : "", presentation.rotation));
    return text;
}

void writeContainer(JsonWriter& json, const ContainerSummary& container) {
    json.beginObject().field("format", idOf(container.format)).field("track", container.track);
    json.key("tracks").beginArray();
    for (std::size_t i = 0; i < container.tracks.size(); ++i) {
        const TrackSummary& track = container.tracks[i];
        json.beginObject().field("track", i).field("kind", nameOf(track.kind));
        json.field("codec", unlessEmpty(track.codec)).field("tag", unlessEmpty(track.tag));
        json.field("id", track.id).field("program", track.program);
        json.field("readable", track.obstacle.empty()).endObject();
    }
    json.endArray().key("time_base").beginArray();
    json.value(container.timeBase.numerator).value(container.timeBase.denominator).endArray();
    writeSpan(json, "presentation_times", spanOf(container, &Timestamps::presentation));
    writeSpan(json, "decode_times", spanOf(container, &Timestamps::decode));
    json.field("rotation", container.presentation.rotation).field("mirrored", container.presentation.mirrored);
    json.key("edits").beginArray();
    for (const Edit& edit : container.presentation.edits) {
        json.beginObject().field("duration", edit.duration).field("media_time", edit.mediaTime);
        json.field("rate", edit.rate).endObject();
    }
    json.endArray().endObject();
}

} // namespace codeclens::cli
