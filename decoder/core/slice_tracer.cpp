#include "decoder/core/slice_tracer.h"

#include "decoder/core/rbsp.h"

namespace codeclens {

void SliceTracer::finish(const Rbsp& rbsp) {
    // A truncated slice reads a little past its end.
    const std::uint64_t lastBit = rbsp.bytes().size() * 8 - 1;
    if (farthestBit_ <= lastBit && rbsp.storedBit(farthestBit_) == farthestBit_)
        return;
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
    const std::size_t records = std::min(bytes * kRecordsPerByte, kMostRecords);
    reserveInHugePages(events.syntax, records);
    reserveInHugePages(events.bins, records);
}

} // namespace codeclens
