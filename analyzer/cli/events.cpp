#include "analyzer/cli/commands.h"
#include "analyzer/cli/event_kinds.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

struct EventsOptions {
    std::optional<std::string> pictures;
    std::vector<std::string> kinds; ///< Empty for all.
};

std::vector<EventKind> selectKinds(const std::vector<std::string>& names) {
    const std::span<const EventKind> all = eventKinds();
    for (const std::string& name : names)
        if (std::none_of(all.begin(), all.end(), [&name](const EventKind& kind) { return kind.name == name; }))
            throw CommandError(fmt::format("\"{}\" is no kind of event; the kinds are {}.", name, eventKindNames()));
    std::vector<EventKind> selected;
    for (const EventKind& kind : all)
        if (names.empty() || std::find(names.begin(), names.end(), kind.name) != names.end())
            selected.push_back(kind);
    return selected;
}

/// Every unit goes with exactly one picture: its own, else the next, else the last.
RecordRange unitsAround(const StreamIndex& index, PictureIndex picture) {
    const auto endOf = [&index](PictureIndex p) { return index.pictures[p].summary.units.back() + 1; };
    const bool last = picture + 1 == index.pictures.size();
    return {picture == 0 ? 0 : endOf(picture - 1), last ? UnitIndex(index.units.size()) : endOf(picture)};
}

void writeEvents(EventSource source, std::span<const EventKind> kinds) {
    const auto writeAll = [&](auto EventKind::*writer, auto... ctu) {
        for (const EventKind& kind : kinds) {
            source.kind = kind.name;
            if (kind.*writer != nullptr)
                (kind.*writer)(source, ctu...);
        }
    };
    writeAll(&EventKind::beforeCtus);
    for (RecordIndex ctu = 0; ctu < source.events.ctus.size(); ++ctu)
        writeAll(&EventKind::eachCtu, ctu);
    writeAll(&EventKind::afterCtus);
    // Whatever stops the command later, the output ends with a whole picture.
    source.json.flush();
}

void runEvents(const Stream& stream, const EventsOptions& options, Reporter& reporter) {
    const StreamIndex& index = stream.index();
    const std::vector<EventKind> kinds = selectKinds(options.kinds);
    const RecordRange pictures = selectPictures(options.pictures.value_or("0-"), index.pictures.size());
    PipelineRequest request{.first = pictures.begin, .end = pictures.end, .stage = Stage::Indexed};
    for (const EventKind& kind : kinds) {
        request.stage = std::max(request.stage, kind.stage);
        request.detail = std::max(request.detail, kind.detail);
    }

    std::vector<std::string> contextNames;
    for (const ContextDescription& context : stream.codec().description().contexts)
        contextNames.push_back(nameOf(context));
    OutputFile out;
    JsonWriter json(out);
    if (index.pictures.empty())
        writeEvents({stream, std::nullopt, {}, {0, UnitIndex(index.units.size())}, contextNames, json}, kinds);

    Pipeline pipeline(stream, request);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        reporter.report(stream, picture->events->diagnostics);
        if (pictures.contains(picture->index))
            writeEvents(
                {stream, picture->index, *picture->events, unitsAround(index, picture->index), contextNames, json},
                kinds);
    }
}

} // namespace

Command eventsCommand() {
    const auto options = std::make_shared<EventsOptions>();
    return {"events",
            "Print what the decoder reads and decides, as JSON Lines",
            {picturesOption(options->pictures),
             {.names = "--kinds",
              .target = &options->kinds,
              .help = "Only these, out of " + eventKindNames(),
              .valueName = "KIND,...",
              .commaSeparated = true}},
            [options](const auto& stream, Reporter& reporter) { runEvents(*stream, *options, reporter); }};
}

} // namespace codeclens::cli
