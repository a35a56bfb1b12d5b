#pragma once

#include "decoder/core/events.h"

// The bookkeeping that ties a CTU's record to those of its contents.

namespace codeclens {

template <typename T>
RecordIndex endOf(const std::vector<T>& list) {
    return RecordIndex(list.size());
}

/// Appends the record. All that is recorded until closeCtu() belongs to it.
inline void openCtu(PictureEvents& events, CtuRecord record) {
    record.splits.begin = endOf(events.splits);
    record.blocks.begin = endOf(events.blocks);
    record.filters.begin = endOf(events.filters);
    record.syntax.begin = endOf(events.syntax);
    record.bins.begin = endOf(events.bins);
    events.ctus.push_back(record);
}

inline void closeCtu(PictureEvents& events, double bits) {
    // The coding unit in which parsing failed has no record for its lists to point at.
    while (!events.candidateLists.empty() && events.candidateLists.back().block >= endOf(events.blocks))
        events.candidateLists.pop_back();
    CtuRecord& record = events.ctus.back();
    record.bits = float(bits);
    record.splits.end = endOf(events.splits);
    record.blocks.end = endOf(events.blocks);
    record.filters.end = endOf(events.filters);
    record.syntax.end = endOf(events.syntax);
    record.bins.end = endOf(events.bins);
}

/// Restores block order, once reconstruction has added its lists to the first `parsedCount`.
inline void mergeCandidateLists(PictureEvents& events, std::size_t parsedCount) {
    std::vector<CandidateListRecord>& lists = events.candidateLists;
    std::inplace_merge(lists.begin(), lists.begin() + std::ptrdiff_t(parsedCount), lists.end(),
                       [](const CandidateListRecord& a, const CandidateListRecord& b) { return a.block < b.block; });
}

} // namespace codeclens
