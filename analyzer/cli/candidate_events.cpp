#include "analyzer/cli/event_fields.h"
#include "analyzer/cli/tool_events.h"
#include "analyzer/lenses/candidate_lists.h"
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

void writeStep(JsonWriter& json, const PictureEvents& events, RecordIndex index) {
    const CandidateStep& step = events.candidateSteps[index];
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
    if (const auto corners = cornersOf(events, index); !corners.empty()) {
        json.key("built_from").beginArray();
        for (const CandidateCorner& corner : corners) {
            json.beginObject().field("source", corner.source->name).field("at", corner.neighbour);
            writeMotion(json.key("motion"), corner.motion);
            json.endObject();
        }
        json.endArray();
    }
    if (const auto parts = partsOf(events, index); !parts.empty()) {
        json.key("parts").beginArray();
        for (const CandidatePart& part : parts) {
            writeArea(json.beginObject(), part.area);
            writeMotion(json.key("motion"), part.motion);
            json.endObject();
        }
        json.endArray();
    }
    json.endObject();
}

void writeHistory(JsonWriter& json, std::string_view name, std::span<const Motion> table) {
    json.key(name).beginArray();
    for (const Motion& entry : table)
        writeMotion(json, entry);
    json.endArray();
}

void writeList(const EventSource& source, const CandidateListRecord& list) {
    JsonWriter& json = source.begin(source.events.blocks[list.block].area).field("list", list.list->name);
    if (const Rect part = areaOf(source.events, list); part != source.events.blocks[list.block].area)
        writeRect(json.key("part"), part);
    json.field("chosen", list.chosen[0] < 0 ? std::nullopt : std::optional(list.chosen[0]));
    if (list.chosen[1] >= 0)
        json.field("second_chosen", list.chosen[1]);
    json.key("steps").beginArray();
    for (RecordIndex step = list.steps.begin; step < list.steps.end; ++step)
        writeStep(json, source.events, step);
    json.endArray();
    if (list.difference.pointCount > 0)
        writeMotionField(json, "difference", list.difference);
    writeCandidate(json, list.result[0]);
    if (list.result[1].pointCount > 0)
        writeMotionField(json, "second_motion", list.result[1]);
    if (list.adjustment)
        json.field("adjustment", list.adjustment->id);
    if (list.historyBefore.size() + list.historyAfter.size() > 0) {
        writeHistory(json, "history_before", list.historyBefore.of(source.events.history));
        writeHistory(json, "history_after", list.historyAfter.of(source.events.history));
    }
    json.endLine();
}

} // namespace

void writeCandidates(const EventSource& source, RecordIndex ctu) {
    const RecordRange blocks = source.events.ctus[ctu].blocks;
    for (const CandidateListRecord& list : recordsOfBlocks(source.events.candidateLists, blocks))
        writeList(source, list);
}

} // namespace codeclens::cli
