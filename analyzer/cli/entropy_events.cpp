#include "analyzer/cli/tool_events.h"
#include "analyzer/lenses/arithmetic_step.h"
#include "analyzer/lenses/context_tally.h"
#include "analyzer/lenses/state_origin.h"

namespace codeclens::cli {

void writeSubstreams(const EventSource& source) {
    for (const SubstreamRecord& substream : source.events.substreams) {
        JsonWriter& json = source.begin().field("unit", substream.unit);
        json.field("byte_offset", source.stream.fileBit(substream.unit, std::uint64_t{8} * substream.byteOffset) / 8);
        json.field("bytes", substream.bytes).field("signalled_bytes", substream.signalledBytes);
        json.field("ctus", substream.ctus.size()).field("entry_point_bits", substream.entryPointBits).endLine();
    }
}

void writeCtuContexts(const EventSource& source, RecordIndex ctu) {
    // By StateOrigin::Kind and StateOrigin::Start.
    constexpr std::array<std::string_view, 4> kKinds{"carried", "kept", "loaded", "reset"};
    constexpr std::array<std::string_view, 5> kStarts{"nothing", "row", "segment", "tile", "slice"};
    const PictureEvents& events = source.events;
    const StateOrigin origin = stateOrigin(events, ctu);
    JsonWriter& json = source.begin(events.ctus[ctu].area).field("starts", kStarts[std::size_t(origin.start)]);
    json.field("states", kKinds[std::size_t(origin.kind)]);
    if (origin.kind != StateOrigin::Kind::Reset && origin.source < events.ctus.size())
        json.field("from", events.ctus[origin.source].area.origin());
    json.field("saves", origin.saves).key("contexts").beginArray();
    ContextRanking ranking;
    ranking.add(events.ctus[ctu].bins.of(events.bins));
    for (const ContextTally& tally : ranking.ranked(ContextRanking::Order::Bits)) {
        json.beginObject().field("context", source.contextNames[tally.context]).field("bins", tally.bins);
        json.field("ones", tally.ones).field("bits", tally.bits).field("mean_p1", tally.meanP1()).endObject();
    }
    json.endArray().endLine();
}

void writeBinSteps(const EventSource& source, RecordIndex ctu) {
    const RecordRange bins = source.events.ctus[ctu].bins;
    for (RecordIndex index = bins.begin; index < bins.end; ++index) {
        const BinRecord& bin = source.events.bins[index];
        const ArithmeticStep step = arithmeticStep(source.events, index);
        JsonWriter& json = source.begin().field("value", bin.value).field("doubled", step.doubled);
        json.field("range", step.range).field("offset", step.offset).field("boundary", step.boundary);
        json.field("shift", step.shift);
        if (bin.coding == BinCoding::Context)
            json.field("estimates", Point{bin.fastP1, bin.slowP1});
        json.endLine();
    }
}

} // namespace codeclens::cli
