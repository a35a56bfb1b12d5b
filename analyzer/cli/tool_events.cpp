#include "analyzer/cli/tool_events.h"

#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/copy_buffer.h"
#include "analyzer/naming.h"

namespace codeclens::cli {

namespace {

void writeMotionField(JsonWriter& json, std::string_view name, const Candidate& candidate) {
    json.key(name).beginArray();
    for (int list = 0; list < 2; ++list) {
        const Motion& first = candidate.points[0];
        if (first.reference[list] < 0)
            continue;
        json.beginObject().field("list", list).field("index", first.reference[list]).field("mv", first.vector[list]);
        if (candidate.pointCount > 1) {
            json.key("corners").beginArray();
            for (const Motion& point : std::span(candidate.points).first(candidate.pointCount))
                json.value(point.vector[list]);
            json.endArray();
        }
        json.endObject();
    }
    json.endArray();
}

void writeCandidate(JsonWriter& json, const Candidate& candidate) {
    if (candidate.pointCount > 0)
        writeMotionField(json, "motion", candidate);
    else if (candidate.intraMode >= 0)
        json.field("intra_mode", candidate.intraMode);
}

void writeStep(JsonWriter& json, const CandidateStep& step) {
    json.beginObject().field("source", step.source->name).field("outcome", nameOf(step.outcome));
    if (step.neighbour)
        json.field("at", *step.neighbour);
    writeCandidate(json, step.candidate);
    if (step.outcome == CandidateStep::Outcome::Added)
        json.field("position", step.position);
    else if (step.outcome == CandidateStep::Outcome::Duplicate)
        json.field("of", step.duplicateOf->name);
    else
        json.field("rule", step.reason->id);
    json.endObject();
}

void writeList(const EventSource& source, const CandidateListRecord& list) {
    JsonWriter& json = source.begin(source.events.blocks[list.block].area).field("list", list.list->name);
    json.field("chosen", list.chosen[0] < 0 ? std::nullopt : std::optional(list.chosen[0]));
    if (list.chosen[1] >= 0)
        json.field("second_chosen", list.chosen[1]);
    json.key("steps").beginArray();
    for (const CandidateStep& step : list.steps.of(source.events.candidateSteps))
        writeStep(json, step);
    json.endArray();
    if (list.difference.pointCount > 0)
        writeMotionField(json, "difference", list.difference);
    writeCandidate(json, list.result[0]);
    json.endLine();
}

Point vectorOf(const Motion& part) {
    return part.vector[part.reference[0] >= 0 ? 0 : 1];
}

} // namespace

void writeCandidates(const EventSource& source, RecordIndex ctu) {
    const RecordRange blocks = source.events.ctus[ctu].blocks;
    for (const CandidateListRecord& list : recordsOfBlocks(source.events.candidateLists, blocks))
        writeList(source, list);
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
        json.key("legal").beginArray();
        for (const Rect& part : buffer.legalRegion())
            json.beginArray().value(part.x).value(part.y).value(part.w).value(part.h).endArray();
        json.endArray().endLine();
    }
}

void writeBlendExclusions(const EventSource& source, RecordIndex ctu) {
    for (const ExclusionRecord& record :
         recordsOfBlocks(source.events.blendExclusions, source.events.ctus[ctu].blocks)) {
        JsonWriter& json = source.begin(source.events.blocks[record.block].area).field("tool", record.tool->name);
        json.field("rule", record.reason.rule->id).endLine();
    }
}

void writeBlends(const EventSource& source, RecordIndex ctu) {
    for (const BlendRecord& blend : recordsOfBlocks(source.events.blends, source.events.ctus[ctu].blocks)) {
        const BlockRecord& block = source.events.blocks[blend.block];
        std::string digits;
        for (const std::uint8_t weight : blend.lumaWeights.of(source.events.weights))
            digits += char('0' + weight);
        JsonWriter& json = source.begin(block.area).field("tool", blend.tool->term.name).field("index", blend.index);
        json.field("angle", blend.line.degrees).field("weights", digits);
        if (block.mode == PredictionMode::Inter)
            json.field("mv0", vectorOf(blend.parts[0])).field("mv1", vectorOf(blend.parts[1]));
        json.endLine();
    }
}

void writeResampled(const EventSource& source, RecordIndex ctu) {
    for (const ResampledRecord& record : recordsOfBlocks(source.events.resampled, source.events.ctus[ctu].blocks)) {
        const auto& [x, y] = record.axes;
        JsonWriter& json = source.begin(record.area).field("list", record.list).field("index", record.index);
        json.field("start", Point{x.start, y.start}).field("step", Point{x.step, y.step});
        json.key("filters").beginArray().value(x.filters->name).value(y.filters->name).endArray();
        json.key("disabled").beginArray();
        for (const ExclusionRecord& lost : recordsOfBlock(source.events.resamplingExclusions, record.block))
            json.value(lost.tool->name);
        json.endArray().endLine();
    }
}

void writeSubstreams(const EventSource& source) {
    for (const SubstreamRecord& substream : source.events.substreams) {
        JsonWriter& json = source.begin().field("unit", substream.unit);
        json.field("byte_offset", source.stream.fileBit(substream.unit, std::uint64_t{8} * substream.byteOffset) / 8);
        json.field("bytes", substream.bytes).field("signalled_bytes", substream.signalledBytes);
        json.field("ctus", substream.ctus.size()).endLine();
    }
}

} // namespace codeclens::cli
