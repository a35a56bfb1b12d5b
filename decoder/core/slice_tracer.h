#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/huge_pages.h"
#include "decoder/core/range_logarithm.h"

#include <utility>

namespace codeclens {

class Rbsp;

/// Builds the syntax tree and the bin list of one unit's arithmetically coded data.
class SliceTracer {
public:
    explicit SliceTracer(PictureEvents& events)
        : syntax_(events.syntax), bins_(events.bins), firstRecord_(syntax_.size()), firstBin_(bins_.size()) {}

    /// Starts a record inside the open one. Bit positions count in the payload until `finish`.
    RecordIndex open(ElementRef element, SyntaxOrigin origin, std::uint32_t bit, const Rule* inference = nullptr) {
        const RecordIndex parent = std::exchange(open_, nextRecord_++);
        // Field by field: a copy from a temporary would wait for its narrow stores.
        SyntaxRecord& record = append(syntax_);
        record.element = element.element;
        record.inference = inference;
        record.parent = parent;
        record.bitOffset = bit;
        record.subscripts = element.subscripts;
        record.origin = origin;
        return open_;
    }

    void close(std::int64_t value, std::uint32_t bit) {
        SyntaxRecord& record = syntax_[open_];
        record.value = value;
        record.bitSpan = bit - record.bitOffset;
        farthestBit_ = std::max(farthestBit_, bit);
        open_ = record.parent;
        if (open_ != kNoRecord)
            syntax_[open_].bits += record.bits;
    }

    /// Charges a bin to the open record.
    [[gnu::always_inline]] void addBin(const BinRecord& bin) {
        syntax_[open_].bits += bin.coding == BinCoding::Bypass
                                   ? 1.0F
                                   : float(kRangeLogarithms[bin.range] - kRangeLogarithms[bin.chosenRange]);
        BinRecord& kept = append(bins_);
        kept = bin;
        kept.syntax = open_;
    }
    /// Charges bits that bypass the arithmetic coder to the open record.
    void addRawBits(std::uint32_t count) { syntax_[open_].bits += float(count); }
    /// Turns payload positions into positions in the unit as stored.
    void finish(const Rbsp& rbsp);

private:
    template <typename Record>
    static Record& append(std::vector<Record>& list) {
        if (list.size() == list.capacity()) [[unlikely]]
            reserveInHugePages(list, 2 * list.size() + 1);
        return list.emplace_back();
    }

    std::vector<SyntaxRecord>& syntax_;
    std::vector<BinRecord>& bins_;
    std::size_t firstRecord_;
    std::size_t firstBin_;
    RecordIndex nextRecord_ = RecordIndex(firstRecord_);
    RecordIndex open_ = kNoRecord;
    std::uint32_t farthestBit_ = 0;
};

/// Makes room for the syntax and bins of a picture's units, if they are recorded. Growing such long lists step by step
/// would take longer than filling them.
void reserveTrace(std::span<const UnitData> units, PictureEvents& events);

} // namespace codeclens
