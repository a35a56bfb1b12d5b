#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/candidate_list.h"
#include "decoder/hevc/picture/coded_blocks.h"

namespace codeclens::hevc {

/// Turns what the parser decided into the records of Detail::Blocks. At Detail::None it does nothing.
class ParseRecorder {
public:
    ParseRecorder(const PictureSummary& summary, const CodedBlocks& blocks, const ArithmeticDecoder& decoder,
                  PictureEvents& events)
        : summary_(summary), blocks_(blocks), decoder_(decoder), events_(events), on_(events.detail != Detail::None) {}

    void beginSlice(const SliceSegment& first);
    void beginCtu(const Ctu& ctu, Point position);
    void endCtu(const Ctu& ctu);
    void contextSync(const ContextSyncRecord& sync);

    /// Where the rules for the next node go, or null.
    [[nodiscard]] std::vector<PrunedSplit>* prunedSplits() const { return on_ ? &events_.prunedSplits : nullptr; }
    /// Gives the node the rules that have fired since the last.
    RecordIndex split(const SplitRecord& node) { return on_ ? recordSplit(node) : kNoRecord; }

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
    RecordIndex recordSplit(SplitRecord node);
    void recordBlock(const CodingUnit& cu, RecordIndex syntax);
    void recordTransforms(const CodingUnit& cu);

    const PictureSummary& summary_;
    const CodedBlocks& blocks_;
    const ArithmeticDecoder& decoder_;
    PictureEvents& events_;
    bool on_;
    int slice_ = -1;
    double ctuStart_ = 0;
    double blockStart_ = 0;
};

} // namespace codeclens::hevc
