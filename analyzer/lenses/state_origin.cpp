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

std::string resetText(ContextSeed seed, const ProbabilityModel* model) {
    if (model) {
        const std::vector<ContextState> states = model->initialStates(seed);
        if (!states.empty() && std::equal(states.begin() + 1, states.end(), states.begin()))
            return fmt::format("all reset to p(1) = {:.2f}", model->p1(states.front()) / 32768.0);
    }
    return fmt::format("reset to table {} at QP {}", seed.table, seed.qp);
}

} // namespace

StateOrigin stateOrigin(const PictureEvents& events, RecordIndex ctu) {
    using Sync = ContextSyncRecord::Action;
    StateOrigin origin{.start = startOf(events.ctus, ctu), .source = ctu > 0 ? ctu - 1 : kNoRecord};
    const auto& syncs = events.contextSyncs;
    auto sync = std::partition_point(syncs.begin(), syncs.end(), [=](const auto& s) { return s.ctu < ctu; });
    for (; sync != syncs.end() && sync->ctu == ctu; ++sync) {
        if (sync->action == Sync::Save) {
            origin.saves = true;
            continue;
        }
        origin.kind = sync->action == Sync::Load ? StateOrigin::Kind::Loaded : StateOrigin::Kind::Reset;
        origin.source = sync->sourceCtu;
        origin.seed = sync->seed;
    }
    if (origin.kind != StateOrigin::Kind::Reset && origin.start == StateOrigin::Start::Segment &&
        origin.source + 1 == ctu)
        origin.kind = StateOrigin::Kind::Kept;
    return origin;
}

std::string describe(const StateOrigin& origin, const ProbabilityModel* model) {
    constexpr std::array<std::string_view, 3> kVerbs{"carried on", "kept", "loaded"};
    constexpr std::array<std::string_view, 5> kStarts{"", "row", "dependent slice segment", "tile", "slice"};
    std::string text = origin.kind == StateOrigin::Kind::Reset
                           ? resetText(origin.seed, model)
                           : fmt::format("{} from CTU {}", kVerbs[int(origin.kind)], origin.source);
    if (origin.start != StateOrigin::Start::Nothing)
        text += fmt::format(", at the start of a {}", kStarts[int(origin.start)]);
    return text;
}

} // namespace codeclens
