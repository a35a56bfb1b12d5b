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

/// AVS3 doubles the interval once more where the next decision would take the range below 256.
int doublingsBefore(const BinRecord* next) {
    return next ? next->range >> kRangeBits : 0;
}

ArithmeticStep bypassStep(const BinRecord& bin, const BinRecord* next) {
    ArithmeticStep step{.range = 2 * bin.range, .boundary = bin.range, .keptRange = bin.range};
    step.shift = doublingsBefore(next);
    step.bitCount = 1 + step.shift;
    if (next)
        step.bitsRead = next->offset + (bin.value * bin.range - 2 * bin.offset) * (1 << step.shift);
    step.offset = std::max(2 * bin.offset + (step.bitsRead.value_or(0) >> step.shift), bin.value * bin.range);
    step.keptOffset = step.offset - bin.value * bin.range;
    return step;
}

} // namespace

ArithmeticStep arithmeticStep(const PictureEvents& events, RecordIndex bin) {
    const BinRecord& record = events.bins[bin];
    const BinRecord* next = binAfter(events, bin);
    if (record.coding == BinCoding::Bypass)
        return bypassStep(record, next);

    ArithmeticStep step{.range = record.range, .offset = record.offset, .keptRange = record.chosenRange};
    step.lowerValue = int(record.coding == BinCoding::Context && record.p1 >= kEvenOdds);
    const bool lower = record.value == step.lowerValue;
    step.boundary = lower ? record.chosenRange : record.range - record.chosenRange;
    step.keptOffset = record.offset - (lower ? 0 : step.boundary);
    step.ends = record.coding == BinCoding::Terminate && record.value != 0;
    if (step.ends)
        return step;
    step.shift = std::max(kRangeBits - int(std::bit_width(unsigned(record.chosenRange))), 0) + doublingsBefore(next);
    step.bitCount = step.shift;
    if (next)
        step.bitsRead = next->offset & ((1 << step.shift) - 1);
    return step;
}

} // namespace codeclens
