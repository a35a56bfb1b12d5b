#include "analyzer/cli/commands.h"
#include "analyzer/cli/event_kinds.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

#include <charconv>

namespace codeclens::cli {

namespace {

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

std::optional<std::uint64_t> pictureNumber(std::string_view text) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    return number;
}

/// Reads "A-B", "A-" or "A".
RecordRange selectPictures(std::string_view text, std::size_t pictures) {
    const std::size_t dash = text.find('-');
    const std::optional<std::uint64_t> first = pictureNumber(text.substr(0, dash));
    std::optional<std::uint64_t> last = first;
    if (dash != std::string_view::npos)
        last = dash + 1 == text.size() ? UINT64_MAX : pictureNumber(text.substr(dash + 1));
    if (!first || !last || *last < *first)
        throw CommandError(fmt::format("--pictures takes a range such as 0-9, 5- or 7, not \"{}\".", text));
    if (pictures == 0)
        return {};
    if (*first >= pictures)
        throw CommandError(fmt::format("There is no picture {}; the last is {}.", *first, pictures - 1));
    return {PictureIndex(*first), PictureIndex(std::min<std::uint64_t>(*last, pictures - 1) + 1)};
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

} // namespace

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

} // namespace codeclens::cli
