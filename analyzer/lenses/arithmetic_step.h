#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// What the arithmetic decoder did for one bin, read off the records of that bin and the next.
struct ArithmeticStep {
    /// The interval [0, range) that is divided, and the offset in it. A bypass bin doubles both first.
    int range = 0;
    int offset = 0;
    int boundary = 0;   ///< Where the lower part ends.
    int lowerValue = 0; ///< The bin value that the lower part stands for.
    /// The part in which the offset lay, and the offset within it.
    int keptRange = 0;
    int keptOffset = 0;
    int shift = 0; ///< The doublings that renormalise the kept part.
    /// The bits taken from the stream, by renormalising or before a bypass bin. They are unknown for the last bin of
    /// damaged slice data, whose offsets assume zeros.
    int bitCount = 0;
    std::optional<int> bitsRead;
    bool ends = false; ///< A terminating bin of 1, after which the decoder stops.

    [[nodiscard]] bool tookUpperPart() const { return keptOffset != offset; }
    [[nodiscard]] int nextRange() const { return keptRange << shift; }
    [[nodiscard]] int nextOffset() const { return keptOffset << shift | (bitsRead.value_or(0) & ((1 << shift) - 1)); }
};

ArithmeticStep arithmeticStep(const PictureEvents& events, RecordIndex bin);

} // namespace codeclens
