#include "analyzer/lenses/arithmetic_step.h"

#include <bit>

namespace codeclens {

namespace {

constexpr int kRangeBits = 9;
constexpr int kEvenOdds = 16384;

/// Null where the bin is the last of its unit.
const BinRecord* binAfter(const PictureEvents& events, RecordIndex bin) {
    const auto ctuOf = [&](RecordIndex index) {
        return std::partition_point(events.ctus.begin(), events.ctus.end(),
                                    [=](const CtuRecord& ctu) { return ctu.bins.end <= index; });
    };
    const auto next = ctuOf(bin + 1);
    return next != events.ctus.end() && next->unit == ctuOf(bin)->unit ? &events.bins[bin + 1] : nullptr;
}

bool wasDoubled(const BinRecord& bin) {
    return bin.range >> kRangeBits != 0;
}

int offsetBefore(const BinRecord& bin) {
    return wasDoubled(bin) ? bin.offset / 2 : bin.offset;
}

ArithmeticStep bypassStep(const BinRecord& bin, const BinRecord* next) {
    ArithmeticStep step{.offsetBefore = bin.offset,
                        .doubled = true,
                        .range = 2 * bin.range,
                        .boundary = bin.range,
                        .keptRange = bin.range,
                        .bitsRead = 0};
    if (next)
        step.firstBit = offsetBefore(*next) + bin.value * bin.range - 2 * bin.offset;
    step.offset = std::max(2 * bin.offset + step.firstBit.value_or(0), bin.value * bin.range);
    step.keptOffset = step.offset - bin.value * bin.range;
    return step;
}

} // namespace

ArithmeticStep arithmeticStep(const PictureEvents& events, RecordIndex bin) {
    const BinRecord& record = events.bins[bin];
    const BinRecord* next = binAfter(events, bin);
    if (record.coding == BinCoding::Bypass)
        return bypassStep(record, next);

    ArithmeticStep step{.offsetBefore = offsetBefore(record),
                        .doubled = wasDoubled(record),
                        .range = record.range,
                        .offset = record.offset,
                        .keptRange = record.chosenRange};
    if (step.doubled)
        step.firstBit = record.offset % 2;
    step.lowerValue = int(record.coding == BinCoding::Context && record.p1 >= kEvenOdds);
    const bool lower = record.value == step.lowerValue;
    step.boundary = lower ? record.chosenRange : record.range - record.chosenRange;
    step.keptOffset = record.offset - (lower ? 0 : step.boundary);
    step.ends = record.coding == BinCoding::Terminate && record.value != 0;
    if (step.ends)
        return step;
    step.shift = std::max(kRangeBits - int(std::bit_width(unsigned(record.chosenRange))), 0);
    if (next)
        step.bitsRead = offsetBefore(*next) & ((1 << step.shift) - 1);
    return step;
}

} // namespace codeclens
