#include "analyzer/query/element_costs.h"

namespace codeclens {

std::vector<ElementCost> elementCosts(const PictureEvents& events, RecordIndex block) {
    std::vector<ElementCost> costs;
    const RecordIndex root = events.blocks[block].syntax;
    if (root >= events.syntax.size())
        return costs;
    // In preorder, a structure ends at the first record whose parent lies before it.
    for (RecordIndex i = root + 1; i < events.syntax.size(); ++i) {
        const SyntaxRecord& record = events.syntax[i];
        if (record.parent == kNoRecord || record.parent < root)
            break;
        if (record.origin != SyntaxOrigin::Parsed && record.origin != SyntaxOrigin::Bytes)
            continue;
        const auto known =
            std::ranges::find(costs, record.element->name, [](const ElementCost& c) { return c.element->name; });
        ElementCost& cost =
            known != costs.end() ? *known : costs.emplace_back(ElementCost{.element = record.element, .costliest = i});
        ++cost.count;
        cost.bits += record.bits;
        if (record.bits > events.syntax[cost.costliest].bits)
            cost.costliest = i;
    }
    std::ranges::stable_sort(costs, std::greater(), &ElementCost::bits);
    return costs;
}

} // namespace codeclens
