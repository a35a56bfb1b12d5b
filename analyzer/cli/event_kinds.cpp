#include "analyzer/cli/event_kinds.h"

#include "analyzer/cli/command.h"
#include "analyzer/cli/tool_events.h"
#include "analyzer/input/container_summary.h"
#include "analyzer/naming.h"

namespace codeclens::cli {

namespace {

std::span<const BlockRecord> blocksOf(const EventSource& source, RecordIndex ctu) {
    return source.events.ctus[ctu].blocks.of(source.events.blocks);
}

void writePicture(const EventSource& source) {
    if (!source.picture)
        return;
    const PictureEntry& entry = source.stream.index().pictures[*source.picture];
    const PictureSummary& picture = entry.summary;
    JsonWriter& json = source.begin().field("poc", picture.poc);
    json.field("width", picture.format.size.w).field("height", picture.format.size.h);
    json.field("type", nameOf(picture.type)).field("layer", picture.layer).field("temporal_id", picture.temporalId);
    json.field("bytes", entry.bytes).field("output_index", entry.outputIndex);
    if (const ContainerSummary* container = source.stream.index().container.get()) {
        const Timestamps& times = container->times[*source.picture];
        json.field("pts", times.presentation).field("presentation_time", container->seconds(times.presentation));
        json.field("dts", times.decode).field("decode_time", container->seconds(times.decode));
    }
    json.field("format_version", kFormatVersion).endLine();
}

void writeElements(const EventSource& source, UnitIndex unit, std::span<const SyntaxRecord> records) {
    for (const SyntaxRecord& record : records) {
        if (record.origin == SyntaxOrigin::Structure || record.origin == SyntaxOrigin::Derived)
            continue;
        JsonWriter& json = source.begin().field("unit", unit);
        if (record.subscripts[0] == kNoSubscript)
            json.field("name", record.element->name); // Spares most elements an allocation.
        else
            json.field("name", nameOf(record));
        json.field("value", record.value).field("bit_offset", source.stream.fileBit(unit, record.bitOffset));
        json.field("bits", record.bits).field("inferred", record.origin == SyntaxOrigin::Inferred).endLine();
    }
}

void writeHeaderSyntax(const EventSource& source) {
    for (UnitIndex unit = source.units.begin; unit < source.units.end; ++unit)
        writeElements(source, unit, source.stream.headerSyntax(unit));
}

void writeSliceSyntax(const EventSource& source, RecordIndex ctu) {
    const CtuRecord& record = source.events.ctus[ctu];
    writeElements(source, record.unit, record.syntax.of(source.events.syntax));
}

void writeReferences(const EventSource& source) {
    for (const ReferenceRecord& reference : source.events.references) {
        JsonWriter& json = source.begin().field("slice", reference.slice);
        json.field("list", reference.list).field("index", reference.index).field("poc", reference.poc);
        json.field("scale", reference.scale).endLine();
    }
}

void writeCtu(const EventSource& source, RecordIndex ctu) {
    const CtuRecord& record = source.events.ctus[ctu];
    JsonWriter& json = source.begin(record.area).field("slice", record.slice).field("tile", record.tile);
    json.field("subpicture", record.subpicture).field("bits", record.bits).endLine();
}

void writeContextSyncs(const EventSource& source, RecordIndex ctu) {
    const PictureEvents& events = source.events;
    auto sync = std::partition_point(events.contextSyncs.begin(), events.contextSyncs.end(),
                                     [ctu](const ContextSyncRecord& record) { return record.ctu < ctu; });
    for (; sync != events.contextSyncs.end() && sync->ctu == ctu; ++sync) {
        JsonWriter& json = source.begin(events.ctus[ctu].area).field("action", nameOf(sync->action));
        if (sync->sourceCtu < events.ctus.size())
            json.field("from", events.ctus[sync->sourceCtu].area.origin());
        json.endLine();
    }
}

void writeSplits(const EventSource& source, RecordIndex ctu) {
    for (const SplitRecord& split : source.events.ctus[ctu].splits.of(source.events.splits)) {
        JsonWriter& json = source.begin(split.area).field("chroma", split.chroma).key("allowed").beginArray();
        for (int mode = 0; mode <= int(SplitMode::ExtendedQuadVertical); ++mode)
            if (split.allowed.has(SplitMode(mode)))
                json.value(nameOf(SplitMode(mode)));
        json.endArray().field("chosen", nameOf(split.chosen)).key("pruned").beginArray();
        for (const PrunedSplit& pruned : split.pruned.of(source.events.prunedSplits))
            json.beginObject().field("mode", nameOf(pruned.mode)).field("rule", pruned.reason.rule->id).endObject();
        json.endArray().endLine();
    }
}

void writeBlocks(const EventSource& source, RecordIndex ctu) {
    for (const BlockRecord& block : blocksOf(source, ctu)) {
        JsonWriter& json = source.begin(block.area).field("chroma", block.channels == Channels::ChromaOnly);
        json.field("mode", nameOf(block.mode)).field("skip", block.skip);
        json.field("qp", block.qp).field("bits", block.bits).endLine();
    }
}

void writeTransforms(const EventSource& source, RecordIndex ctu) {
    for (const BlockRecord& block : blocksOf(source, ctu)) {
        for (const TransformRecord& record : block.transforms.of(source.events.transforms)) {
            JsonWriter& json = source.begin(record.area).field("component", nameOf(record.component));
            json.field("coded", record.coded);
            if (record.coded && record.transform != nullptr) {
                json.field("qp", record.qp).field("transform", record.transform->name);
                json.field("coefficients", record.nonZeroLevels);
            }
            json.endLine();
        }
    }
}

template <bool kChromaOnly>
void writeMotion(const EventSource& source, RecordIndex ctu) {
    for (const BlockRecord& block : blocksOf(source, ctu)) {
        if (block.mode != PredictionMode::Inter || (block.channels == Channels::ChromaOnly) != kChromaOnly)
            continue;
        for (const MotionRecord& record : block.motion.of(source.events.motion)) {
            for (int list = 0; list < 2; ++list) {
                if (record.motion.reference[list] < 0)
                    continue;
                JsonWriter& json = source.begin(record.area).field("list", list);
                json.field("index", record.motion.reference[list]).field("poc", record.referencePoc[list]);
                json.field("mv", record.motion.vector[list]).endLine();
            }
        }
    }
}

void writeFilters(const EventSource& source, RecordIndex ctu) {
    const CtuRecord& record = source.events.ctus[ctu];
    for (const FilterRecord& filter : record.filters.of(source.events.filters)) {
        JsonWriter& json = source.begin(record.area).field("filter", filter.filter->name);
        json.field("component", nameOf(filter.component)).field("on", filter.choice != 0);
        json.field("description", describe(filter)).endLine();
    }
}

void writeBins(const EventSource& source, RecordIndex ctu) {
    for (const BinRecord& bin : source.events.ctus[ctu].bins.of(source.events.bins)) {
        JsonWriter& json = source.begin().field("element", source.events.syntax.at(bin.syntax).element->name);
        json.field("coding", nameOf(bin.coding)).field("value", bin.value).field("bits", bin.bits());
        if (bin.coding == BinCoding::Context)
            json.field("context", source.contextNames[bin.context]).field("p1", bin.p1);
        json.endLine();
    }
}

void writeDiagnostic(const EventSource& source, const Diagnostic& diagnostic) {
    JsonWriter& json = diagnostic.area ? source.begin(*diagnostic.area) : source.begin();
    json.field("severity", nameOf(diagnostic.severity)).field("message", diagnostic.message);
    json.field("unit", diagnostic.unit);
    json.field("byte_offset", source.stream.fileBit(diagnostic.unit, diagnostic.bitOffset) / 8).endLine();
}

void writeHeaderDiagnostics(const EventSource& source) {
    const std::vector<Diagnostic>& all = source.stream.index().diagnostics;
    auto diagnostic = std::partition_point(all.begin(), all.end(),
                                           [&source](const Diagnostic& d) { return d.unit < source.units.begin; });
    for (; diagnostic != all.end() && diagnostic->unit < source.units.end; ++diagnostic)
        writeDiagnostic(source, *diagnostic);
}

void writeSliceDiagnostics(const EventSource& source) {
    for (const Diagnostic& diagnostic : source.events.diagnostics)
        writeDiagnostic(source, diagnostic);
}

constexpr std::array kEventKinds{
    EventKind{.name = "picture", .stage = Stage::Indexed, .detail = Detail::None, .beforeCtus = writePicture},
    EventKind{.name = "window", .stage = Stage::Indexed, .detail = Detail::None, .beforeCtus = writeWindows},
    EventKind{.name = "ref", .beforeCtus = writeReferences},
    EventKind{.name = "substream", .beforeCtus = writeSubstreams},
    EventKind{.name = "ctu", .eachCtu = writeCtu},
    EventKind{.name = "context_sync", .eachCtu = writeContextSyncs},
    EventKind{.name = "ctu_contexts", .detail = Detail::Bins, .eachCtu = writeCtuContexts},
    EventKind{.name = "filter", .eachCtu = writeFilters},
    EventKind{.name = "split", .eachCtu = writeSplits},
    EventKind{.name = "split_reasons", .detail = Detail::Bins, .eachCtu = writeSplitReasons},
    EventKind{.name = "cu", .eachCtu = writeBlocks},
    EventKind{.name = "tu", .eachCtu = writeTransforms},
    EventKind{.name = "motion", .stage = Stage::Reconstructed, .eachCtu = writeMotion<false>},
    EventKind{.name = "chroma_motion", .stage = Stage::Reconstructed, .eachCtu = writeMotion<true>},
    EventKind{.name = "candidates", .stage = Stage::Reconstructed, .detail = Detail::Bins, .eachCtu = writeCandidates},
    EventKind{.name = "ibc", .stage = Stage::Reconstructed, .eachCtu = writeBlockCopies},
    EventKind{
        .name = "ibc_details", .stage = Stage::Reconstructed, .detail = Detail::Bins, .eachCtu = writeBlockCopyDetails},
    EventKind{.name = "string", .stage = Stage::Reconstructed, .eachCtu = writeStrings},
    EventKind{.name = "blend", .stage = Stage::Reconstructed, .eachCtu = writeBlends},
    EventKind{
        .name = "blend_samples", .stage = Stage::Reconstructed, .detail = Detail::Bins, .eachCtu = writeBlendSamples},
    EventKind{.name = "no_blend", .eachCtu = writeBlendExclusions},
    EventKind{.name = "resampled", .stage = Stage::Reconstructed, .eachCtu = writeResampled},
    EventKind{.name = "syntax", .detail = Detail::Bins, .beforeCtus = writeHeaderSyntax, .eachCtu = writeSliceSyntax},
    EventKind{.name = "bin", .detail = Detail::Bins, .eachCtu = writeBins},
    EventKind{.name = "bin_step", .detail = Detail::Bins, .eachCtu = writeBinSteps},
    // Reconstruction finds the wrong hashes and the illegal vectors.
    EventKind{.name = "diagnostic",
              .stage = Stage::Reconstructed,
              .detail = Detail::None,
              .beforeCtus = writeHeaderDiagnostics,
              .afterCtus = writeSliceDiagnostics},
};

} // namespace

std::span<const EventKind> eventKinds() {
    return kEventKinds;
}

std::string eventKindNames() {
    std::string names;
    for (const EventKind& kind : kEventKinds)
        names.append(names.empty() ? "" : ", ").append(kind.name);
    return names;
}

} // namespace codeclens::cli
