#pragma once

#include "decoder/core/syntax.h"

// The sources of motion candidates, and the reasons for which one can fail.

namespace codeclens::vvc {

/// The spatial neighbours, in the order of kNeighbourTerms.
enum class Spot : std::uint8_t { A0, A1, A2, B0, B1, B2, B3 };

inline constexpr auto kNeighbourTerms = std::to_array<Term>({
    {"A0", "The block diagonally below and left."},
    {"A1", "The block left of the bottom-left sample."},
    {"A2", "The block left of the top-left sample."},
    {"B0", "The block diagonally above and right."},
    {"B1", "The block above the top-right sample."},
    {"B2", "The block diagonally above and left."},
    {"B3", "The block above the top-left sample."},
});

/// By age.
inline constexpr auto kHistoryTerms = std::to_array<Term>({
    {"history 1", "The latest motion in the history table."},
    {"history 2", "The second latest motion in the history table."},
    {"history 3", "The third latest motion in the history table."},
    {"history 4", "The fourth latest motion in the history table."},
    {"history 5", "The fifth latest motion in the history table."},
});

inline constexpr Term kTemporalTerm{"temporal", "The collocated picture's motion, scaled to the reference's distance."};
inline constexpr Term kZeroTerm{"zero", "Padding: no motion."};

inline constexpr Rule kNotDecoded{"not-available",
                                  "it is outside the picture, the slice or the tile, or not decoded yet"};
inline constexpr Rule kOtherMode{"other-mode", "its block has another prediction mode"};
inline constexpr Rule kSameMergeRegion{"merge-region", "it lies in the same parallel merge region"};
inline constexpr Rule kOtherReference{"other-reference", "it does not point to the chosen reference picture"};
inline constexpr Rule kNotAffine{"not-affine", "its block has no affine motion"};
inline constexpr Rule kTemporalOff{"temporal-off", "temporal motion prediction is off for this picture"};
inline constexpr Rule kTemporalTooSmall{"temporal-small-block",
                                        "blocks of at most 32 samples take no temporal candidate"};
inline constexpr Rule kNoCollocatedMotion{"no-collocated-motion", "the collocated block has no usable motion"};

} // namespace codeclens::vvc
