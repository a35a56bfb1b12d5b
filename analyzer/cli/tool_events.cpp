#include "analyzer/cli/tool_events.h"

#include "analyzer/cli/event_fields.h"
#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/copy_buffer.h"
#include "analyzer/lenses/resampling.h"
#include "analyzer/lenses/split_tree.h"
#include "analyzer/naming.h"

namespace codeclens::cli {

namespace {

void writeRects(JsonWriter& json, std::span<const Rect> areas) {
    json.beginArray();
    for (const Rect& area : areas)
        writeRect(json, area);
    json.endArray();
}

void writePlaces(JsonWriter& json, const CopyBuffer& buffer, const Rect& area) {
    json.beginArray();
    for (const CopyBuffer::Piece& piece : buffer.piecesOf(area))
        writeRect(json, piece.place);
    json.endArray();
}

/// The fields of a flag, in an object that is open.
void writeFlag(JsonWriter& json, const SyntaxRecord& flag) {
    json.field("name", nameOf(flag)).field("value", flag.value).field("bits", flag.bits);
    json.field("inferred", flag.origin == SyntaxOrigin::Inferred);
    if (flag.inference)
        json.field("rule", flag.inference->id);
}

void writeSplitFlag(const EventSource& source, const SplitFlag& flag) {
    const PictureEvents& events = source.events;
    JsonWriter& json = source.json.beginObject();
    writeFlag(json, events.syntax[flag.flag]);
    const auto bin = std::partition_point(events.bins.begin(), events.bins.end(),
                                          [&](const BinRecord& record) { return record.syntax < flag.flag; });
    if (bin != events.bins.end() && bin->syntax == flag.flag && bin->coding == BinCoding::Context) {
        json.field("context", source.contextNames[bin->context]).field("p1", bin->p1).key("inputs").beginObject();
        for (const RecordIndex input : flag.contextInputs)
            json.field(nameOf(events.syntax[input]), events.syntax[input].value);
        json.endObject();
    }
    json.endObject();
}

} // namespace

void writeSplitReasons(const EventSource& source, RecordIndex ctu) {
    const PictureEvents& events = source.events;
    const RecordRange nodes = events.ctus[ctu].splits;
    for (RecordIndex index = nodes.begin; index < nodes.end; ++index) {
        const SplitRecord& node = events.splits[index];
        JsonWriter& json = source.begin(node.area).field("chroma", node.chroma).key("pruned").beginArray();
        for (const PrunedSplit& pruned : node.pruned.of(events.prunedSplits)) {
            json.beginObject().field("mode", nameOf(pruned.mode)).field("rule", pruned.reason.rule->id);
            json.field("reason", describe(pruned.reason)).endObject();
        }
        json.endArray().key("flags").beginArray();
        for (const SplitFlag& flag : splitFlagsOf(events, index))
            writeSplitFlag(source, flag);
        json.endArray();
        if (const std::optional<TwinRoutes> routes = twinRoutesOf(events, index)) {
            writeArea(json.key("other_route").beginObject(), routes->area).field("mode", nameOf(routes->binary));
            json.field("allowed", routes->binaryAllowed).endObject();
        }
        json.endLine();
    }
}

void writeBlockCopies(const EventSource& source, RecordIndex ctu) {
    const auto copies = recordsOfBlocks(source.events.blockCopies, source.events.ctus[ctu].blocks);
    if (copies.empty())
        return;
    CopyBuffer buffer(source.events, copies.front().block);
    for (const BlockCopyRecord& copy : copies) {
        JsonWriter& json = source.begin(source.events.blocks[copy.block].area);
        json.field("bv", copy.vector)
            .field("chroma_bv", copy.chromaVector)
            .field("coding", nameOf(codingOf(source.events, copy)));
        json.field("violation", copy.violation ? std::optional(copy.violation->id) : std::nullopt);
        buffer.advanceTo(copy.block);
        writeRects(json.key("legal"), buffer.legalRegion());
        json.endLine();
    }
}

void writeBlockCopyDetails(const EventSource& source, RecordIndex ctu) {
    const PictureEvents& events = source.events;
    const auto copies = recordsOfBlocks(events.blockCopies, events.ctus[ctu].blocks);
    if (copies.empty())
        return;
    CopyBuffer buffer(events, copies.front().block);
    for (const BlockCopyRecord& copy : copies) {
        buffer.advanceTo(copy.block);
        const Rect& area = events.blocks[copy.block].area;
        JsonWriter& json = source.begin(area).field("ring", Point{buffer.size().w, buffer.size().h});
        writePlaces(json.key("reads"), buffer, sourceOf(events, copy));
        writePlaces(json.key("writes"), buffer, area);
        writeRects(json.key("invalidated"), buffer.invalidatedRegion());
        if (buffer.resetBlock() < events.blocks.size())
            json.field("reset_at", events.blocks[buffer.resetBlock()].area.origin());
        json.field("wraps", buffer.wraps()).field("small_block", smallBlockRule(events, copy.block) != nullptr);
        json.key("flags").beginArray();
        for (const RecordIndex flag : codedFlagsOf(events, copy.block)) {
            writeFlag(json.beginObject(), events.syntax[flag]);
            json.endObject();
        }
        json.endArray().endLine();
    }
}

void writeStrings(const EventSource& source, RecordIndex ctu) {
    const int units = source.stream.codec().description().motionUnitsPerSample;
    for (const BlockRecord& block : source.events.ctus[ctu].blocks.of(source.events.blocks)) {
        if (block.mode != PredictionMode::String)
            continue;
        for (const MotionRecord& piece : block.motion.of(source.events.motion)) {
            const Point vector = piece.motion.vector[0];
            source.begin(piece.area).field("bv", Point{vector.x / units, vector.y / units}).endLine();
        }
    }
}

void writeWindows(const EventSource& source) {
    // By WindowKind and PictureWindow::Origin.
    constexpr std::array<std::string_view, 2> kKinds{"scaling", "conformance"};
    constexpr std::array<std::string_view, 4> kOrigins{"parsed", "sequence", "conformance", "absent"};
    if (!source.picture)
        return;
    for (const WindowKind kind : {WindowKind::Conformance, WindowKind::Scaling}) {
        const PictureWindow window = windowOf(source.stream.index().pictures[*source.picture].summary, kind);
        if (window.area.empty())
            continue; // The codec has no resampling.
        JsonWriter& json = source.begin(window.area).field("window", kKinds[std::size_t(kind)]);
        writeNumbers(json.key("offsets"), window.offsets);
        json.field("origin", kOrigins[std::size_t(window.origin)]).endLine();
    }
}

void writeResampled(const EventSource& source, RecordIndex ctu) {
    for (const ResampledRecord& record : recordsOfBlocks(source.events.resampled, source.events.ctus[ctu].blocks)) {
        const auto& [x, y] = record.axes;
        JsonWriter& json = source.begin(record.area).field("list", record.list).field("index", record.index);
        json.field("start", Point{x.start, y.start}).field("step", Point{x.step, y.step});
        writeRect(json.key("footprint"), footprintOf(record));
        json.key("filters").beginArray().value(x.filters->name).value(y.filters->name).endArray();
        json.key("disabled").beginArray();
        for (const ExclusionRecord& lost : recordsOfBlock(source.events.resamplingExclusions, record.block))
            json.value(lost.tool->name);
        json.endArray().endLine();
    }
}

} // namespace codeclens::cli
