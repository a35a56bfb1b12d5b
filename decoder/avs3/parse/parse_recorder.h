#pragma once

#include "decoder/avs3/entropy/arithmetic_decoder.h"
#include "decoder/avs3/picture/coded_blocks.h"
#include "decoder/core/tree_recorder.h"

namespace codeclens::avs3 {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder : public TreeRecorder<ArithmeticDecoder> {
public:
    ParseRecorder(const CodedBlocks& blocks, const ArithmeticDecoder& decoder, PictureEvents& events)
        : TreeRecorder(decoder, events), blocks_(blocks) {}

    void beginCtu(const Rect& area, UnitIndex unit, int patch);
    void endCtu(const Ctu& ctu);

    /// Why the block that is being parsed cannot use the blend tool of its mode: AWP or SAWP.
    void excludeBlend(const RuleHit& reason) { blendExclusion_ = reason; }
    void endBlock(const CodingUnit& cu, RecordIndex syntax) {
        if (on_)
            recordBlock(cu, syntax);
    }
    [[nodiscard]] CandidateLog candidateLog() const { return candidateLogOf(blocks_.codingUnits.size()); }

private:
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordBlendExclusions(const CodingUnit& cu);
    void recordFilters(const Ctu& ctu);

    const CodedBlocks& blocks_;
    RuleHit blendExclusion_;
};

[[nodiscard]] IntraPrediction describeIntraMode(int mode);

} // namespace codeclens::avs3
