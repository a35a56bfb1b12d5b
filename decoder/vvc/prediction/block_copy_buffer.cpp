#include "decoder/vvc/prediction/block_copy_buffer.h"

namespace codeclens::vvc {

namespace {

constexpr Rule kLeavesRow{"ibc-ctu-row", "its source crosses the top or bottom of the CTU row"};
constexpr Rule kNotInBuffer{"ibc-invalid-samples", "its source is not decoded yet, or has left the reference buffer"};

constexpr int kLumaCapacity = 256 * 128;

} // namespace

BlockCopyBuffer::BlockCopyBuffer(const PictureLayout& layout, PictureEvents& events)
    : events_(events), size_{kLumaCapacity >> layout.ctbLog2Size, 1 << layout.ctbLog2Size},
      samples_({size_, layout.format.chroma, layout.format.bitDepth}), cells_(size_) {
    samples_.fillGrey(samples_.format().bounds());
    events.copyBufferSize = size_;
}

void BlockCopyBuffer::record(CopyBufferRecord::Action action, const Rect& area) {
    if (events_.detail != Detail::None)
        events_.copyBufferChanges.push_back({block_, action, area});
}

void BlockCopyBuffer::reset(RecordIndex block) {
    block_ = block;
    record(CopyBufferRecord::Action::Reset, {});
    cells_.fill(samples_.format().bounds(), Cell::Invalid);
}

void BlockCopyBuffer::beginBlock(RecordIndex block, const CodingUnit& cu) {
    block_ = block;
    const int unit = std::min(size_.h, 64);
    if (!cu.hasLuma || cu.area.x % unit != 0 || cu.area.y % unit != 0)
        return;
    const Rect lost{cu.area.x - size_.w / 2, cu.area.y, std::max(unit, cu.area.w), std::max(unit, cu.area.h)};
    const Point corner = wrapped(lost.origin());
    cells_.fill({corner.x, corner.y, lost.w, lost.h}, Cell::Invalid);
    record(CopyBufferRecord::Action::Invalidate, lost);
}

const Rule* BlockCopyBuffer::violation(const Rect& source) const {
    if (wrapped(source.origin()).y + source.h > size_.h)
        return &kLeavesRow;
    for (int y = source.y & ~3; y < source.bottom(); y += 4)
        for (int x = source.x & ~3; x < source.right(); x += 4)
            if (cells_.at(wrapped({x, y})) == Cell::Invalid)
                return &kNotInBuffer;
    return nullptr;
}

const Rule* BlockCopyBuffer::copy(const CodingUnit& cu, Point vector, Frame& frame) {
    const Rect source{cu.area.x + vector.x, cu.area.y + vector.y, cu.area.w, cu.area.h};
    for (int i = 0; i < (cu.hasChroma ? 3 : 1); ++i) {
        const auto c = Component(i);
        const Rect from = frame.format().scaled(source, c);
        const Size ring = samples_.size(c);
        const View<Sample> to = frame.plane(c).from(frame.format().scaled(cu.area, c).origin());
        const int firstColumn = from.x & (ring.w - 1);
        const int beforeWrap = std::min(from.w, ring.w - firstColumn);
        for (int y = 0; y < from.h; ++y) {
            const Sample* row = samples_.plane(c).row((from.y + y) & (ring.h - 1));
            std::copy_n(row + firstColumn, beforeWrap, to.row(y));
            std::copy_n(row, from.w - beforeWrap, to.row(y) + beforeWrap);
        }
    }
    const Rule* broken = violation(source);
    if (events_.detail != Detail::None) {
        const Point chromaVector =
            frame.format().scaled(source, Cb).origin() - frame.format().scaled(cu.area, Cb).origin();
        events_.blockCopies.push_back({block_, vector, cu.hasChroma ? std::optional(chromaVector) : std::nullopt,
                                       cu.motionCoding == MotionCoding::Merge, broken});
    }
    return broken;
}

void BlockCopyBuffer::store(const CodingUnit& cu, const Frame& frame) {
    const Point corner = wrapped(cu.area.origin());
    const Rect place{corner.x, corner.y, cu.area.w, cu.area.h};
    for (const Component c : {Luma, Cb, Cr}) {
        if (!cu.has(channelOf(c)))
            continue;
        const Rect from = frame.format().scaled(cu.area, c);
        copyBlock(frame.plane(c).from(from.origin()), samples_.plane(c).from(frame.format().scaled(place, c).origin()),
                  from.size());
    }
    if (cu.hasLuma) {
        cells_.fill(place, Cell::Valid);
        record(CopyBufferRecord::Action::Write, cu.area);
    }
}

} // namespace codeclens::vvc
