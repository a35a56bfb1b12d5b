#include "decoder/hevc/parse/slice_data.h"

#include "decoder/core/tree_records.h"
#include "decoder/hevc/parse/parse_state.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens::hevc {

namespace {

using Action = ContextSyncRecord::Action;

ContextSeed seedOf(const SliceHeader& header) {
    constexpr std::array kTypes{PictureType::B, PictureType::P, PictureType::I};
    return contextSeedOf(kTypes[std::size_t(header.type)], header.cabacInit, header.sliceQpY);
}

CtuSao parseCtuSao(ParseState& state) {
    const SliceHeader& header = state.header;
    if (!header.saoLuma && !header.saoChroma)
        return {};
    const PpsRangeExtension& range = state.pps.range;
    const SaoSetting setting{
        {header.saoLuma, header.saoChroma, header.saoChroma},
        {range.log2SaoOffsetScaleLuma, range.log2SaoOffsetScaleChroma, range.log2SaoOffsetScaleChroma},
        state.sps.depths};
    const auto saoOf = [](const Ctu* ctu) { return ctu ? &ctu->sao : nullptr; };
    return parseSao(state.in, el::kSao, setting, saoOf(state.neighbours.left()), saoOf(state.neighbours.above()));
}

/// It lives for the whole picture, since a dependent slice segment goes on with the states of the one before.
class SliceDataParser {
public:
    SliceDataParser(const PictureSummary& summary, CodedBlocks& blocks, PictureEvents& events)
        : blocks_(blocks), layout_(blocks.layout), events_(events),
          recorder_(summary, blocks, entropy_.decoder, events), lumaModes_(layout_.format.size, kNoIntraMode) {}

    /// Addresses are in tile scan. `limit` is where the next segment begins.
    void parseSegment(const SliceSegment& segment, int first, int limit) {
        const SliceHeader& header = segment.header;
        SliceTracer tracer(events_);
        entropy_.tracer = events_.detail == Detail::Bins ? &tracer : nullptr;
        entropy_.costs = entropy_.tracer ? nullptr : events_.elementCosts.get();
        SubstreamReader substreams(segment.rbsp,
                                   {segment.unit, header.dataOffset, header.entryPointOffsets,
                                    header.entryPointOffsetBits, header.entryPointLengthBits},
                                   entropy_.decoder, events_);
        if (!header.dependent)
            recorder_.beginSlice(segment);
        reportGapBefore(first, segment.unit);
        const bool follows = std::exchange(next_, kDamaged) == first;
        try {
            substreams.currentArea = blocks_.ctuArea(positionOf(first));
            substreams.begin(endOf(blocks_.ctuOrder));
            if (header.dependent && !follows && !startsTile(first))
                throw StreamError(
                    "this dependent slice segment needs the states of the one before it, which is damaged or lost");
            int address = first;
            for (bool ended = false; !ended; ++address) {
                if (address == limit)
                    throw StreamError(fmt::format("the slice segment runs on {}", limit == layout_.ctuCount()
                                                                                      ? "beyond the picture"
                                                                                      : "into the next one"));
                ended = parseCtu(segment, address, address == first, substreams);
            }
            substreams.checkTrailingData(Severity::Warning);
            next_ = address;
        } catch (const StreamError& error) {
            substreams.report(error.severity(), error.what());
        }
        tracer.finish(segment.rbsp);
        entropy_.tracer = nullptr;
    }

    /// Only slice data tells where a segment ends, so the index cannot know of these.
    void reportGapBefore(int address, UnitIndex unit) {
        if (next_ != kDamaged && next_ < address)
            events_.diagnostics.push_back(
                {.message = fmt::format("CTUs {} to {} are in no slice segment", next_, address - 1),
                 .unit = unit,
                 .area = blocks_.ctuArea(positionOf(next_))});
    }

private:
    static constexpr int kDamaged = -1;

    /// What a wavefront row inherits from the row above.
    struct SavedState {
        ContextModels contexts;
        RiceStatistics riceStatistics{};
        RecordIndex ctu = kNoRecord;
    };

    [[nodiscard]] Point positionOf(int address) const { return layout_.ctuAt(layout_.tileScanToRaster[address]); }
    [[nodiscard]] Point placeInTile(int address) const {
        const Point position = positionOf(address);
        return position - layout_.tileArea(layout_.tileOf(position)).origin();
    }
    [[nodiscard]] bool startsTile(int address) const { return placeInTile(address) == Point{}; }
    [[nodiscard]] bool startsSubstream(int address, const Pps& pps) const {
        return pps.entropyCodingSyncEnabled ? placeInTile(address).x == 0 : pps.tilesEnabled && startsTile(address);
    }

    /// Returns whether the segment ends with it.
    bool parseCtu(const SliceSegment& segment, int address, bool startsSegment, SubstreamReader& substreams) {
        const SliceHeader& header = segment.header;
        const Point position = positionOf(address);
        const RecordIndex order = endOf(blocks_.ctuOrder);
        const bool restarts = startsSubstream(address, *header.pps);
        substreams.currentArea = blocks_.ctuArea(position);
        if (restarts && !startsSegment)
            substreams.begin(order);

        blocks_.ctuOrder.push_back(layout_.tileScanToRaster[address]);
        Ctu& ctu = blocks_.ctus[blocks_.ctuOrder.back()];
        ctu = {.segment = &segment, .codingUnits = {endOf(blocks_.codingUnits), endOf(blocks_.codingUnits)}};
        ParseState state{header,     blocks_,         lumaModes_,
                         entropy_,   riceStatistics_, quantisation_,
                         substreams, recorder_,       Neighbourhood(blocks_, position)};
        if (restarts || (startsSegment && !header.dependent))
            restartStates(state, order);
        else if (startsSegment)
            keepStates(header, order);

        recorder_.beginCtu(ctu, position);
        const auto finish = [&] {
            ctu.codingUnits.end = endOf(blocks_.codingUnits);
            recorder_.endCtu(ctu);
        };
        bool ended = false;
        try {
            const auto scope = state.in.enter(el::coding_tree_unit);
            ctu.sao = parseCtuSao(state);
            parseCodingTree(state);
            ctu.complete = true;
            ended = parseTerminators(state, address);
        } catch (const StreamError&) {
            finish();
            throw;
        }
        finish();
        if (header.pps->entropyCodingSyncEnabled && placeInTile(address).x == 1) {
            saved_ = {entropy_.contexts, riceStatistics_, order};
            recorder_.contextSync({Action::Save, order, kNoRecord, seedOf(header)});
        }
        return ended;
    }

    /// 9.3.1. Only a wavefront row can have the CTU above and to the right of it.
    void restartStates(const ParseState& state, RecordIndex order) {
        const ContextSeed seed = seedOf(state.header);
        quantisation_ = {.previous = state.header.sliceQpY};
        if (state.neighbours.aboveRight()) {
            entropy_.contexts = saved_.contexts;
            riceStatistics_ = saved_.riceStatistics;
            recorder_.contextSync({Action::Load, order, saved_.ctu, seed});
        } else {
            entropy_.contexts = initialContexts(seed);
            riceStatistics_ = {};
            recorder_.contextSync({Action::Init, order, kNoRecord, seed});
        }
    }

    void keepStates(const SliceHeader& header, RecordIndex order) {
        if (saved_.ctu != order - 1)
            recorder_.contextSync({Action::Save, order - 1, kNoRecord, seedOf(header)});
        recorder_.contextSync({Action::Load, order, order - 1, seedOf(header)});
    }

    bool parseTerminators(ParseState& state, int address) {
        if (state.in.terminate(el::end_of_slice_segment_flag)) {
            state.substreams.end(el::end_of_slice_segment_flag, endOf(blocks_.ctuOrder));
            return true;
        }
        if (address + 1 < layout_.ctuCount() && startsSubstream(address + 1, state.pps)) {
            if (!state.in.terminate(el::end_of_subset_one_bit))
                throw StreamError("end_of_subset_one_bit is 0: the slice data is damaged at or before this block");
            state.substreams.end(el::end_of_subset_one_bit, endOf(blocks_.ctuOrder));
        }
        return false;
    }

    CodedBlocks& blocks_;
    const PictureLayout& layout_;
    PictureEvents& events_;
    EntropyState entropy_;
    ParseRecorder recorder_;
    Grid<std::uint8_t, 2> lumaModes_;
    RiceStatistics riceStatistics_{};
    QuantisationGroup quantisation_;
    SavedState saved_;
    int next_ = 0; ///< Where the last segment ended.
};

} // namespace

void parseSliceData(const PictureSummary& summary, const PictureSlices& slices, CodedBlocks& blocks,
                    PictureEvents& events) {
    const std::vector<SliceSegment>& segments = slices.segments;
    const auto addressOf = [&](std::size_t i) {
        return i < segments.size() ? blocks.layout.rasterToTileScan[segments[i].header.segmentAddress]
                                   : blocks.layout.ctuCount();
    };
    SliceDataParser parser(summary, blocks, events);
    for (std::size_t i = 0; i < segments.size(); ++i)
        parser.parseSegment(segments[i], addressOf(i), addressOf(i + 1));
    if (!segments.empty())
        parser.reportGapBefore(blocks.layout.ctuCount(), segments.back().unit);
}

} // namespace codeclens::hevc
