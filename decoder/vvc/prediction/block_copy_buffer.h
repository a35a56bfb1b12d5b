#pragma once

#include "decoder/core/events.h"
#include "decoder/vvc/picture/coded_blocks.h"

namespace codeclens::vvc {

/// IbcVirBuf (8.6.3): the unfiltered samples that intra block copy reads. It is one CTU high, and a ring in x.
class BlockCopyBuffer {
public:
    BlockCopyBuffer(const PictureLayout& layout, PictureEvents& events);

    /// At the start of each CTU row of a tile, with the coding unit that comes next.
    void reset(RecordIndex block);
    /// A block that begins a pipeline unit takes away the samples half a ring behind it.
    void beginBlock(RecordIndex block, const CodingUnit& cu);
    /// `vector` is in whole luma samples. Returns the constraint that it breaks, if any, and copies all the same.
    /// The caller reports the slice's first illegal vector, and the later ones are reported here, in the same unit.
    const Rule* copy(const CodingUnit& cu, Point vector, Frame& frame);
    void store(const CodingUnit& cu, const Frame& frame);

private:
    enum class Cell : std::uint8_t { Invalid, Valid };

    [[nodiscard]] Point wrapped(Point p) const { return {p.x & (size_.w - 1), p.y & (size_.h - 1)}; }
    [[nodiscard]] const Rule* violation(const Rect& source) const;

    void record(CopyBufferRecord::Action action, const Rect& area);

    PictureEvents& events_;
    RecordIndex block_ = 0;
    Size size_;
    Frame samples_;
    Grid<Cell, 2> cells_;
};

} // namespace codeclens::vvc
