#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// The ring buffer that block copy reads, at the moment when a block is predicted. It is replayed from
/// PictureEvents::copyBufferChanges. A "place" is a position in the ring, in luma samples.
class CopyBuffer {
public:
    static constexpr int kCellSize = 4;

    enum class State : std::uint8_t { Empty, Valid, Invalidated };

    struct Cell {
        State state = State::Empty;
        Point origin; ///< Where in the picture its samples come from, or came from before it was invalidated.
    };

    /// A part of a picture area that lies in the ring without wrapping.
    struct Piece {
        Rect area;
        Rect place;
    };

    /// `events` must outlive it, and have a copyBufferSize.
    CopyBuffer(const PictureEvents& events, RecordIndex block);
    /// Moves on to a later block.
    void advanceTo(RecordIndex block);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] Point placeOf(Point position) const;
    [[nodiscard]] const Cell& cellAt(Point place) const { return cells_[indexOf(place)]; }
    [[nodiscard]] std::vector<Piece> piecesOf(const Rect& area) const;
    /// The picture areas that the block may copy from. They do not overlap.
    [[nodiscard]] std::vector<Rect> legalRegion() const;
    /// The picture areas whose samples were invalidated, and are not overwritten yet.
    [[nodiscard]] std::vector<Rect> invalidatedRegion() const;
    /// The picture areas whose valid samples a read of `source` gives. They differ from it where a vector reaches
    /// round the ring, to a place that holds another part of the picture.
    [[nodiscard]] std::vector<Rect> samplesReadBy(const Rect& source) const;

    /// The block before which the ring was last emptied, or kNoRecord.
    [[nodiscard]] RecordIndex resetBlock() const { return resetBlock_; }
    /// The latest invalidation since then, or null.
    [[nodiscard]] const CopyBufferRecord* lastInvalidation() const { return lastInvalidation_; }
    /// How often writing has run off the ring's end since then.
    [[nodiscard]] int wraps() const { return wraps_; }

private:
    [[nodiscard]] std::size_t indexOf(Point place) const;
    [[nodiscard]] std::vector<Rect> regionOf(State state) const;
    void apply(const CopyBufferRecord& change);

    Size size_;
    std::span<const CopyBufferRecord> pending_;
    std::vector<Cell> cells_;
    RecordIndex resetBlock_ = kNoRecord;
    const CopyBufferRecord* lastInvalidation_ = nullptr;
    std::optional<int> firstLap_;
    int wraps_ = 0;
};

/// How many samples of `area` lie in a region whose parts do not overlap.
int coveredArea(const Rect& area, std::span<const Rect> region);

} // namespace codeclens
