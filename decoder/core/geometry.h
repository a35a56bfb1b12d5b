#pragma once

#include <algorithm>

namespace codeclens {

struct Point {
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Point, Point) = default;
    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
};

struct Size {
    int w = 0;
    int h = 0;

    [[nodiscard]] constexpr int area() const { return w * h; }
    friend constexpr bool operator==(Size, Size) = default;
};

struct Rect {
    int x = 0;
    int y = 0;
    int w = 0;
    int h = 0;

    /// One past the last column.
    [[nodiscard]] constexpr int right() const { return x + w; }
    /// One past the last row.
    [[nodiscard]] constexpr int bottom() const { return y + h; }
    [[nodiscard]] constexpr Point origin() const { return {x, y}; }
    [[nodiscard]] constexpr Point centre() const { return {x + w / 2, y + h / 2}; }
    [[nodiscard]] constexpr Size size() const { return {w, h}; }
    [[nodiscard]] constexpr int area() const { return w * h; }
    [[nodiscard]] constexpr bool empty() const { return w <= 0 || h <= 0; }
    [[nodiscard]] constexpr bool contains(Point p) const {
        return p.x >= x && p.x < right() && p.y >= y && p.y < bottom();
    }
    [[nodiscard]] constexpr bool contains(const Rect& r) const {
        return r.x >= x && r.right() <= right() && r.y >= y && r.bottom() <= bottom();
    }
    [[nodiscard]] constexpr Rect intersected(const Rect& r) const {
        const int left = std::max(x, r.x);
        const int top = std::max(y, r.y);
        return {left, top, std::min(right(), r.right()) - left, std::min(bottom(), r.bottom()) - top};
    }
    friend constexpr bool operator==(const Rect&, const Rect&) = default;
};

} // namespace codeclens
