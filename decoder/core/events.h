#pragma once

#include "decoder/core/records.h"
#include "decoder/core/tool_records.h"

namespace codeclens {

enum class Detail : std::uint8_t {
    None,   ///< Diagnostics only.
    Blocks, ///< Everything but syntax, bins, candidates and samples.
    Bins,   ///< Everything.
};

class ElementCosts;
class PictureStages;

/// Built plugins rely on this layout and on that of the records, so what is new goes into a new list at the end.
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
    std::vector<SubstreamRecord> substreams;
    std::vector<ExclusionRecord> blendExclusions; ///< Blocks that may not be blended.
    std::vector<SyntaxRecord> syntax;             ///< Slice data only; headers come from Codec::traceUnit.
    std::vector<BinRecord> bins;

    // From reconstruction.
    std::vector<MotionRecord> motion;
    std::vector<EdgeRecord> edges;
    std::vector<Rect> concealed; ///< Areas that could not be decoded.
    std::vector<BlockCopyRecord> blockCopies;
    Size copyBufferSize; ///< Empty where block copy is off.
    std::vector<CopyBufferRecord> copyBufferChanges;
    std::vector<BlendRecord> blends;
    std::vector<std::uint8_t> weights;
    std::vector<std::int32_t> samples;
    std::vector<ResampledRecord> resampled;
    std::vector<ExclusionRecord> resamplingExclusions; ///< The tools that resampling switched off.

    // At Detail::Bins. Parsing gives the lists of intra modes, and reconstruction adds those of motion.
    std::vector<CandidateListRecord> candidateLists;
    std::vector<CandidateStep> candidateSteps;
    std::vector<Motion> history;
    std::vector<CandidateCorner> candidateCorners;
    std::vector<CandidatePart> candidateParts;

    /// Set it before reconstruction to have the samples of each step recorded, at Detail::Blocks or more.
    std::shared_ptr<PictureStages> stages;
    /// Set it before parsing to have the elements of slice data summed, at less than Detail::Bins.
    std::shared_ptr<ElementCosts> elementCosts;

    [[nodiscard]] std::size_t byteSize() const;
};

} // namespace codeclens
