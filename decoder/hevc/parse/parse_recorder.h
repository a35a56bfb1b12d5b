#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/tree_recorder.h"
#include "decoder/hevc/picture/coded_blocks.h"

namespace codeclens::hevc {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder : public TreeRecorder<ArithmeticDecoder> {
public:
    ParseRecorder(const PictureSummary& summary, const CodedBlocks& blocks, const ArithmeticDecoder& decoder,
                  PictureEvents& events)
        : TreeRecorder(decoder, events), summary_(summary), blocks_(blocks) {}

    void beginSlice(const SliceSegment& first);
    void beginCtu(const Ctu& ctu, Point position);
    void endCtu(const Ctu& ctu);

    void endBlock(const CodingUnit& cu, RecordIndex syntax) {
        if (on_)
            recordBlock(cu, syntax);
    }
    [[nodiscard]] CandidateLog candidateLog() const { return candidateLogOf(blocks_.codingUnits.size()); }

private:
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordTransforms(const CodingUnit& cu);

    const PictureSummary& summary_;
    const CodedBlocks& blocks_;
    int slice_ = -1;
};

} // namespace codeclens::hevc
