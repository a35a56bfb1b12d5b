#include "decoder/core/slice_tracer.h"

#include "decoder/core/rbsp.h"

namespace codeclens {

RecordIndex SliceTracer::open(ElementRef element, SyntaxOrigin origin, std::uint32_t bit, const Rule* inference) {
    syntax_.push_back({.element = element.element,
                       .inference = inference,
                       .parent = open_,
                       .bitOffset = bit,
                       .subscripts = element.subscripts,
                       .origin = origin});
    open_ = RecordIndex(syntax_.size() - 1);
    return open_;
}

void SliceTracer::close(std::int64_t value, std::uint32_t bit) {
    SyntaxRecord& record = syntax_[open_];
    record.value = value;
    record.bitSpan = bit - record.bitOffset;
    open_ = record.parent;
    if (open_ != kNoRecord)
        syntax_[open_].bits += record.bits;
}

void SliceTracer::addBin(BinRecord bin) {
    bin.syntax = open_;
    syntax_[open_].bits += bin.bits();
    bins_.push_back(bin);
}

void SliceTracer::finish(const Rbsp& rbsp) {
    // A truncated slice reads a little past its end.
    const std::uint64_t lastBit = rbsp.bytes().size() * 8 - 1;
    const auto stored = [&](std::uint64_t bit) { return std::uint32_t(rbsp.storedBit(std::min(bit, lastBit))); };
    for (SyntaxRecord& record : std::span(syntax_).subspan(firstRecord_)) {
        const std::uint32_t first = stored(record.bitOffset);
        if (record.bitSpan > 0)
            record.bitSpan = stored(record.bitOffset + record.bitSpan - 1) + 1 - first;
        record.bitOffset = first;
    }
    for (BinRecord& bin : std::span(bins_).subspan(firstBin_))
        bin.bitOffset = stored(bin.bitOffset);
}

void reserveTrace(std::span<const UnitData> units, PictureEvents& events) {
    if (events.detail != Detail::Bins)
        return;
    // Streams have 1.2 to 1.4 bins a bit. The cap keeps padding from reserving what is never used.
    constexpr std::size_t kRecordsPerByte = 12;
    constexpr std::size_t kMostRecords = std::size_t{1} << 23;
    std::size_t bytes = 0;
    for (const UnitData& unit : units)
        bytes += unit.bytes.size();
    events.syntax.reserve(std::min(bytes * kRecordsPerByte, kMostRecords));
    events.bins.reserve(events.syntax.capacity());
}

} // namespace codeclens
