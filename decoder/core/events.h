#pragma once

#include "decoder/core/records.h"
#include "decoder/core/tool_records.h"

namespace codeclens {

enum class Detail : std::uint8_t {
    None,   ///< Diagnostics only.
    Blocks, ///< Everything but syntax, bins, candidates and samples.
    Bins,   ///< Everything.
};

struct PictureEvents {
    Detail detail = Detail::None;
    std::vector<Diagnostic> diagnostics;

    // From parsing.
    std::vector<ReferenceRecord> references;
    std::vector<CtuRecord> ctus;
    std::vector<SplitRecord> splits;
    std::vector<PrunedSplit> prunedSplits;
    std::vector<BlockRecord> blocks;
    std::vector<TransformRecord> transforms;
    std::vector<FilterRecord> filters;
    std::vector<ContextSyncRecord> contextSyncs;
    std::vector<SyntaxRecord> syntax; ///< Slice data only; headers come from Codec::traceUnit.
    std::vector<BinRecord> bins;

    // From reconstruction.
    std::vector<MotionRecord> motion;
    std::vector<EdgeRecord> edges;
    std::vector<Rect> concealed; ///< Areas that could not be decoded.

    // At Detail::Bins. Intra mode lists come from parsing and the others from reconstruction, so each half of
    // `candidateLists` is in decode order.
    std::vector<CandidateListRecord> candidateLists;
    std::vector<CandidateStep> candidateSteps;
    std::vector<Motion> history;
};

} // namespace codeclens
