#pragma once

#include "analyzer/cli/json_writer.h"
#include "analyzer/pipeline.h"

namespace codeclens::cli {

/// What the writer of one kind of event gets for one picture.
struct EventSource {
    const Stream& stream;
    std::optional<PictureIndex> picture; ///< Empty in a stream that has none.
    const PictureEvents& events;
    RecordRange units; ///< The picture's units, and those before it that belong to no picture.
    std::span<const std::string> contextNames;
    JsonWriter& json;
    std::string_view kind;

    /// Starts an event, which JsonWriter::endLine ends.
    [[nodiscard]] JsonWriter& begin() const { return json.beginObject().field("kind", kind).field("picture", picture); }
    [[nodiscard]] JsonWriter& begin(const Rect& area) const {
        return begin().field("x", area.x).field("y", area.y).field("w", area.w).field("h", area.h);
    }
};

struct EventKind {
    std::string_view name;
    Stage stage = Stage::Parsed;
    Detail detail = Detail::Blocks;
    /// Any of these may be null.
    void (*beforeCtus)(const EventSource& source) = nullptr;
    void (*eachCtu)(const EventSource& source, RecordIndex ctu) = nullptr;
    void (*afterCtus)(const EventSource& source) = nullptr;
};

/// In the order in which they are written.
std::span<const EventKind> eventKinds();
/// "picture, ctu, ..."
std::string eventKindNames();

} // namespace codeclens::cli
