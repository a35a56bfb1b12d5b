#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/tree_recorder.h"
#include "decoder/vvc/parse/split_rules.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder : public TreeRecorder<ArithmeticDecoder> {
public:
    ParseRecorder(const SliceContext& slice, const CodedBlocks& blocks, const ArithmeticDecoder& decoder,
                  PictureEvents& events)
        : TreeRecorder(decoder, events), slice_(slice), blocks_(blocks) {}

    void beginCtu(const Ctu& ctu, const Rect& area);
    void endCtu(const Ctu& ctu);
    /// For the block that is being parsed.
    void excludeGpm(const RuleHit& reason) {
        if (on_)
            gpmExclusion_ = reason;
    }

    RecordIndex split(const TreeNode& node, RecordIndex parent, RecordIndex syntax, SplitSet allowed,
                      SplitMode chosen) {
        return on_ ? TreeRecorder::split(
                         {node.area, parent, syntax, {}, allowed, chosen, node.tree == TreeType::ChromaOnly})
                   : kNoRecord;
    }

    void endBlock(const CodingUnit& cu, RecordIndex syntax) {
        if (on_)
            recordBlock(cu, syntax);
    }
    [[nodiscard]] CandidateLog candidateLog() const { return candidateLogOf(blocks_.codingUnits.size()); }

private:
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordTransforms(const CodingUnit& cu);
    void recordFilters(const Ctu& ctu);

    const SliceContext& slice_;
    const CodedBlocks& blocks_;
    RuleHit gpmExclusion_;
};

} // namespace codeclens::vvc
