#pragma once

#include "decoder/core/events.h"

#include <map>

namespace codeclens {

struct RuleCount {
    std::uint64_t hits = 0;     ///< One for each mode that it removed at a node.
    std::uint64_t soleHits = 0; ///< Those where no other rule removed that mode.
    RuleHit example;
};

/// A flag is one bin, so each inferred one is a bin saved.
struct FlagCount {
    std::uint64_t parsed = 0;
    std::uint64_t inferred = 0;
    double bits = 0;
};

struct NodeCount {
    std::uint64_t nodes = 0;
    std::uint64_t candidates = 0;

    [[nodiscard]] double candidatesPerNode() const { return nodes == 0 ? 0 : double(candidates) / double(nodes); }
};

/// What a codec's own split rules did in some pictures.
struct SplitCounts {
    std::map<std::string_view, RuleCount> rules;    ///< By id.
    std::map<std::string_view, FlagCount> flags;    ///< By name; from pictures at Detail::Bins only.
    std::map<std::pair<int, int>, NodeCount> sizes; ///< By width and height.

    void add(const PictureEvents& events);
    void add(const SplitCounts& other);

    [[nodiscard]] std::uint64_t allHits() const;
    [[nodiscard]] FlagCount allFlags() const;
    [[nodiscard]] NodeCount allNodes() const;
    /// Most hits first.
    [[nodiscard]] std::vector<RuleCount> rankedRules() const;
};

} // namespace codeclens
