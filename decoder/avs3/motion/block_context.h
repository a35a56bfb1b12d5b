#pragma once

#include "decoder/avs3/motion/motion_field.h"
#include "decoder/avs3/picture/reference_picture.h"
#include "decoder/core/candidate_list.h"

namespace codeclens::avs3 {

/// The spatial neighbours, in the order of kNeighbourTerms.
enum class Spot : std::uint8_t { A, B, C, D, F, G };

inline constexpr auto kNeighbourTerms = std::to_array<Term>({
    {"A", "The block left of the top-left sample."},
    {"B", "The block above the top-left sample."},
    {"C", "The block diagonally above and right."},
    {"D", "The block diagonally above and left."},
    {"F", "The block left of the bottom-left sample."},
    {"G", "The block above the top-right sample."},
});
inline constexpr Term kTemporalTerm{"temporal", "The collocated picture's motion, scaled to the first references."};
inline constexpr Term kZeroTerm{"zero", "Padding: no motion."};

inline constexpr Rule kNotDecoded{"not-available", "it is outside the picture or the patch, or not decoded yet"};
inline constexpr Rule kOtherMode{"other-mode", "its block is not inter predicted"};

/// Of MVAP and ETMVP.
inline constexpr Size kSmallSubblock{8, 8};

/// What the motion of one block is predicted from.
struct BlockContext {
    const CodedBlocks& blocks;
    const MotionField& field;
    const ReferencePicture& collocated;
    std::span<const MotionInfo> history; ///< Oldest first.
    Neighbourhood neighbours;
    Rect area;
    CandidateLog log;

    [[nodiscard]] bool isB() const { return blocks.header.type == PictureType::B; }
    [[nodiscard]] int distanceTo(int list, int index) const { return blocks.plan.distanceTo(list, index); }

    [[nodiscard]] Point positionOf(Spot spot) const {
        // Each is a corner of the block, and a step from there.
        static constexpr std::array<Point, 6> kCorners{{{0, 0}, {0, 0}, {1, 0}, {0, 0}, {0, 1}, {1, 0}}};
        static constexpr std::array<Point, 6> kSteps{{{-1, 0}, {0, -1}, {0, -1}, {-1, -1}, {-1, -1}, {-1, -1}}};
        const Point corner = kCorners[int(spot)];
        return Point{area.x + corner.x * area.w, area.y + corner.y * area.h} + kSteps[int(spot)];
    }
    /// Null unless an earlier block of the patch is inter predicted there.
    [[nodiscard]] const MotionInfo* motionAt(Point p) const {
        if (!neighbours.patch().contains(p))
            return nullptr;
        const MotionInfo& motion = field.at(p);
        return motion.isInter() ? &motion : nullptr;
    }
    [[nodiscard]] const MotionInfo* motionAt(Spot spot) const { return motionAt(positionOf(spot)); }
    [[nodiscard]] CandidateSource sourceOf(Spot spot) const { return {kNeighbourTerms[int(spot)], positionOf(spot)}; }
    [[nodiscard]] const Rule& whyUnavailable(Spot spot) const {
        return neighbours.has(positionOf(spot)) ? kOtherMode : kNotDecoded;
    }

    /// The vector of a motion's list `from`, scaled to an entry of list `to`.
    [[nodiscard]] Point scaled(const Motion& motion, int from, int to, int index) const {
        return scaleVector(motion.vector[from], distanceTo(to, index), distanceTo(from, motion.reference[from]));
    }
    /// One collocated vector, scaled to the first entry of each list. With `eitherList`, that of list 1 will do too.
    [[nodiscard]] std::optional<MotionInfo> temporalAt(Point p, bool eitherList) const {
        const CollocatedMotion stored = collocated.motionAt(p);
        const int from = stored.distance[0] == 0 && eitherList ? 1 : 0;
        if (stored.distance[from] == 0)
            return std::nullopt;
        MotionInfo motion;
        for (int list = 0; list < (isB() ? 2 : 1); ++list)
            motion.set(list, 0, scaleVector(stored.vector[from], distanceTo(list, 0), stored.distance[from]));
        return motion;
    }
};

} // namespace codeclens::avs3
