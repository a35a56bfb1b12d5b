#pragma once

#include "decoder/core/events.h"

// Bookkeeping on a picture's lists of records.

namespace codeclens {

template <typename T>
RecordIndex endOf(const std::vector<T>& list) {
    return RecordIndex(list.size());
}

/// Restores block order, once reconstruction has added its lists to the first `parsedCount`.
inline void mergeCandidateLists(PictureEvents& events, std::size_t parsedCount) {
    std::vector<CandidateListRecord>& lists = events.candidateLists;
    std::inplace_merge(lists.begin(), lists.begin() + std::ptrdiff_t(parsedCount), lists.end(),
                       [](const CandidateListRecord& a, const CandidateListRecord& b) { return a.block < b.block; });
}

} // namespace codeclens
