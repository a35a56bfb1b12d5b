#include "decoder/avs3/parse/block_vectors.h"

#include "decoder/avs3/motion/motion_info.h"

namespace codeclens::avs3 {

namespace {

constexpr Term kVectorListTerm{"ibc", "One block vector predictor for each class of entry in the history."};
constexpr auto kClassTerms = std::to_array<Term>({
    {"large", "The latest vector that copied more than 32 samples."},
    {"frequent", "The latest vector that was used more than three times."},
    {"left", "The latest vector of a block to the left."},
    {"above", "The latest vector of a block above."},
    {"above left", "The latest vector of a block above and to the left."},
    {"above right", "The latest vector of a block above and to the right."},
    {"below left", "The latest vector of a block below and to the left."},
});
constexpr Term kLeftVectorTerm{"left neighbour", "The vector stored to the left of the block's middle."};
constexpr Term kAboveVectorTerm{"above neighbour", "The vector stored above the block's middle."};
constexpr Term kPaddingTerm{"history", "Padding: an entry of the history, whatever its class."};
constexpr Term kNoPredictorTerm{"zero", "With fewer than two vectors in the history, there is no prediction."};
constexpr Rule kEmptyClass{"empty-class", "the history has no vector of this class"};
constexpr Rule kRounded{"ibc-rounded", "the predictor is rounded to the resolution of the difference"};

struct VectorCandidate {
    Point vector;
};

Motion asMotion(Point vector) {
    return {{Point{4 * vector.x, 4 * vector.y}}, {0, -1}};
}

Candidate asCandidate(const VectorCandidate& candidate) {
    return {{asMotion(candidate.vector)}, 1};
}

bool liesInDirection(Point p, const Rect& area, int predictorClass) {
    // By class from 2 on: -1 is before the block, 0 level with it and 1 after it.
    constexpr std::array<Point, 5> kDirections{{{-1, 0}, {0, -1}, {-1, -1}, {1, -1}, {-1, 1}}};
    const Point direction{int(p.x >= area.right()) - int(p.x < area.x), int(p.y >= area.bottom()) - int(p.y < area.y)};
    return predictorClass >= 2 && direction == kDirections[predictorClass - 2];
}

} // namespace

BlockVectors::BlockVectors(const CodedBlocks& blocks, const Rect& patch) : blocks_(blocks), patch_(patch) {
    const PictureTools& tools = blocks.header.tools;
    if (tools.ibc || tools.ordinaryStrings)
        stored_ = Grid<Point, 2>(patch.size());
}

void BlockVectors::remember(Entry entry) {
    const auto same =
        std::find_if(history_.begin(), history_.end(), [&](const Entry& old) { return old.vector == entry.vector; });
    if (same != history_.end()) {
        entry.repeats = same->repeats + 1;
        entry.samples = std::max(entry.samples, same->samples);
        history_.erase(same);
    }
    history_.push_back(entry);
    if (int(history_.size()) > blocks_.sequence.tools.vectorHistoryLength)
        history_.erase(history_.begin());
}

/// The entries that are the latest of the first two classes belong to no other.
const BlockVectors::Entry* BlockVectors::latestOfClass(const Rect& area, int predictorClass) const {
    std::array<const Entry*, 2> taken{};
    for (auto entry = history_.rbegin(); entry != history_.rend(); ++entry) {
        if (!taken[0] && entry->samples > 32)
            taken[0] = &*entry;
        else if (!taken[1] && entry->repeats > 2)
            taken[1] = &*entry;
        else if (liesInDirection(entry->position, area, predictorClass))
            return &*entry;
    }
    return predictorClass < 2 ? taken[predictorClass] : nullptr;
}

/// An I picture looks 8 samples away within the CTU. Other pictures look next door, and only at strings.
std::optional<Point> BlockVectors::neighbourSpot(const Rect& area, bool left) const {
    const bool intra = blocks_.header.type == PictureType::I;
    const int reach = intra ? 8 : 4;
    const Point spot = left ? Point{area.x - reach, area.centre().y} : Point{area.centre().x, area.y - reach};
    const CodingUnit* unit = Neighbourhood(blocks_, patch_, RecordIndex(blocks_.codingUnits.size())).at(spot);
    if (!unit || stored_.at(spot - patch_.origin()) == Point{})
        return std::nullopt;
    const bool usable =
        intra ? (left ? area.x : area.y) % blocks_.sequence.ctuSize() >= reach : unit->mode == PredictionMode::String;
    return usable ? std::optional(spot) : std::nullopt;
}

RecordRange BlockVectors::recordHistory(PictureEvents& events) const {
    const auto begin = RecordIndex(events.history.size());
    for (const Entry& entry : history_)
        events.history.push_back(asMotion(entry.vector));
    return {begin, RecordIndex(events.history.size())};
}

Point BlockVectors::derive(const Rect& area, int predictorClass, Point difference, int shift, CandidateLog log) {
    CandidateList<VectorCandidate, kClassCount> list(log, kVectorListTerm, kClassCount, predictorClass);
    const int known = int(history_.size());
    for (int i = 0; !list.complete(); ++i) {
        if (known < 2) {
            list.add(kNoPredictorTerm, {});
        } else if (const Entry* entry = latestOfClass(area, i)) {
            list.add({kClassTerms[i], entry->position}, {entry->vector});
        } else {
            list.reject(kClassTerms[i], kEmptyClass);
            if (const std::optional<Point> spot = neighbourSpot(area, i % 2 == 0))
                list.add({i % 2 == 0 ? kLeftVectorTerm : kAboveVectorTerm, spot},
                         {stored_.at(*spot - patch_.origin())});
            else
                list.add(kPaddingTerm, {history_[i < known ? known % (i + 1) : 0].vector});
        }
    }
    const Point predictor = list.choose(predictorClass).vector;
    const Point vector = clipVector(roundTo(predictor, shift) + scaledUp(difference, shift), 14);
    list.noteDifference({scaledUp(difference, shift)});
    list.noteResult({vector}, roundTo(predictor, shift) != predictor ? &kRounded : nullptr);

    if (log.events)
        log.events->candidateLists.back().historyBefore = recordHistory(*log.events);
    remember({vector, area.origin(), area.area()});
    store(area, vector);
    if (log.events)
        log.events->candidateLists.back().historyAfter = recordHistory(*log.events);
    return vector;
}

} // namespace codeclens::avs3
