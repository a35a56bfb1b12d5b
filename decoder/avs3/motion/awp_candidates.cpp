#include "decoder/avs3/motion/awp_candidates.h"

#include "decoder/avs3/motion/vector_prediction.h"

namespace codeclens::avs3 {

namespace {

constexpr Term kAwpListTerm{"awp", "The single-list motions from which the two parts of an AWP block choose."};
constexpr Term kCornerTerm{"temporal",
                           "The collocated motion at the bottom-right corner, scaled to the first reference."};
constexpr Term kFallbackTerm{"spatial predictor",
                             "The neighbours' combined vector, since the collocated block has none."};
constexpr auto kVariationTerms = std::to_array<Term>({
    {"x stretched", "Padding: the first entry, with a longer horizontal component."},
    {"y stretched", "Padding: the first entry, with a longer vertical component."},
    {"x shrunk", "Padding: the first entry, with a shorter horizontal component."},
    {"y shrunk", "Padding: the first entry, with a shorter vertical component."},
});
constexpr Rule kNoCollocatedAwpMotion{"no-collocated-motion", "the collocated block has no usable motion"};
constexpr Rule kRefined{"awp-refinement", "a refinement along one axis is added to the candidate"};

constexpr int kAwpListSize = 5;

class AwpList : public CandidateList<MotionInfo> {
public:
    AwpList(const BlockContext& block, int wanted)
        : CandidateList(block.log, kAwpListTerm, kAwpListSize, wanted), block_(block) {}

    /// Sources with both lists give list 0 and list 1 in turn.
    void offer(const CandidateSource& source, const MotionInfo& motion, int turn) {
        const MotionInfo single = motion.only(motion.isBi() ? turn % 2 : int(motion.uses(1)));
        for (int i = 0; i < size(); ++i)
            if (target((*this)[i]) == target(single))
                return rejectDuplicate(source, single, *sources_[i]);
        sources_[size()] = source.term;
        add(source, single);
    }

private:
    /// The same picture can be in both lists.
    [[nodiscard]] std::pair<int, Point> target(const MotionInfo& single) const {
        const int list = int(single.uses(1));
        return {block_.distanceTo(list, single.reference[list]), single.vector[list]};
    }

    const BlockContext& block_;
    std::array<const Term*, kAwpListSize + 1> sources_{};
};

/// Diagonally beyond the block, as far as that stays in the CTU.
Point temporalPosition(const BlockContext& block) {
    const PatchGrid& grid = block.blocks.grid;
    const Rect ctu = grid.ctuArea(grid.ctuAddressAt(block.area.origin()));
    return {std::min(block.area.right(), ctu.right() - 1), std::min(block.area.bottom(), ctu.bottom() - 1)};
}

/// Longer (1) or shorter (-1), by a share that falls as the component grows.
int varied(int component, int direction) {
    const int size = std::abs(component);
    const int shift = size <= 64 ? 2 : (size <= 128 ? 3 : 5);
    const int result = size < 8 ? 8 * direction : roundShift(size * ((1 << shift) + direction), shift);
    return clipToSignedBits(component < 0 ? -result : result, 16);
}

} // namespace

AwpMotion awpMotion(const BlockContext& block, const MotionSyntax& syntax) {
    AwpList list(block, std::max(syntax.candidates[0], syntax.candidates[1]));
    const Point corner = temporalPosition(block);
    if (const std::optional<MotionInfo> temporal = block.temporalAt(corner, block.isB())) {
        list.offer({kCornerTerm, corner}, *temporal, 0);
    } else {
        list.reject({kCornerTerm, corner}, kNoCollocatedAwpMotion);
        list.offer(block.isB() ? kFallbackTerm : kZeroTerm, temporalFallback(block), 0);
    }
    int turn = 0;
    for (const Spot spot : {Spot::F, Spot::G, Spot::C, Spot::A, Spot::B, Spot::D}) {
        ++turn;
        if (const MotionInfo* motion = block.motionAt(spot))
            list.offer(block.sourceOf(spot), *motion, turn);
        else
            list.reject(block.sourceOf(spot), block.whyUnavailable(spot));
    }
    for (int i = 0; !list.complete(); ++i) {
        MotionInfo motion = list[0];
        int& component = i % 2 == 0 ? motion.vector[0].x : motion.vector[0].y;
        component = varied(component, i < 2 ? 1 : -1);
        list.add(kVariationTerms[i], motion);
    }

    AwpMotion result;
    const bool refined = syntax.offsets != std::array<Point, 2>{};
    for (int part = 0; part < 2; ++part) {
        MotionInfo& motion = result.parts[part] = result.bases[part] = list.choose(syntax.candidates[part], part);
        Point& vector = motion.vector[int(motion.uses(1))];
        vector = clipVector(vector + syntax.offsets[part]);
        list.noteResult(motion, refined ? &kRefined : nullptr, part);
    }
    return result;
}

} // namespace codeclens::avs3
