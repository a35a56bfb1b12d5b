#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// Where a picture's CTUs lie, and which of them may share entropy coding state. Cells count in CTUs.
class CtuLayout {
public:
    CtuLayout() = default;
    CtuLayout(std::span<const CtuRecord> ctus, Size picture, int ctuSize);

    [[nodiscard]] RecordIndex count() const { return RecordIndex(places_.size()); }
    [[nodiscard]] Size cells() const { return cells_; }
    [[nodiscard]] int ctuSize() const { return ctuSize_; }
    [[nodiscard]] Point cellOf(RecordIndex ctu) const { return places_[ctu].cell; }
    /// kNoRecord outside the picture, and where no CTU was parsed.
    [[nodiscard]] RecordIndex at(Point cell) const;
    /// The CTU in the row above and `columns` to the right, if it is of the same slice and tile; else kNoRecord.
    [[nodiscard]] RecordIndex above(RecordIndex ctu, int columns) const;
    /// Whether it is the first of a slice, or of a tile.
    [[nodiscard]] bool startsRegion(RecordIndex ctu) const;
    /// A row ends at the edge of its tile, or with its slice.
    [[nodiscard]] bool startsRow(RecordIndex ctu) const;
    [[nodiscard]] std::vector<RecordRange> rows() const;

private:
    struct Place {
        Point cell;
        std::uint16_t slice = 0;
        std::uint16_t tile = 0;
    };

    [[nodiscard]] bool sameRegion(RecordIndex a, RecordIndex b) const;

    int ctuSize_ = 1;
    Size cells_;
    std::vector<Place> places_;
    std::vector<RecordIndex> grid_;
};

struct PictureSummary;
CtuLayout ctuLayoutOf(const PictureSummary& picture, const PictureEvents& events);

} // namespace codeclens
