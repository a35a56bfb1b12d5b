#pragma once

#include "decoder/core/records.h"

namespace codeclens {

struct SplitParts {
    std::array<Rect, 4> parts{};
    int count = 0;

    [[nodiscard]] constexpr const Rect* begin() const { return parts.data(); }
    [[nodiscard]] constexpr const Rect* end() const { return parts.data() + count; }
};

/// The children that a split gives a node, in decode order. None for SplitMode::None.
constexpr SplitParts splitParts(const Rect& node, SplitMode mode) {
    const auto quarters = [&](int x, int y, int w, int h) {
        return Rect{node.x + node.w * x / 4, node.y + node.h * y / 4, node.w * w / 4, node.h * h / 4};
    };
    switch (mode) {
    case SplitMode::Quad:
        return {{quarters(0, 0, 2, 2), quarters(2, 0, 2, 2), quarters(0, 2, 2, 2), quarters(2, 2, 2, 2)}, 4};
    case SplitMode::BinaryHorizontal:
        return {{quarters(0, 0, 4, 2), quarters(0, 2, 4, 2)}, 2};
    case SplitMode::BinaryVertical:
        return {{quarters(0, 0, 2, 4), quarters(2, 0, 2, 4)}, 2};
    case SplitMode::TernaryHorizontal:
        return {{quarters(0, 0, 4, 1), quarters(0, 1, 4, 2), quarters(0, 3, 4, 1)}, 3};
    case SplitMode::TernaryVertical:
        return {{quarters(0, 0, 1, 4), quarters(1, 0, 2, 4), quarters(3, 0, 1, 4)}, 3};
    case SplitMode::ExtendedQuadHorizontal:
        return {{quarters(0, 0, 4, 1), quarters(0, 1, 2, 2), quarters(2, 1, 2, 2), quarters(0, 3, 4, 1)}, 4};
    case SplitMode::ExtendedQuadVertical:
        return {{quarters(0, 0, 1, 4), quarters(1, 0, 2, 2), quarters(1, 2, 2, 2), quarters(3, 0, 1, 4)}, 4};
    case SplitMode::None:
        break;
    }
    return {};
}

} // namespace codeclens
