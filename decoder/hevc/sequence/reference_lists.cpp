#include "decoder/hevc/sequence/reference_lists.h"

namespace codeclens::hevc {
namespace {

enum class Entries : std::uint8_t { All, Used };

/// In the default order of a list: the nearer side for that list, the other side, then the long-term entries.
std::vector<ReferenceQuery> queriesOf(const SliceHeader& slice, std::int32_t poc, int list, Entries wanted) {
    const ShortTermSet& set = slice.shortTerm;
    std::vector<ReferenceQuery> queries;
    queries.reserve(kMaxDpbSize);
    for (const auto* side : list == 0 ? std::array{&set.before, &set.after} : std::array{&set.after, &set.before}) {
        for (const ShortTermEntry& entry : *side) {
            if (entry.used || wanted == Entries::All)
                queries.push_back({.poc = checkedReferencePoc(std::int64_t{poc} + entry.deltaPoc)});
        }
    }
    const int maxLsb = 1 << slice.sps->log2MaxPocLsb;
    for (const LongTermEntry& entry : slice.longTerm) {
        ReferenceQuery query{.kind = ReferenceKind::LongTerm, .poc = entry.pocLsb};
        if (entry.msbPresent)
            query.poc = checkedReferencePoc((poc & -maxLsb) - entry.deltaMsbCycle * maxLsb + entry.pocLsb);
        else
            query.pocMask = maxLsb - 1;
        if (entry.used || wanted == Entries::All)
            queries.push_back(query);
    }
    return queries;
}

} // namespace

std::vector<ReferenceQuery> referenceSetOf(const SliceHeader& slice, std::int32_t poc) {
    return queriesOf(slice, poc, 0, Entries::All);
}

std::array<std::vector<ReferenceQuery>, 2> referenceListsOf(const SliceHeader& slice, std::int32_t poc) {
    std::array<std::vector<ReferenceQuery>, 2> lists;
    for (int list = 0; list < 2 && slice.numRefIdxActive[list] > 0; ++list) {
        const std::vector<ReferenceQuery> defaults = queriesOf(slice, poc, list, Entries::Used);
        const std::vector<int>& order = slice.listEntries[list];
        for (int i = 0; i < slice.numRefIdxActive[list]; ++i)
            lists[list].push_back(defaults[order.empty() ? i % int(defaults.size()) : order[i]]);
    }
    return lists;
}

} // namespace codeclens::hevc
