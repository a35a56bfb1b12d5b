#pragma once

#include "analyzer/comparison/block_differences.h"
#include "analyzer/comparison/mismatch.h"
#include "analyzer/comparison/syntax_difference.h"
#include "analyzer/picture_store.h"
#include "analyzer/statistics.h"

namespace codeclens::comparison {

struct StoredStream {
    std::shared_ptr<const Stream> stream;
    /// Bound only by the budget that all stores share.
    std::shared_ptr<PictureStore> store = std::make_shared<PictureStore>(stream, SIZE_MAX);
};

/// Where the pictures of two streams first differ, in A's decode order.
struct ContentDifferences {
    std::optional<SyntaxDifference> sliceData;
    std::optional<Mismatch> sample;
    // How many pairs of pictures could be compared until then.
    std::size_t sliceDataPairs = 0;
    std::size_t samplePairs = 0;
};

/// Two streams, A and B, whose pictures are paired by their place in output order. Any thread may use it.
/// What decodes throws Cancelled or InputError.
struct StreamPair {
    StoredStream a;
    StoredStream b;

    /// B's picture for one of A. Pictures that are not output are paired by their place in decode order.
    [[nodiscard]] std::optional<PictureIndex> partnerOf(PictureIndex picture) const;
    /// Sentences on what keeps the streams from being compared picture for picture.
    [[nodiscard]] std::vector<std::string> notes() const;

    /// The conformance windows, if they have one size and both pictures have samples.
    [[nodiscard]] std::optional<SamplePair> samplesOf(const InspectedPicture& ofA, const InspectedPicture& ofB) const;
    /// Empty unless both pictures have samples and the same window.
    [[nodiscard]] std::optional<std::vector<BlockDifference>> blocksOf(const InspectedPicture& ofA,
                                                                       const InspectedPicture& ofB) const;
    /// Decodes a picture of A and its partner for that. Nothing where they cannot be compared.
    [[nodiscard]] std::vector<BlockDifference> differingBlocks(PictureIndex picture, const Task& task = {}) const;
    [[nodiscard]] ContentDifferences firstContentDifferences(const Task& task = {}) const;
};

/// One row of both streams' statistics. A side that lacks it has zeros.
struct TallyPair {
    std::string name;
    Tally a;
    Tally b;
};

/// Sorted by the bits of both, largest first.
std::vector<TallyPair> pairTallies(std::span<const Tally> a, std::span<const Tally> b);

} // namespace codeclens::comparison
