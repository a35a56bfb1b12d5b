#include "decoder/avs3/parse/patch_data.h"

#include "decoder/avs3/parse/parse_state.h"

namespace codeclens::avs3 {

namespace {

Schedule scheduleOf(const CodedBlocks& blocks) {
    if (!blocks.sequence.high)
        return Schedule::Main;
    return blocks.header.type == PictureType::I ? Schedule::HighIntra : Schedule::HighInter;
}

class PatchParser {
public:
    PatchParser(UnitIndex unit, const Rbsp& payload, const PatchHeader& patch, CodedBlocks& blocks,
                PictureEvents& events)
        : unit_(unit), payload_(payload), events_(events), tracer_(events),
          in_(payload.bytes(), scheduleOf(blocks), events.detail == Detail::Bins ? &tracer_ : nullptr,
              events.elementCosts.get()),
          recorder_(blocks, in_.decoder(), events),
          state_{blocks, blocks.sequence, blocks.header, patch, blocks.grid.patchArea(patch.index), in_, recorder_} {}

    void parse() {
        const Rect& area = state_.patchArea;
        const int size = state_.sequence.ctuSize();
        const auto firstCtu = RecordIndex(state_.blocks.ctuOrder.size());
        state_.currentArea = area;
        state_.blocks.patches.push_back({state_.patch.index, unit_});
        try {
            in_.start(state_.patch.dataOffset);
            if (events_.detail != Detail::None)
                events_.contextSyncs.push_back(
                    {.ctu = firstCtu, .seed = {std::uint8_t(scheduleOf(state_.blocks)), std::int8_t(state_.patch.qp)}});
            for (int y = area.y; y < area.bottom(); y += size) {
                state_.blockVectors.clearHistory();
                state_.colours.points.clear();
                for (int x = area.x; x < area.right(); x += size)
                    parseCtu({x, y, size, size});
            }
            recordSubstream(firstCtu);
        } catch (const StreamError& error) {
            const std::uint64_t bit =
                std::min<std::uint64_t>(in_.decoder().position(), payload_.bytes().size() * 8 - 1);
            events_.diagnostics.push_back({.severity = error.severity(),
                                           .message = error.what(),
                                           .unit = unit_,
                                           .bitOffset = payload_.storedBit(bit),
                                           .area = state_.currentArea});
        }
        tracer_.finish(payload_);
    }

private:
    void parseCtu(const Rect& square) {
        CodedBlocks& blocks = state_.blocks;
        const int address = blocks.grid.ctuAddressAt(square.origin());
        Ctu& ctu = blocks.ctus[address];
        blocks.ctuOrder.push_back(address);
        ctu.codingUnits.begin = RecordIndex(blocks.codingUnits.size());
        const Rect area = blocks.grid.ctuArea(address);
        state_.currentArea = area;
        recorder_.beginCtu(area, unit_, state_.patch.index);
        const auto finish = [&] {
            ctu.codingUnits.end = RecordIndex(blocks.codingUnits.size());
            recorder_.endCtu(ctu);
        };
        try {
            const auto scope = in_.enter(el::largest_coding_unit);
            if (!state_.patch.fixedQp && !state_.hasBlockQps())
                parseQpDelta();
            parseLoopFilterSyntax(state_, area, ctu);
            parseCodingTree(state_, {square}, kNoRecord);
            ctu.complete = true;
            const bool last = area.right() == state_.patchArea.right() && area.bottom() == state_.patchArea.bottom();
            require(in_.stuffingBit(el::aec_lcu_stuffing_bit) == last,
                    "aec_lcu_stuffing_bit is wrong: the patch data is damaged at or before this block");
        } catch (const StreamError&) {
            finish();
            throw;
        }
        finish();
    }

    void parseQpDelta() {
        qpDelta_ = in_.read(el::lcu_qp_delta, [&](Bins bins) {
            const int code = bins(qpDelta_ != 0 ? 1 : 0) ? 0 : 1 + bins.zeros(255, 2, 3);
            return code % 2 != 0 ? (code + 1) / 2 : -code / 2;
        });
        state_.changeQp(qpDelta_);
    }

    void recordSubstream(RecordIndex firstCtu) {
        if (events_.detail == Detail::None)
            return;
        const auto stored = [&](std::size_t byte) { return std::uint32_t(payload_.storedBit(8 * byte) / 8); };
        const std::uint32_t begin = stored(state_.patch.dataOffset);
        events_.substreams.push_back(
            {unit_, {firstCtu, RecordIndex(events_.ctus.size())}, begin, stored(payload_.bytes().size()) - begin});
    }

    UnitIndex unit_;
    const Rbsp& payload_;
    PictureEvents& events_;
    SliceTracer tracer_;
    ElementReader in_;
    ParseRecorder recorder_;
    ParseState state_;
    int qpDelta_ = 0;
};

} // namespace

void parsePatch(const UnitData& unit, CodedBlocks& blocks, PictureEvents& events) {
    const Rbsp payload = payloadOf(unit.bytes);
    const Unit parsed = parseUnit(payload, blocks.plan);
    // The index has checked the header, but the file can have changed since.
    const auto* header = std::get_if<PatchHeader>(&parsed.content);
    if (header && header->index < blocks.grid.patchCount() &&
        blocks.unitAt.at(blocks.grid.patchArea(header->index).origin()) == kNoRecord)
        PatchParser(unit.index, payload, *header, blocks, events).parse();
}

} // namespace codeclens::avs3
