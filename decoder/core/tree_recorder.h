#pragma once

#include "decoder/core/candidate_list.h"
#include "decoder/core/tree_records.h"

namespace codeclens {

/// The part of recording a coding tree that is the same in every standard. At Detail::None it does nothing.
/// `Decoder` is the arithmetic decoder, whose position gives each CTU and block its bits.
template <typename Decoder>
class TreeRecorder {
public:
    /// Where the rules for the next node go, or null.
    [[nodiscard]] std::vector<PrunedSplit>* prunedSplits() const { return on_ ? &events_.prunedSplits : nullptr; }

    /// Gives the node the rules that have fired since the last.
    RecordIndex split(const SplitRecord& node) { return on_ ? recordSplit(node) : kNoRecord; }

    void contextSync(const ContextSyncRecord& sync) {
        if (on_)
            events_.contextSyncs.push_back(sync);
    }

    void beginBlock() {
        if (on_)
            blockStart_ = decoder_.fractionalPosition();
    }

protected:
    TreeRecorder(const Decoder& decoder, PictureEvents& events)
        : events_(events), on_(events.detail != Detail::None), decoder_(decoder),
          prunedEnd_(endOf(events.prunedSplits)) {}

    /// All that is recorded until closeCtu() belongs to it.
    void openCtu(CtuRecord record) {
        ctuStart_ = decoder_.fractionalPosition();
        record.splits.begin = endOf(events_.splits);
        record.blocks.begin = endOf(events_.blocks);
        record.filters.begin = endOf(events_.filters);
        record.syntax.begin = endOf(events_.syntax);
        record.bins.begin = endOf(events_.bins);
        events_.ctus.push_back(record);
    }

    void closeCtu() {
        // The coding unit in which parsing failed has no record for its lists to point at.
        while (!events_.candidateLists.empty() && events_.candidateLists.back().block >= endOf(events_.blocks))
            events_.candidateLists.pop_back();
        CtuRecord& record = events_.ctus.back();
        record.bits = float(decoder_.fractionalPosition() - ctuStart_);
        record.splits.end = endOf(events_.splits);
        record.blocks.end = endOf(events_.blocks);
        record.filters.end = endOf(events_.filters);
        record.syntax.end = endOf(events_.syntax);
        record.bins.end = endOf(events_.bins);
    }

    [[nodiscard]] float blockBits() const { return float(decoder_.fractionalPosition() - blockStart_); }

    [[nodiscard]] CandidateLog candidateLogOf(std::size_t block) const {
        return {events_.detail == Detail::Bins ? &events_ : nullptr, RecordIndex(block)};
    }

    PictureEvents& events_;
    const bool on_;

private:
    [[gnu::noinline]] RecordIndex recordSplit(SplitRecord node) {
        node.pruned = {prunedEnd_, endOf(events_.prunedSplits)};
        prunedEnd_ = node.pruned.end;
        events_.splits.push_back(node);
        return endOf(events_.splits) - 1;
    }

    const Decoder& decoder_;
    RecordIndex prunedEnd_;
    double ctuStart_ = 0;
    double blockStart_ = 0;
};

} // namespace codeclens
