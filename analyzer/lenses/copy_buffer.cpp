#include "analyzer/lenses/copy_buffer.h"

#include <tuple>

namespace codeclens {

namespace {

using Action = CopyBufferRecord::Action;

int modulo(int value, int divisor) {
    return (value % divisor + divisor) % divisor;
}

/// Joins small areas into rows, and equal rows into rectangles.
std::vector<Rect> joined(std::vector<Rect> areas) {
    const auto join = [&](const auto& key, const auto& absorbs) {
        std::sort(areas.begin(), areas.end(), [&](const Rect& a, const Rect& b) { return key(a) < key(b); });
        std::vector<Rect> result;
        for (const Rect& area : areas)
            if (result.empty() || !absorbs(result.back(), area))
                result.push_back(area);
        areas = std::move(result);
    };
    join([](const Rect& r) { return std::tuple(r.y, r.x); },
         [](Rect& row, const Rect& next) {
             const bool fits = row.y == next.y && row.h == next.h && row.right() == next.x;
             row.w += fits ? next.w : 0;
             return fits;
         });
    join([](const Rect& r) { return std::tuple(r.x, r.w, r.y); },
         [](Rect& column, const Rect& next) {
             const bool fits = column.x == next.x && column.w == next.w && column.bottom() == next.y;
             column.h += fits ? next.h : 0;
             return fits;
         });
    return areas;
}

/// Visits the cells that an area touches, as areas of the picture.
template <typename Visit>
void forEachCell(const Rect& area, const Visit& visit) {
    constexpr int kSide = CopyBuffer::kCellSize;
    for (int y = area.y - modulo(area.y, kSide); y < area.bottom(); y += kSide)
        for (int x = area.x - modulo(area.x, kSide); x < area.right(); x += kSide)
            visit(Rect{x, y, kSide, kSide});
}

} // namespace

CopyBuffer::CopyBuffer(const PictureEvents& events, RecordIndex block)
    : size_(events.copyBufferSize), pending_(events.copyBufferChanges),
      cells_(std::size_t(size_.area() / (kCellSize * kCellSize))) {
    // Nothing before the last reset matters.
    for (std::size_t i = recordsOfBlocks(events.copyBufferChanges, {0, block + 1}).size(); i-- > 0;) {
        if (pending_[i].action == Action::Reset) {
            pending_ = pending_.subspan(i);
            break;
        }
    }
    advanceTo(block);
}

void CopyBuffer::advanceTo(RecordIndex block) {
    for (; !pending_.empty(); pending_ = pending_.subspan(1)) {
        const CopyBufferRecord& change = pending_.front();
        if (change.block > block || (change.block == block && change.action == Action::Write))
            break;
        apply(change);
    }
}

void CopyBuffer::apply(const CopyBufferRecord& change) {
    if (change.action == Action::Reset) {
        std::fill(cells_.begin(), cells_.end(), Cell{});
        resetBlock_ = change.block;
        lastInvalidation_ = nullptr;
        firstLap_.reset();
        wraps_ = 0;
    } else if (change.action == Action::Invalidate) {
        lastInvalidation_ = &change;
        forEachCell(change.area, [&](const Rect& part) {
            if (Cell& cell = cells_[indexOf(placeOf(part.origin()))]; cell.state == State::Valid)
                cell.state = State::Invalidated;
        });
    } else {
        const int lap = change.area.x / size_.w;
        firstLap_ = firstLap_.value_or(lap);
        wraps_ = lap - *firstLap_;
        forEachCell(change.area, [&](const Rect& part) {
            cells_[indexOf(placeOf(part.origin()))] = {State::Valid, part.origin()};
        });
    }
}

std::size_t CopyBuffer::indexOf(Point place) const {
    return std::size_t(place.y / kCellSize) * (size_.w / kCellSize) + place.x / kCellSize;
}

Point CopyBuffer::placeOf(Point position) const {
    return {modulo(position.x, size_.w), modulo(position.y, size_.h)};
}

std::vector<CopyBuffer::Piece> CopyBuffer::piecesOf(const Rect& area) const {
    std::vector<Piece> pieces;
    for (int y = area.y; y < area.bottom();) {
        const int height = std::min(area.bottom() - y, size_.h - modulo(y, size_.h));
        for (int x = area.x; x < area.right();) {
            const Point place = placeOf({x, y});
            const int width = std::min(area.right() - x, size_.w - place.x);
            pieces.push_back({{x, y, width, height}, {place.x, place.y, width, height}});
            x += width;
        }
        y += height;
    }
    return pieces;
}

std::vector<Rect> CopyBuffer::regionOf(State state) const {
    std::vector<Rect> areas;
    for (const Cell& cell : cells_)
        if (cell.state == state)
            areas.push_back({cell.origin.x, cell.origin.y, kCellSize, kCellSize});
    return joined(std::move(areas));
}

std::vector<Rect> CopyBuffer::legalRegion() const {
    return regionOf(State::Valid);
}

std::vector<Rect> CopyBuffer::invalidatedRegion() const {
    return regionOf(State::Invalidated);
}

std::vector<Rect> CopyBuffer::samplesReadBy(const Rect& source) const {
    std::vector<Rect> areas;
    forEachCell(source, [&](const Rect& part) {
        const Cell& cell = cellAt(placeOf(part.origin()));
        const Rect read = part.intersected(source);
        if (cell.state == State::Valid)
            areas.push_back({cell.origin.x + read.x - part.x, cell.origin.y + read.y - part.y, read.w, read.h});
    });
    return joined(std::move(areas));
}

int coveredArea(const Rect& area, std::span<const Rect> region) {
    int covered = 0;
    for (const Rect& part : region)
        if (const Rect common = area.intersected(part); !common.empty())
            covered += common.area();
    return covered;
}

} // namespace codeclens
