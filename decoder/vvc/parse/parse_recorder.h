#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/candidate_list.h"
#include "decoder/vvc/parse/split_rules.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder {
public:
    ParseRecorder(const SliceContext& slice, const CodedBlocks& blocks, const ArithmeticDecoder& decoder,
                  PictureEvents& events)
        : slice_(slice), blocks_(blocks), decoder_(decoder), events_(events), on_(events.detail != Detail::None),
          prunedEnd_(RecordIndex(events.prunedSplits.size())) {}

    void beginCtu(const Ctu& ctu, const Rect& area);
    void endCtu(const Ctu& ctu);
    void contextSync(const ContextSyncRecord& sync);
    /// For the block that is being parsed.
    void excludeGpm(const RuleHit& reason) {
        if (on_)
            gpmExclusion_ = reason;
    }

    /// Where the rules for the next node go, or null.
    [[nodiscard]] std::vector<PrunedSplit>* prunedSplits() const { return on_ ? &events_.prunedSplits : nullptr; }
    RecordIndex split(const TreeNode& node, RecordIndex parent, RecordIndex syntax, SplitSet allowed,
                      SplitMode chosen) {
        return on_ ? recordSplit(node, parent, syntax, allowed, chosen) : kNoRecord;
    }

    void beginBlock() {
        if (on_)
            blockStart_ = decoder_.fractionalPosition();
    }
    void endBlock(const CodingUnit& cu, RecordIndex syntax) {
        if (on_)
            recordBlock(cu, syntax);
    }
    [[nodiscard]] CandidateLog candidateLog() const {
        return {events_.detail == Detail::Bins ? &events_ : nullptr, RecordIndex(blocks_.codingUnits.size())};
    }

private:
    RecordIndex recordSplit(const TreeNode& node, RecordIndex parent, RecordIndex syntax, SplitSet allowed,
                            SplitMode chosen);
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordTransforms(const CodingUnit& cu);
    void recordFilters(const Ctu& ctu);

    const SliceContext& slice_;
    const CodedBlocks& blocks_;
    const ArithmeticDecoder& decoder_;
    PictureEvents& events_;
    bool on_;
    RecordIndex prunedEnd_;
    RuleHit gpmExclusion_;
    double ctuStart_ = 0;
    double blockStart_ = 0;
};

} // namespace codeclens::vvc
