#include "decoder/vvc/parse/slice_data.h"

#include "decoder/vvc/parse/parse_state.h"

#include <fmt/core.h>

namespace codeclens::vvc {

namespace {

ContextSeed seedOf(const SliceHeader& header) {
    const std::uint8_t interTable = (header.type == SliceType::P) != header.cabacInit ? 1 : 2;
    return {header.type == SliceType::I ? std::uint8_t{0} : interTable, std::int8_t(header.derived.sliceQpY)};
}

class SliceDataParser {
public:
    SliceDataParser(const SliceContext& slice, CodedBlocks& blocks, PictureEvents& events)
        : slice_(slice), blocks_(blocks), events_(events), data_(slice.slice.rbsp.bytes()), tracer_(events),
          recorder_(slice, blocks, entropy_.decoder, events), quantisation_(slice, blocks),
          wavefronts_(slice.sps.entropyCodingSyncEnabled), nextSubstream_(slice.header.derived.dataOffset) {
        if (events.detail == Detail::Bins)
            entropy_.tracer = &tracer_;
    }

    void parse() {
        try {
            const std::vector<Rect>& parts = slice_.header.derived.tileParts;
            for (const Rect& part : parts)
                parseTilePart(part, &part == &parts.back());
            checkTrailingData();
        } catch (const StreamError& error) {
            report(error.severity(), error.what());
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
            currentArea_ = blocks_.ctuArea({part.x, y});
            if (y == part.y || wavefronts_)
                startSubstream(y > part.y);
            for (int x = part.x; x < part.right(); ++x)
                parseCtu({x, y}, x == part.x, x == part.right() - 1 ? rowEnd : nullptr);
        }
    }

    void startSubstream(bool inherit) {
        if (!entropy_.decoder.start(data_, nextSubstream_))
            throw StreamError("the arithmetic decoder starts with an illegal offset");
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
        currentArea_ = blocks_.ctuArea(position);
        recorder_.beginCtu(ctu, currentArea_);
        if (substreamStart_.ctu == order)
            recorder_.contextSync(substreamStart_);

        ParseState state{slice_,
                         blocks_,
                         entropy_,
                         palettePredictors_,
                         quantisation_,
                         recorder_,
                         Neighbourhood(blocks_, position, wavefronts_),
                         currentArea_};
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
        // The last bit that the decoder read is a one, and zeros follow up to the byte's end.
        const std::uint64_t lastBit = entropy_.decoder.bitsRead() - 1;
        const unsigned stopBit = 0x80U >> (lastBit % 8);
        if (lastBit / 8 >= data_.size() || (data_[lastBit / 8] & (2 * stopBit - 1)) != stopBit)
            throw StreamError(fmt::format("the alignment bits after {} are wrong", terminator.name));
        const std::size_t start = nextSubstream_;
        nextSubstream_ = lastBit / 8 + 1;
        checkEntryPoint(start);
    }

    /// Substreams are found by decoding, so a wrong entry point does no harm here, but would in a parallel decoder.
    void checkEntryPoint(std::size_t start) {
        const Rbsp& rbsp = slice_.slice.rbsp;
        const SliceHeader::Derived& header = slice_.header.derived;
        const std::size_t index = substreamCount_++;
        SubstreamRecord record{slice_.slice.unit,
                               {substreamStart_.ctu, RecordIndex(blocks_.ctuOrder.size())},
                               std::uint32_t(rbsp.storedBit(start * 8) / 8)};
        record.bytes = std::uint32_t(rbsp.storedBit(nextSubstream_ * 8 - 1) / 8 + 1) - record.byteOffset;
        if (index < header.entryPointOffsets.size()) {
            record.signalledBytes = header.entryPointOffsets[index];
            record.entryPointBits = header.entryPointOffsetBits + (index == 0 ? header.entryPointLengthBits : 0);
        }
        recorder_.substream(record);
        if (record.signalledBytes && *record.signalledBytes != record.bytes)
            report(Severity::Warning, fmt::format("substream {} has {} bytes, but its entry point offset says {}",
                                                  index, record.bytes, *record.signalledBytes));
    }

    /// Only cabac_zero_words may follow.
    void checkTrailingData() {
        const Bytes rest = data_.subspan(nextSubstream_);
        if (std::any_of(rest.begin(), rest.end(), [](std::uint8_t byte) { return byte != 0; }))
            report(Severity::Error,
                   fmt::format("{} bytes of unexpected data follow the slice's last CTU", rest.size()));
    }

    void report(Severity severity, std::string message) {
        const std::uint64_t bit = std::min<std::uint64_t>(entropy_.decoder.position(), data_.size() * 8 - 1);
        events_.diagnostics.push_back({.severity = severity,
                                       .message = std::move(message),
                                       .unit = slice_.slice.unit,
                                       .bitOffset = slice_.slice.rbsp.storedBit(bit),
                                       .area = currentArea_});
    }

    const SliceContext& slice_;
    CodedBlocks& blocks_;
    PictureEvents& events_;
    Bytes data_;
    EntropyState entropy_;
    SliceTracer tracer_;
    ParseRecorder recorder_;
    QuantisationGroup quantisation_;
    PalettePredictors palettePredictors_;
    SavedState saved_;
    ContextSyncRecord substreamStart_;
    bool wavefronts_;
    std::size_t nextSubstream_;
    std::size_t substreamCount_ = 0;
    Rect currentArea_;
};

} // namespace

void parseSliceData(const SliceContext& slice, CodedBlocks& blocks, PictureEvents& events) {
    SliceDataParser(slice, blocks, events).parse();
}

} // namespace codeclens::vvc
