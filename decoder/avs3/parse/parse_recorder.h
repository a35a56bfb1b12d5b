#pragma once

#include "decoder/avs3/entropy/arithmetic_decoder.h"
#include "decoder/avs3/picture/coded_blocks.h"
#include "decoder/core/candidate_list.h"

namespace codeclens::avs3 {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder {
public:
    ParseRecorder(const CodedBlocks& blocks, const ArithmeticDecoder& decoder, PictureEvents& events)
        : blocks_(blocks), decoder_(decoder), events_(events), on_(events.detail != Detail::None),
          prunedEnd_(RecordIndex(events.prunedSplits.size())) {}

    void beginCtu(const Rect& area, UnitIndex unit, int patch);
    void endCtu(const Ctu& ctu);

    /// Where the rules for the next node go, or null.
    [[nodiscard]] std::vector<PrunedSplit>* prunedSplits() const { return on_ ? &events_.prunedSplits : nullptr; }
    RecordIndex split(SplitRecord record);

    void beginBlock() {
        if (on_)
            blockStart_ = decoder_.fractionalPosition();
    }
    /// Why the block that is being parsed cannot use the blend tool of its mode: AWP or SAWP.
    void excludeBlend(const RuleHit& reason) { blendExclusion_ = reason; }
    void endBlock(const CodingUnit& cu, RecordIndex syntax) {
        if (on_)
            recordBlock(cu, syntax);
    }
    [[nodiscard]] CandidateLog candidateLog() const {
        return {events_.detail == Detail::Bins ? &events_ : nullptr, RecordIndex(blocks_.codingUnits.size())};
    }

private:
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordBlendExclusions(const CodingUnit& cu);
    void recordFilters(const Ctu& ctu);

    const CodedBlocks& blocks_;
    const ArithmeticDecoder& decoder_;
    PictureEvents& events_;
    bool on_;
    RecordIndex prunedEnd_;
    RuleHit blendExclusion_;
    double ctuStart_ = 0;
    double blockStart_ = 0;
};

[[nodiscard]] IntraPrediction describeIntraMode(int mode);

} // namespace codeclens::avs3
