#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// What the arithmetic decoder did for one bin, read off the records of that bin and the next. Bits from the stream
/// can be unknown for the last bin of damaged slice data, whose offsets assume zeros.
struct ArithmeticStep {
    int offsetBefore = 0;
    /// Whether range and offset were doubled before the cut, which took one bit from the stream. A bypass bin always
    /// does so. Another has done so if its recorded range is wider than the registers.
    bool doubled = false;
    std::optional<int> firstBit;
    /// The interval [0, range) that is divided, and the offset in it.
    int range = 0;
    int offset = 0;
    int boundary = 0;   ///< Where the lower part ends.
    int lowerValue = 0; ///< The bin value that the lower part stands for.
    /// The part in which the offset lay, and the offset within it.
    int keptRange = 0;
    int keptOffset = 0;
    int shift = 0;               ///< The doublings that renormalise the kept part.
    std::optional<int> bitsRead; ///< By those.
    bool ends = false;           ///< A terminating bin of 1, after which the decoder stops.

    [[nodiscard]] int rangeBefore() const { return doubled ? range / 2 : range; }
    [[nodiscard]] int bitCount() const { return int(doubled) + shift; }
    [[nodiscard]] bool tookUpperPart() const { return keptOffset != offset; }
    [[nodiscard]] int nextRange() const { return keptRange << shift; }
    [[nodiscard]] int nextOffset() const { return keptOffset << shift | bitsRead.value_or(0); }
};

ArithmeticStep arithmeticStep(const PictureEvents& events, RecordIndex bin);

} // namespace codeclens
