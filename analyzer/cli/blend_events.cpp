#include "analyzer/cli/event_fields.h"
#include "analyzer/cli/tool_events.h"
#include "analyzer/lenses/blend.h"
#include "analyzer/naming.h"

namespace codeclens::cli {

namespace {

Point vectorOf(const Motion& part) {
    return part.vector[listOf(part)];
}

std::string digitsOf(const PictureEvents& events, RecordRange weights) {
    std::string digits;
    for (const std::uint8_t weight : weights.of(events.weights))
        digits += char('0' + weight);
    return digits;
}

void writeWeightLine(JsonWriter& json, const WeightLine& line) {
    json.beginObject().field("side", std::string_view(line.side == WeightLine::Side::Left ? "left" : "top"));
    json.field("direction", line.direction).field("slope_shift", line.slopeShift).field("cell", line.cellSize);
    json.field("first", line.first).field("steepness", line.steepness);
    json.field("begin", line.begin).field("length", line.length).endObject();
}

void writeBlendPart(JsonWriter& json, const PictureEvents& events, const BlendRecord& blend, std::size_t part) {
    json.beginObject();
    if (events.blocks[blend.block].mode == PredictionMode::Inter) {
        const std::size_t list = listOf(blend.parts[part]);
        json.field("list", list).field("index", blend.parts[part].reference[list]);
        json.field("poc", blend.referencePoc[part]).field("mv", vectorOf(blend.parts[part]));
        if (hasBaseVectors(blend))
            json.field("base", vectorOf(blend.bases[part])).field("refinement", blend.refinements[part]);
    } else {
        json.field("intra_mode", blend.intraParts[part].mode);
    }
    writeNumbers(json.key("samples"), blend.predictors[part].of(events.samples));
    json.endObject();
}

void writeStoredMotion(JsonWriter& json, const PictureEvents& events, const BlendRecord& blend) {
    // By StoredPart.
    constexpr std::array<std::string_view, 4> kParts{"first", "second", "both", "other"};
    json.beginArray();
    for (const MotionRecord& record : events.blocks[blend.block].motion.of(events.motion)) {
        writeArea(json.beginObject(), record.area).field("from", kParts[std::size_t(storedPart(blend, record.motion))]);
        writeMotion(json.key("motion"), record.motion);
        json.endObject();
    }
    json.endArray();
}

} // namespace

void writeBlendExclusions(const EventSource& source, RecordIndex ctu) {
    for (const ExclusionRecord& record :
         recordsOfBlocks(source.events.blendExclusions, source.events.ctus[ctu].blocks)) {
        JsonWriter& json = source.begin(source.events.blocks[record.block].area).field("tool", record.tool->name);
        json.field("rule", record.reason.rule->id).field("reason", describe(record.reason)).endLine();
    }
}

void writeBlends(const EventSource& source, RecordIndex ctu) {
    for (const BlendRecord& blend : recordsOfBlocks(source.events.blends, source.events.ctus[ctu].blocks)) {
        const BlockRecord& block = source.events.blocks[blend.block];
        JsonWriter& json = source.begin(block.area).field("tool", blend.tool->term.name).field("index", blend.index);
        json.field("angle", blend.line.degrees).field("weights", digitsOf(source.events, blend.lumaWeights));
        if (block.mode == PredictionMode::Inter)
            json.field("mv0", vectorOf(blend.parts[0])).field("mv1", vectorOf(blend.parts[1]));
        json.endLine();
    }
}

void writeBlendSamples(const EventSource& source, RecordIndex ctu) {
    const PictureEvents& events = source.events;
    for (const BlendRecord& blend : recordsOfBlocks(events.blends, events.ctus[ctu].blocks)) {
        JsonWriter& json = source.begin(events.blocks[blend.block].area).field("tool", blend.tool->term.name);
        json.field("mask", maskOf(blend));
        writeNumbers(json.key("through"), std::array<double, 2>{blend.line.x, blend.line.y});
        if (blend.weightLine)
            writeWeightLine(json.key("weight_line"), *blend.weightLine);
        json.field("weights", digitsOf(events, blend.lumaWeights));
        json.field("chroma_weights", digitsOf(events, blend.chromaWeights));
        json.field("extra_bits", blend.extraBits).key("predictors").beginArray();
        for (std::size_t part = 0; part < 2; ++part)
            writeBlendPart(json, events, blend, part);
        json.endArray();
        writeNumbers(json.key("blended"), blend.blended.of(events.samples));
        writeNumbers(json.key("residual"), blend.residual.of(events.samples));
        writeStoredMotion(json.key("stored"), events, blend);
        json.endLine();
    }
}

} // namespace codeclens::cli
