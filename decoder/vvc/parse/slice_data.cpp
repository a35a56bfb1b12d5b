#include "decoder/vvc/parse/slice_data.h"

#include "decoder/core/entropy/substream_reader.h"
#include "decoder/vvc/parse/parse_state.h"

#include <fmt/core.h>

namespace codeclens::vvc {

namespace {

ContextSeed seedOf(const SliceHeader& header) {
    constexpr std::array kTypes{PictureType::B, PictureType::P, PictureType::I};
    return contextSeedOf(kTypes[std::size_t(header.type)], header.cabacInit, header.derived.sliceQpY);
}

SliceDataLayout dataLayoutOf(const Slice& slice) {
    const SliceHeader::Derived& header = slice.header.derived;
    return {slice.unit, header.dataOffset, header.entryPointOffsets, header.entryPointOffsetBits,
            header.entryPointLengthBits};
}

class SliceDataParser {
public:
    SliceDataParser(const SliceContext& slice, CodedBlocks& blocks, PictureEvents& events)
        : slice_(slice), blocks_(blocks), tracer_(events),
          substreams_(slice.slice.rbsp, dataLayoutOf(slice.slice), entropy_.decoder, events),
          recorder_(slice, blocks, entropy_.decoder, events), quantisation_(slice, blocks),
          wavefronts_(slice.sps.entropyCodingSyncEnabled) {
        if (events.detail == Detail::Bins)
            entropy_.tracer = &tracer_;
        else
            entropy_.costs = events.elementCosts.get();
    }

    void parse() {
        try {
            const std::vector<Rect>& parts = slice_.header.derived.tileParts;
            for (const Rect& part : parts)
                parseTilePart(part, &part == &parts.back());
            substreams_.checkTrailingData(Severity::Error);
        } catch (const StreamError& error) {
            substreams_.report(error.severity(), error.what());
        }
        tracer_.finish(slice_.slice.rbsp);
    }

private:
    /// What a wavefront row inherits from the row above.
    struct SavedState {
        ContextModels contexts;
        PalettePredictors palettePredictors;
        RecordIndex ctu = 0;
    };

    void parseTilePart(const Rect& part, bool lastOfSlice) {
        for (int y = part.y; y < part.bottom(); ++y) {
            const bool lastRow = y == part.bottom() - 1;
            const Element* rowEnd = wavefronts_ ? &el::end_of_subset_one_bit : nullptr;
            if (lastRow)
                rowEnd = lastOfSlice ? &el::end_of_slice_one_bit : &el::end_of_tile_one_bit;
            substreams_.currentArea = blocks_.ctuArea({part.x, y});
            if (y == part.y || wavefronts_)
                startSubstream(y > part.y);
            for (int x = part.x; x < part.right(); ++x)
                parseCtu({x, y}, x == part.x, x == part.right() - 1 ? rowEnd : nullptr);
        }
    }

    void startSubstream(bool inherit) {
        substreams_.begin(RecordIndex(blocks_.ctuOrder.size()));
        if (inherit) {
            entropy_.contexts = saved_.contexts;
            palettePredictors_ = saved_.palettePredictors;
        } else {
            entropy_.contexts = initialContexts(seedOf(slice_.header));
            palettePredictors_ = {};
        }
        quantisation_.restart();
        substreamStart_ = {inherit ? ContextSyncRecord::Action::Load : ContextSyncRecord::Action::Init,
                           RecordIndex(blocks_.ctuOrder.size()), inherit ? saved_.ctu : kNoRecord,
                           seedOf(slice_.header)};
    }

    void parseCtu(Point position, bool startsRow, const Element* terminator) {
        const auto order = RecordIndex(blocks_.ctuOrder.size());
        const auto firstUnit = RecordIndex(blocks_.codingUnits.size());
        Ctu& ctu = blocks_.ctuAt(position);
        ctu = {.slice = slice_.index,
               .tile = slice_.layout.tileOf(position),
               .startsRow = startsRow,
               .codingUnits = {firstUnit, firstUnit}};
        blocks_.ctuOrder.push_back(position.y * slice_.layout.sizeInCtus.w + position.x);
        substreams_.currentArea = blocks_.ctuArea(position);
        recorder_.beginCtu(ctu, substreams_.currentArea);
        if (substreamStart_.ctu == order)
            recorder_.contextSync(substreamStart_);

        ParseState state{slice_,
                         blocks_,
                         entropy_,
                         palettePredictors_,
                         quantisation_,
                         recorder_,
                         Neighbourhood(blocks_, position, wavefronts_),
                         substreams_.currentArea};
        const auto finish = [&] {
            ctu.codingUnits.end = RecordIndex(blocks_.codingUnits.size());
            recorder_.endCtu(ctu);
        };
        try {
            const auto scope = state.in.enter(el::coding_tree_unit);
            parseLoopFilterSyntax(state, ctu);
            parseCodingTrees(state, blocks_.ctuArea(position).origin());
            ctu.complete = true;
            if (terminator)
                endSubstream(state.in, *terminator);
        } catch (const StreamError&) {
            finish();
            throw;
        }
        finish();

        if (wavefronts_ && startsRow) {
            saved_ = {entropy_.contexts, palettePredictors_, order};
            recorder_.contextSync({ContextSyncRecord::Action::Save, order, kNoRecord, substreamStart_.seed});
        }
    }

    void endSubstream(ElementReader& in, const Element& terminator) {
        if (!in.terminate(terminator))
            throw StreamError(
                fmt::format("{} is 0: the slice data is damaged at or before this block", terminator.name));
        substreams_.end(terminator, RecordIndex(blocks_.ctuOrder.size()));
    }

    const SliceContext& slice_;
    CodedBlocks& blocks_;
    EntropyState entropy_;
    SliceTracer tracer_;
    SubstreamReader substreams_;
    ParseRecorder recorder_;
    QuantisationGroup quantisation_;
    PalettePredictors palettePredictors_;
    SavedState saved_;
    ContextSyncRecord substreamStart_;
    bool wavefronts_;
};

} // namespace

void parseSliceData(const SliceContext& slice, CodedBlocks& blocks, PictureEvents& events) {
    SliceDataParser(slice, blocks, events).parse();
}

} // namespace codeclens::vvc
