#pragma once

#include "decoder/avs3/picture/coded_blocks.h"
#include "decoder/core/candidate_list.h"

namespace codeclens::avs3 {

/// The block and string vectors of a patch so far, in whole samples. They depend on no other picture, and the syntax
/// depends on them, so they are derived while parsing.
class BlockVectors {
public:
    struct Entry {
        Point vector;
        Point position;
        int samples = 0; ///< The most that it has copied at once.
        int repeats = 0;
    };

    static constexpr int kClassCount = 7;

    BlockVectors(const CodedBlocks& blocks, const Rect& patch);

    /// Oldest first.
    [[nodiscard]] std::span<const Entry> history() const { return history_; }
    void clearHistory() { history_.clear(); }
    void remember(Entry entry);
    /// For the 4x4 cells that the area touches.
    void store(const Rect& area, Point vector) {
        stored_.fill({area.x - patch_.x, area.y - patch_.y, area.w, area.h}, vector);
    }

    /// Adds the difference to the predictor of a class, and remembers the result.
    Point derive(const Rect& area, int predictorClass, Point difference, int shift, CandidateLog log);

private:
    [[nodiscard]] const Entry* latestOfClass(const Rect& area, int predictorClass) const;
    [[nodiscard]] std::optional<Point> neighbourSpot(const Rect& area, bool left) const;
    RecordRange recordHistory(PictureEvents& events) const;

    const CodedBlocks& blocks_;
    Rect patch_;
    std::vector<Entry> history_;
    Grid<Point, 2> stored_;
};

} // namespace codeclens::avs3
