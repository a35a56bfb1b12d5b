#pragma once

#include "decoder/core/events.h"

// Questions about a recorded candidate list.

namespace codeclens {

/// The step that filled a position of the list, or null.
const CandidateStep* entryAt(const PictureEvents& events, const CandidateListRecord& list, int position);

/// Whether a step is the entry that the block took, or one of the two that a blend took.
bool isChosen(const CandidateListRecord& list, const CandidateStep& step);

/// What was added to the list's first or second choice: its difference, or the refinement of that part of a blend.
Candidate differenceOf(const PictureEvents& events, const CandidateListRecord& list, std::size_t slot);

/// Whether a step looked at a sample that touches the block from the left or from above.
bool looksBeside(const CandidateStep& step, const Rect& block);

/// Whether a sample touches the block from the left or from above.
bool liesBeside(Point sample, const Rect& block);

/// What a list predicts: its block, or one of that block's prediction units or strips.
Rect areaOf(const PictureEvents& events, const CandidateListRecord& list);

/// For a step that is an element of `events.candidateSteps`.
RecordIndex indexOf(const PictureEvents& events, const CandidateStep& step);
/// The neighbours that a step's affine model was constructed from, if it was.
std::span<const CandidateCorner> cornersOf(const PictureEvents& events, RecordIndex step);
/// The motion of a step's sub-blocks, where each has its own.
std::span<const CandidatePart> partsOf(const PictureEvents& events, RecordIndex step);

/// What a block did to a history table. Entries count from the oldest.
struct HistoryChange {
    /// For each entry before the block, where it is afterwards; empty for one that was dropped.
    std::vector<std::optional<std::size_t>> destinations;
    bool appended = false; ///< The latest entry afterwards is new.
    bool moved = false;    ///< It was there before, further back.
};

HistoryChange historyChange(std::span<const Motion> before, std::span<const Motion> after);

} // namespace codeclens
