#pragma once

#include "decoder/core/candidate_list.h"
#include "decoder/hevc/picture/slice_context.h"

// Where the candidates of both kinds of list come from, and why one can fail.

namespace codeclens::hevc {

/// The spatial neighbours, in the order of kNeighbourTerms.
enum class Spot : std::uint8_t { A0, A1, B0, B1, B2 };

inline constexpr auto kNeighbourTerms = std::to_array<Term>({
    {"A0", "The block diagonally below and left."},
    {"A1", "The block left of the bottom-left sample."},
    {"B0", "The block diagonally above and right."},
    {"B1", "The block above the top-right sample."},
    {"B2", "The block diagonally above and left."},
});
inline constexpr Term kTemporalTerm{"temporal", "The collocated picture's motion, scaled to the reference's distance."};
inline constexpr Term kZeroTerm{"zero", "Padding: no motion."};

inline constexpr Rule kNotDecoded{"not-available",
                                  "it is outside the picture, the slice or the tile, or not decoded yet"};
inline constexpr Rule kIntraNeighbour{"other-mode", "its block is intra"};
inline constexpr Rule kTemporalOff{"temporal-off", "temporal motion prediction is off for this slice"};
inline constexpr Rule kNoCollocatedMotion{"no-collocated-motion", "the collocated block has no usable motion"};

struct SpatialNeighbour {
    const Term* term;
    Point position;
    const PlacedMotion* found; ///< Null where it has no motion to give.

    [[nodiscard]] CandidateSource source() const { return {*term, position}; }
};

struct TemporalVector {
    std::optional<Vector> vector;
    Point position; ///< Where it was looked for last.
};

/// A prediction unit in its surroundings.
struct CandidateSources {
    const SliceContext& slice;
    const PictureState& state;
    const Neighbourhood& neighbourhood;
    CandidateLog log;
    Rect area;

    [[nodiscard]] SpatialNeighbour neighbour(Spot spot) const {
        const std::array<Point, 5> offsets{{{-1, area.h}, {-1, area.h - 1}, {area.w, -1}, {area.w - 1, -1}, {-1, -1}}};
        const Point at = area.origin() + offsets[std::size_t(spot)];
        return {&kNeighbourTerms[std::size_t(spot)], at, neighbourhood.reaches(at) ? state.motion.at(at) : nullptr};
    }

    /// For a neighbour without motion. Only a recorded list asks.
    [[nodiscard]] const Rule& absenceOf(const SpatialNeighbour& other) const {
        return log.events && neighbourhood.precedes(other.position, area.origin()) &&
                       state.blocks.cells.at(other.position).intra
                   ? kIntraNeighbour
                   : kNotDecoded;
    }

    /// 8.5.3.2.8. The slice must have a collocated picture.
    [[nodiscard]] TemporalVector temporalVector(int list, int index) const;
};

/// 8.5.3.2.2
MotionInfo deriveMergedMotion(CandidateSources sources, const CodingUnit& cu, const PredictionUnit& unit);
/// 8.5.3.2.6, with the difference added.
Vector deriveExplicitVector(const CandidateSources& sources, const PredictionUnit& unit, int list);

} // namespace codeclens::hevc
