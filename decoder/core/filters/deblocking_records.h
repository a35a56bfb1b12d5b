#pragma once

#include "decoder/core/records.h"

namespace codeclens {

inline FilterRecord describeDeblocking(const Term& filter, Component c, bool disabled, int betaOffset, int tcOffset) {
    static constexpr auto kNames = std::to_array<std::string_view>({"off", "on"});
    static constexpr Element kType{"deblocking", "Whether the slice is deblocked.", kNames};
    return {&filter,
            &kType,
            c,
            !disabled,
            disabled ? "" : "beta offset {0}, tc offset {1}",
            {std::int16_t(betaOffset), std::int16_t(tcOffset)}};
}

/// Joins the edge to the last one of its component, if it continues that.
inline void addEdge(std::vector<EdgeRecord>& edges, const EdgeRecord& edge) {
    for (EdgeRecord& last : std::span(edges).last(std::min<std::size_t>(edges.size(), 3))) {
        const Point end = last.start + (last.vertical ? Point{0, last.length} : Point{last.length, 0});
        if (end == edge.start && last.vertical == edge.vertical && last.component == edge.component &&
            last.strength == edge.strength) {
            last.length += edge.length;
            return;
        }
    }
    edges.push_back(edge);
}

} // namespace codeclens
