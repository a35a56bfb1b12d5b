#include "decoder/avs3/parse/intra_candidates.h"

namespace codeclens::avs3 {

namespace {

constexpr Term kListTerm{"mpm", "The two most probable intra modes, which cost the fewest bins."};
constexpr Term kLeftTerm{"A", "The block left of the top-left sample."};
constexpr Term kAboveTerm{"B", "The block above the top-left sample."};
constexpr Term kDefaultTerm{"default", "Padding: a mode that is often good."};
constexpr Term kMaskTerm{"mask angle", "The mode that runs along the mask's dividing line."};
constexpr std::array<Term, 2> kFrequentTerms{{{"most frequent", "The mode used most in this half of the CTU."},
                                              {"second most frequent", "The runner-up in this half of the CTU."}}};

struct ModeCandidate {
    int mode = 0;
};

Candidate asCandidate(const ModeCandidate& candidate) {
    return {.intraMode = std::int16_t(candidate.mode)};
}

/// SAWP has only modes 5 to 30. The finer angles map to one of those, and the rest to none.
std::optional<int> asSawpMode(int mode) {
    if (mode >= 5 && mode <= 30)
        return mode;
    if (mode <= 34 || mode >= 65)
        return std::nullopt;
    return mode - (mode < 44 ? 30 : (mode < 58 ? 33 : 34));
}

} // namespace

ProbableModes::ProbableModes(Entry first, Entry second, std::optional<std::array<Entry, 2>> repeated)
    : entries_{first, second}, repeated_(repeated) {
    if (second.mode < first.mode)
        std::swap(entries_[0], entries_[1]);
}

int ProbableModes::modeOf(int index, int lowestMode, CandidateLog log) const {
    int mode = index < 2 ? entries_[index].mode : lowestMode + index - 2;
    for (int i = 0; index >= 2 && i < 2; ++i)
        mode += mode >= entries_[i].mode ? 1 : 0;
    if (log.events) [[unlikely]] {
        CandidateList<ModeCandidate> list(log, kListTerm, 3,
                                          0); // The spare place lets a repeat of the last entry show.
        for (const Entry& entry : entries_) {
            list.add(entry.source, {entry.mode});
            if (repeated_ && entry.mode == repeated_->front().mode)
                list.rejectDuplicate(repeated_->back().source, {entry.mode}, *entry.source.term);
        }
        if (index < 2)
            list.choose(index);
        list.noteResult({mode});
    }
    return mode;
}

void IntraModeMemory::resetCounts() {
    counts_ = {};
    leaders_ = {2, 3};
}

void IntraModeMemory::count(int mode) {
    const int slot = int(std::find(kCountedModes.begin(), kCountedModes.end(), mode) - kCountedModes.begin());
    if (slot == int(kCountedModes.size()))
        return;
    const int count = ++counts_[slot];
    if (slot == leaders_[0])
        return;
    if (count >= counts_[leaders_[0]])
        leaders_ = {slot, leaders_[0]};
    else if (count >= counts_[leaders_[1]])
        leaders_[1] = slot;
}

ProbableModes IntraModeMemory::fromNeighbours(Point corner) const {
    const Point leftSpot = corner - Point{1, 0};
    const Point aboveSpot = corner - Point{0, 1};
    const ProbableModes::Entry left{at(leftSpot), {kLeftTerm, leftSpot}};
    const ProbableModes::Entry above{at(aboveSpot), {kAboveTerm, aboveSpot}};
    if (left.mode != above.mode)
        return {left, above};
    return {
        left, {left.mode == intra_mode::kDc ? intra_mode::kBilinear : intra_mode::kDc, kDefaultTerm}, {{left, above}}};
}

ProbableModes IntraModeMemory::fromCounts() const {
    return {{kCountedModes[leaders_[0]], kFrequentTerms[0]}, {kCountedModes[leaders_[1]], kFrequentTerms[1]}};
}

ProbableModes IntraModeMemory::forSawp(Point corner, int mask) const {
    constexpr std::array kFallbacks{6, 24, 12, 24, 24, 12, 24, 12};
    const ProbableModes::Entry alongMask{30 - 3 * (mask % 8), kMaskTerm};
    const auto neighbour = [&](Point spot, const Term& term) {
        const std::optional<int> mode = asSawpMode(at(spot));
        return mode ? ProbableModes::Entry{*mode, {term, spot}} : alongMask;
    };
    const ProbableModes::Entry left = neighbour(corner - Point{1, 0}, kLeftTerm);
    const ProbableModes::Entry above = neighbour(corner - Point{0, 1}, kAboveTerm);
    if (left.mode != above.mode)
        return {left, above};
    return {left,
            left.mode != alongMask.mode ? alongMask : ProbableModes::Entry{kFallbacks[mask % 8], kDefaultTerm},
            {{left, above}}};
}

} // namespace codeclens::avs3
