#pragma once

#include "analyzer/block_search.h"
#include "analyzer/query/query.h"
#include "analyzer/query/ranking.h"

namespace codeclens {

/// The picture must have been taken as far as the query's stage.
std::vector<RecordIndex> matchingBlocks(const Query& query, const CodecDescription& codec, const PictureEntry& picture,
                                        const PictureEvents& events);

/// Gets each picture that was parsed, references included, with its matches. Returns whether to go on.
using MatchVisitor = std::function<bool(const InspectedPicture&, std::span<const RecordIndex> blocks)>;

/// Visits in decode order. Pictures are taken as far as `stage` or the query asks, and those that the query rules out
/// by their headers are passed over where they can be. Throws Cancelled or InputError.
void scanForMatches(const Stream& stream, const Query& query, RecordRange pictures, Stage stage,
                    const MatchVisitor& visit, const Task& task = {});

struct Match {
    BlockPlace place;
    std::vector<FieldValue> values; ///< By MatchList::columns.
};

struct PictureMatches {
    std::uint32_t count = 0;
    RecordIndex first = kNoRecord;
    RecordIndex last = kNoRecord;
};

/// What a query finds in a whole stream.
struct MatchList {
    std::vector<const BlockField*> columns;
    BlockOrder order;
    std::vector<Match> rows;              ///< The first in that order.
    std::vector<PictureMatches> pictures; ///< These and the totals count all matches, listed or not.
    std::uint64_t total = 0;
    double bits = 0;
    std::vector<Diagnostic> diagnostics;

    [[nodiscard]] bool complete() const { return rows.size() == total; }
    /// For a complete list, and an order by one of its columns.
    void reorder(BlockOrder next);
    /// The nearest match in another picture, around the stream's ends and at last in `from` itself.
    [[nodiscard]] std::optional<BlockPlace> beyondPicture(PictureIndex from, bool forwards) const;
};

/// Its columns are a block's place, mode and bits, and the other fields of the query and the order.
/// Throws Cancelled or InputError.
MatchList listMatches(const Stream& stream, const Query& query, BlockOrder order, std::size_t mostRows,
                      const Task& task = {});

} // namespace codeclens
