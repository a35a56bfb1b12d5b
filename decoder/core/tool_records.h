#pragma once

#include "decoder/core/records.h"

// The workings of single coding tools: what lies behind a block's record.

namespace codeclens {

/// An entry of a candidate list: a motion, an affine model or an intra mode.
struct Candidate {
    /// One for a translation. For an affine model, the top-left, top-right and perhaps bottom-left corner.
    std::array<Motion, 3> points{};
    std::uint8_t pointCount = 0; ///< 0 for an intra mode, or for nothing.
    std::int16_t intraMode = -1;
};

/// One source that was tried while a list was built.
struct CandidateStep {
    enum class Outcome : std::uint8_t { Added, Unavailable, Duplicate };

    const Term* source = nullptr;
    const Rule* reason = nullptr;      ///< For Unavailable.
    const Term* duplicateOf = nullptr; ///< For Duplicate: the source that had the same motion.
    std::optional<Point> neighbour;    ///< The luma sample that was looked at.
    Outcome outcome = Outcome::Added;
    std::int8_t position = -1; ///< In the list, for Added.
    Candidate candidate;       ///< Empty for Unavailable.
};

/// A list, built to its end whatever the block chose.
struct CandidateListRecord {
    RecordIndex block = 0;
    const Term* list = nullptr;
    RecordRange steps;
    /// The position taken, or -1 where the block took none. A blend of two predictors takes a second.
    std::array<std::int8_t, 2> chosen{-1, -1};
    Candidate difference;             ///< Added to the chosen candidate.
    std::array<Candidate, 2> result;  ///< What the block made of each choice.
    const Rule* adjustment = nullptr; ///< Why a result is not just candidate plus difference.
    /// The history table that the list draws on, oldest first, in PictureEvents::history.
    RecordRange historyBefore;
    RecordRange historyAfter;
};

} // namespace codeclens
