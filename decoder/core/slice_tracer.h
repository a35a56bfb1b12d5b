#pragma once

#include "decoder/core/codec.h"

namespace codeclens {

class Rbsp;

/// Builds the syntax tree and the bin list of one unit's arithmetically coded data.
class SliceTracer {
public:
    explicit SliceTracer(PictureEvents& events)
        : syntax_(events.syntax), bins_(events.bins), firstRecord_(syntax_.size()), firstBin_(bins_.size()) {}

    /// Starts a record inside the open one. Bit positions count in the payload until `finish`.
    RecordIndex open(ElementRef element, SyntaxOrigin origin, std::uint32_t bit, const Rule* inference = nullptr);
    void close(std::int64_t value, std::uint32_t bit);
    /// Charges a bin to the open record.
    void addBin(BinRecord bin);
    /// Charges bits that bypass the arithmetic coder to the open record.
    void addRawBits(std::uint32_t count) { syntax_[open_].bits += float(count); }
    /// Turns payload positions into positions in the unit as stored.
    void finish(const Rbsp& rbsp);

private:
    std::vector<SyntaxRecord>& syntax_;
    std::vector<BinRecord>& bins_;
    std::size_t firstRecord_;
    std::size_t firstBin_;
    RecordIndex open_ = kNoRecord;
};

/// Makes room for the syntax and bins of a picture's units, if they are recorded. Growing such long lists step by step
/// would take longer than filling them.
void reserveTrace(std::span<const UnitData> units, PictureEvents& events);

} // namespace codeclens
