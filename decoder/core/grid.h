#pragma once

#include "decoder/core/frame.h"

#include <vector>

namespace codeclens {

/// Leaves the values that a vector adds by itself unwritten.
template <typename T>
struct SparingAllocator : std::allocator<T> {
    template <typename U>
    void construct(U* /*place*/) {}
};

/// One value for each square cell of a picture, addressed in luma samples.
template <typename T, int kLog2CellSize>
class Grid {
public:
    static constexpr int kCellSize = 1 << kLog2CellSize;

    Grid() = default;
    explicit Grid(Size size, const T& initial = {})
        : columns_(cellsUpTo(size.w)), cells_(std::size_t(columns_) * cellsUpTo(size.h), initial) {}

    /// For a grid whose cells are only read after they were set.
    static Grid undefined(Size size) {
        static_assert(std::is_trivially_copyable_v<T>);
        Grid grid;
        grid.columns_ = cellsUpTo(size.w);
        grid.cells_.resize(std::size_t(grid.columns_) * cellsUpTo(size.h));
        return grid;
    }

    [[nodiscard]] bool empty() const { return cells_.empty(); }
    [[nodiscard]] std::size_t byteSize() const { return cells_.size() * sizeof(T); }
    [[nodiscard]] const T& at(Point p) const { return cells_[indexOf(p)]; }
    [[nodiscard]] T& at(Point p) { return cells_[indexOf(p)]; }

    /// Sets every cell that the area touches.
    void fill(const Rect& area, const T value) {
        const Size cells{cellsUpTo(area.right()) - (area.x >> kLog2CellSize),
                         cellsUpTo(area.bottom()) - (area.y >> kLog2CellSize)};
        fillBlock(View<T>{&at(area.origin()), columns_}, cells, value);
    }

    /// Sets the cells whose top-left sample lies in the area.
    void fillOrigins(const Rect& area, const T value) {
        const Point first{cellsUpTo(area.x), cellsUpTo(area.y)};
        const Size cells{cellsUpTo(area.right()) - first.x, cellsUpTo(area.bottom()) - first.y};
        if (cells.w > 0 && cells.h > 0)
            fillBlock(View<T>{cells_.data(), columns_}.from(first), cells, value);
    }

private:
    static constexpr int cellsUpTo(int samples) { return (samples + kCellSize - 1) >> kLog2CellSize; }
    [[nodiscard]] std::size_t indexOf(Point p) const {
        return std::size_t(p.y >> kLog2CellSize) * columns_ + (p.x >> kLog2CellSize);
    }

    int columns_ = 0;
    std::vector<T, SparingAllocator<T>> cells_;
};

} // namespace codeclens
