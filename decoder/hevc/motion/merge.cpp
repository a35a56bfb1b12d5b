#include "decoder/hevc/motion/candidate_sources.h"

namespace codeclens::hevc {

namespace {

constexpr Term kMergeList{"merge", "Whole motions that a prediction unit can take over."};
constexpr Term kCombinedTerm{"combined", "The list 0 motion of one entry with the list 1 motion of another."};
constexpr Rule kSameMergeRegion{"merge-region", "it lies in the same parallel merge region"};
constexpr Rule kOtherPart{"other-part", "it is the block's other part, and an uncut block would say the same"};
constexpr Rule kFourNeighbours{"four-neighbours", "the other four neighbours are in the list already"};
constexpr Rule kListUnused{"list-unused", "one of the two entries does not use the list that is asked of it"};
constexpr Rule kSamePrediction{"same-prediction", "both halves have the same vector into the same picture"};
constexpr Rule kNoSmallBi{"no-small-bi", "an 8x4 or 4x8 may not use both lists, so it keeps list 0"};

class MergeList {
public:
    /// `sibling` is the neighbour that lies in the first part of the same coding unit.
    MergeList(const CandidateSources& sources, int wanted, std::optional<Spot> sibling)
        : sources_(sources), header_(sources.slice.header), sibling_(sibling),
          list_(sources.log, kMergeList, header_.maxNumMergeCand, wanted) {
        addSpatial();
        if (!list_.complete())
            addTemporal();
        if (!list_.complete() && header_.type == SliceType::B)
            addCombined();
        addZeros();
    }

    [[nodiscard]] CandidateList<MotionInfo, 5>& list() { return list_; }

private:
    /// It is compared only with its rivals. Returns it without motion where it may not be used.
    SpatialNeighbour offer(Spot spot, std::initializer_list<SpatialNeighbour> rivals) {
        if (list_.complete())
            return {};
        const SpatialNeighbour neighbour = sources_.neighbour(spot);
        const int level = header_.pps->log2ParallelMergeLevel;
        const Point at = neighbour.position;
        const Rule* bar = nullptr;
        if (!neighbour.found)
            bar = &sources_.absenceOf(neighbour);
        else if (at.x >> level == sources_.area.x >> level && at.y >> level == sources_.area.y >> level)
            bar = &kSameMergeRegion;
        else if (spot == sibling_)
            bar = &kOtherPart;
        else if (list_.size() == 4)
            bar = &kFourNeighbours;
        if (bar) {
            list_.reject(neighbour.source(), *bar);
            return {};
        }
        for (const SpatialNeighbour& rival : rivals) {
            if (rival.found && rival.found->motion == neighbour.found->motion) {
                list_.rejectDuplicate(neighbour.source(), neighbour.found->motion, *rival.term);
                return neighbour;
            }
        }
        list_.add(neighbour.source(), neighbour.found->motion);
        return neighbour;
    }

    void addSpatial() {
        const SpatialNeighbour left = offer(Spot::A1, {});
        const SpatialNeighbour above = offer(Spot::B1, {left});
        offer(Spot::B0, {above});
        offer(Spot::A0, {left});
        offer(Spot::B2, {left, above});
    }

    void addTemporal() {
        if (!sources_.slice.collocated) {
            list_.reject(kTemporalTerm, kTemporalOff);
            return;
        }
        MotionInfo motion;
        Point position = sources_.area.centre();
        for (int list = header_.type == SliceType::B ? 1 : 0; list >= 0; --list) {
            if (const TemporalVector found = sources_.temporalVector(list, 0); found.vector) {
                motion.take(list, 0, *found.vector);
                position = found.position;
            }
        }
        if (motion == MotionInfo{})
            list_.reject({kTemporalTerm, position}, kNoCollocatedMotion);
        else
            list_.add({kTemporalTerm, position}, motion);
    }

    void combine(const MotionInfo& first, const MotionInfo& second) {
        const SliceContext& slice = sources_.slice;
        if (!first.uses(0) || !second.uses(1))
            list_.reject(kCombinedTerm, kListUnused);
        else if (first.vector[0] == second.vector[1] &&
                 slice.reference(0, first.reference[0]).poc == slice.reference(1, second.reference[1]).poc)
            list_.reject(kCombinedTerm, kSamePrediction);
        else
            list_.add(kCombinedTerm, {{first.vector[0], second.vector[1]}, {first.reference[0], second.reference[1]}});
    }

    void addCombined() {
        const int originals = list_.size();
        for (int later = 1; later < originals; ++later) {
            for (int earlier = 0; earlier < later && !list_.complete(); ++earlier) {
                combine(list_[earlier], list_[later]);
                combine(list_[later], list_[earlier]);
            }
        }
    }

    void addZeros() {
        const bool both = header_.type == SliceType::B;
        const int references = std::min(header_.numRefIdxActive[0], header_.numRefIdxActive[int(both)]);
        for (int i = 0; !list_.complete(); ++i) {
            const auto index = std::int8_t(i < references ? i : 0);
            list_.add(kZeroTerm, {.reference = {index, both ? index : std::int8_t{-1}}});
        }
    }

    const CandidateSources& sources_;
    const SliceHeader& header_;
    std::optional<Spot> sibling_;
    CandidateList<MotionInfo, 5> list_;
};

} // namespace

MotionInfo deriveMergedMotion(CandidateSources sources, const CodingUnit& cu, const PredictionUnit& unit) {
    // With parallel merge, the parts of an 8x8 share the list of the whole.
    if (sources.slice.header.pps->log2ParallelMergeLevel > 2 && cu.area.w == 8)
        sources.area = cu.area;
    std::optional<Spot> sibling;
    if (cu.partMode != PartMode::Quarters && sources.area.origin() != cu.area.origin())
        sibling = sources.area.x != cu.area.x ? Spot::A1 : Spot::B1;

    MergeList merge(sources, unit.mergeIndex, sibling);
    MotionInfo motion = merge.list().choose(unit.mergeIndex);
    const bool tooSmall = unit.area.w + unit.area.h == 12 && motion.uses(0) && motion.uses(1);
    if (tooSmall)
        motion.take(1, -1, {});
    merge.list().noteResult(motion, tooSmall ? &kNoSmallBi : nullptr);
    return motion;
}

} // namespace codeclens::hevc
