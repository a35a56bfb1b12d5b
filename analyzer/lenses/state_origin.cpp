#include "analyzer/lenses/state_origin.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

StateOrigin::Start startOf(const std::vector<CtuRecord>& ctus, RecordIndex ctu) {
    using Start = StateOrigin::Start;
    if (ctu == 0 || ctus[ctu].slice != ctus[ctu - 1].slice)
        return Start::Slice;
    if (ctus[ctu].tile != ctus[ctu - 1].tile)
        return Start::Tile;
    if (ctus[ctu].unit != ctus[ctu - 1].unit)
        return Start::Segment;
    return ctus[ctu].area.y != ctus[ctu - 1].area.y ? Start::Row : Start::Nothing;
}

} // namespace

StateOrigin stateOrigin(const PictureEvents& events, RecordIndex ctu) {
    using Action = ContextSyncRecord::Action;
    StateOrigin origin{.start = startOf(events.ctus, ctu), .source = ctu > 0 ? ctu - 1 : kNoRecord};
    const auto& syncs = events.contextSyncs;
    auto sync = std::partition_point(syncs.begin(), syncs.end(), [=](const auto& s) { return s.ctu < ctu; });
    for (; sync != syncs.end() && sync->ctu == ctu; ++sync) {
        if (sync->action == Action::Save) {
            origin.saves = true;
            continue;
        }
        origin.kind = sync->action == Action::Load ? StateOrigin::Kind::Loaded : StateOrigin::Kind::Reset;
        origin.source = sync->sourceCtu;
        origin.seed = sync->seed;
    }
    if (origin.kind != StateOrigin::Kind::Reset && origin.start == StateOrigin::Start::Segment &&
        origin.source + 1 == ctu)
        origin.kind = StateOrigin::Kind::Kept;
    return origin;
}

std::string describe(const StateOrigin& origin) {
    constexpr std::array<std::string_view, 3> kVerbs{"carried on", "kept", "loaded"};
    constexpr std::array<std::string_view, 5> kStarts{"", "row", "dependent slice segment", "tile", "slice"};
    std::string text = origin.kind == StateOrigin::Kind::Reset
                           ? fmt::format("reset to table {} at QP {}", origin.seed.table, origin.seed.qp)
                           : fmt::format("{} from CTU {}", kVerbs[int(origin.kind)], origin.source);
    if (origin.start != StateOrigin::Start::Nothing)
        text += fmt::format(", at the start of a {}", kStarts[int(origin.start)]);
    return text;
}

} // namespace codeclens
