#pragma once

#include "analyzer/comparison/fitted_yuv.h"

namespace codeclens::comparison {

/// Where a picture first differs from what it is paired with.
struct Mismatch {
    PictureIndex picture = 0;
    RecordIndex block = kNoRecord; ///< The first in decode order; none in an area that was concealed.
    BlockRecord record;            ///< Of that block.
    SampleDifference sample;       ///< The block's first.
    // All that differ in the picture.
    std::size_t blockCount = 0;
    std::uint64_t sampleCount = 0;
};

/// The blocks that differ in a component which they code, in decode order.
std::vector<RecordIndex> mismatchingBlocks(const SamplePair& pair, const PictureEvents& events);
std::optional<Mismatch> mismatchIn(PictureIndex picture, const SamplePair& pair, const PictureEvents& events);

struct MismatchSearch {
    std::vector<Mismatch> mismatches; ///< One a picture, in decode order.
    std::size_t comparedPictures = 0;
    std::vector<Diagnostic> diagnostics;
};

enum class SearchExtent : std::uint8_t { ToFirst, WholeStream };

/// Throws Cancelled or InputError.
MismatchSearch findMismatches(const FittedYuv& reconstruction, SearchExtent extent, const Task& task = {});

} // namespace codeclens::comparison
