#include "analyzer/lenses/ctu_layout.h"

#include "decoder/core/stream_summary.h"

namespace codeclens {

CtuLayout::CtuLayout(std::span<const CtuRecord> ctus, Size picture, int ctuSize)
    : ctuSize_(ctuSize), cells_{(picture.w + ctuSize - 1) / ctuSize, (picture.h + ctuSize - 1) / ctuSize},
      grid_(cells_.area(), kNoRecord) {
    places_.reserve(ctus.size());
    for (const CtuRecord& ctu : ctus) {
        const Point cell{ctu.area.x / ctuSize, ctu.area.y / ctuSize};
        grid_.at(cell.y * cells_.w + cell.x) = count();
        places_.push_back({cell, ctu.slice, ctu.tile});
    }
}

RecordIndex CtuLayout::at(Point cell) const {
    return Rect{0, 0, cells_.w, cells_.h}.contains(cell) ? grid_[cell.y * cells_.w + cell.x] : kNoRecord;
}

RecordIndex CtuLayout::above(RecordIndex ctu, int columns) const {
    const RecordIndex found = at(cellOf(ctu) + Point{columns, -1});
    return found < ctu && sameRegion(found, ctu) ? found : kNoRecord;
}

bool CtuLayout::startsRegion(RecordIndex ctu) const {
    return ctu == 0 || !sameRegion(ctu - 1, ctu);
}

bool CtuLayout::startsRow(RecordIndex ctu) const {
    return startsRegion(ctu) || cellOf(ctu - 1).y != cellOf(ctu).y;
}

std::vector<RecordRange> CtuLayout::rows() const {
    std::vector<RecordRange> rows;
    for (RecordIndex ctu = 0; ctu < count(); ++ctu) {
        if (startsRow(ctu))
            rows.push_back({ctu, ctu});
        ++rows.back().end;
    }
    return rows;
}

bool CtuLayout::sameRegion(RecordIndex a, RecordIndex b) const {
    return places_[a].slice == places_[b].slice && places_[a].tile == places_[b].tile;
}

CtuLayout ctuLayoutOf(const PictureSummary& picture, const PictureEvents& events) {
    // A picture that is not decodable may lack a sequence.
    return events.ctus.empty() ? CtuLayout() : CtuLayout(events.ctus, picture.format.size, picture.sequence->ctuSize);
}

} // namespace codeclens
