#pragma once

#include "decoder/core/sequence/reference_query.h"
#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

struct Sps;
struct Pps;

inline constexpr int kMaxRefEntries = 29;
inline constexpr int kMaxActiveReferences = 15;

struct RefPicListEntry {
    using Kind = ReferenceKind;

    Kind kind = Kind::ShortTerm;
    bool deltaPocMsbCyclePresent = false;
    int deltaPocSt = 0; ///< DeltaPocValSt, from the previous short-term entry.
    int pocLsbLt = 0;
    std::int64_t deltaPocMsbCycleLt = 0; ///< Accumulated over the entries before it.
    int ilrpIdx = 0;
};

/// ref_pic_list_struct. In a picture or slice header, completed with the header's long-term values.
struct RefPicList {
    bool ltrpInHeader = false;
    std::vector<RefPicListEntry> entries;
    std::uint64_t bit = 0; ///< Where a picture or slice header starts to choose or code it.

    [[nodiscard]] int size() const { return int(entries.size()); }
};

using RefPicLists = std::array<RefPicList, 2>;

RefPicList parseRefPicListStruct(SyntaxReader& in, const Sps& sps, int listIdx, int rplsIdx, bool inSps);
RefPicLists parseRefPicLists(SyntaxReader& in, const Sps& sps, const Pps& pps);

} // namespace codeclens::vvc
