#include "analyzer/lenses/split_counts.h"

#include "analyzer/lenses/split_tree.h"

namespace codeclens {

namespace {

void operator+=(RuleCount& sum, const RuleCount& more) {
    sum.hits += more.hits;
    sum.soleHits += more.soleHits;
    if (!sum.example.rule)
        sum.example = more.example;
}

void operator+=(FlagCount& sum, const FlagCount& more) {
    sum.parsed += more.parsed;
    sum.inferred += more.inferred;
    sum.bits += more.bits;
}

void operator+=(NodeCount& sum, const NodeCount& more) {
    sum.nodes += more.nodes;
    sum.candidates += more.candidates;
}

} // namespace

void SplitCounts::add(const PictureEvents& events) {
    std::vector<bool> isNode(events.syntax.size());
    for (const SplitRecord& node : events.splits) {
        sizes[{node.area.w, node.area.h}] += {1, std::uint64_t(candidateCount(node.allowed))};
        const std::span<const PrunedSplit> pruned = node.pruned.of(events.prunedSplits);
        for (const PrunedSplit& hit : pruned) {
            const auto sameMode = [&](const PrunedSplit& other) { return other.mode == hit.mode; };
            const bool sole = std::count_if(pruned.begin(), pruned.end(), sameMode) == 1;
            rules[hit.reason.rule->id] += {1, std::uint64_t(sole), hit.reason};
        }
        if (node.syntax < isNode.size())
            isNode[node.syntax] = true;
    }
    for (const SyntaxRecord& record : events.syntax) {
        if (record.parent == kNoRecord || !isNode[record.parent])
            continue;
        if (record.origin == SyntaxOrigin::Parsed)
            flags[record.element->name] += {.parsed = 1, .bits = record.bits};
        else if (record.origin == SyntaxOrigin::Inferred)
            flags[record.element->name] += {.inferred = 1};
    }
}

void SplitCounts::add(const SplitCounts& other) {
    for (const auto& [id, count] : other.rules)
        rules[id] += count;
    for (const auto& [name, count] : other.flags)
        flags[name] += count;
    for (const auto& [size, count] : other.sizes)
        sizes[size] += count;
}

std::uint64_t SplitCounts::allHits() const {
    std::uint64_t sum = 0;
    for (const auto& [id, count] : rules)
        sum += count.hits;
    return sum;
}

FlagCount SplitCounts::allFlags() const {
    FlagCount sum;
    for (const auto& [name, count] : flags)
        sum += count;
    return sum;
}

NodeCount SplitCounts::allNodes() const {
    NodeCount sum;
    for (const auto& [size, count] : sizes)
        sum += count;
    return sum;
}

std::vector<RuleCount> SplitCounts::rankedRules() const {
    std::vector<RuleCount> ranked;
    ranked.reserve(rules.size());
    for (const auto& [id, count] : rules)
        ranked.push_back(count);
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.hits > b.hits; });
    return ranked;
}

} // namespace codeclens
