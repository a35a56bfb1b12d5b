#include "analyzer/comparison/stream_pair.h"

#include "analyzer/naming.h"

#include <fmt/core.h>

#include <map>

namespace codeclens::comparison {

namespace {

const PictureSummary& summaryOf(const StoredStream& side, PictureIndex picture) {
    return side.stream->index().pictures.at(picture).summary;
}

} // namespace

std::optional<PictureIndex> StreamPair::partnerOf(PictureIndex picture) const {
    const StreamIndex& other = b.stream->index();
    if (const std::optional<std::uint32_t> place = a.stream->index().pictures.at(picture).outputIndex)
        return *place < other.outputOrder.size() ? std::optional(other.outputOrder[*place]) : std::nullopt;
    const bool notOutputEither = picture < other.pictures.size() && !other.pictures[picture].outputIndex;
    return notOutputEither ? std::optional(picture) : std::nullopt;
}

std::vector<std::string> StreamPair::notes() const {
    std::vector<std::string> sentences;
    if (&a.stream->codec() != &b.stream->codec())
        sentences.push_back(fmt::format("A is {} and B is {}, so their syntax cannot be compared; of their blocks, "
                                        "partitions, modes and predictions can.",
                                        a.stream->codec().description().name, b.stream->codec().description().name));
    const std::vector<PictureIndex>& orderA = a.stream->index().outputOrder;
    const std::vector<PictureIndex>& orderB = b.stream->index().outputOrder;
    const std::size_t pairs = std::min(orderA.size(), orderB.size());
    if (orderA.size() != orderB.size())
        sentences.push_back(fmt::format("A outputs {} pictures and B {}; the first {} are paired.", orderA.size(),
                                        orderB.size(), pairs));
    const auto noteFirst = [&](const auto& textOf, std::string_view consequence) {
        std::size_t count = 0;
        std::string first;
        for (std::size_t i = 0; i < pairs; ++i) {
            const std::string ofA = textOf(summaryOf(a, orderA[i]));
            const std::string ofB = textOf(summaryOf(b, orderB[i]));
            if (ofA != ofB && count++ == 0)
                first = fmt::format("A's picture {} is {} and its partner {}", orderA[i], ofA, ofB);
        }
        if (count > 0)
            sentences.push_back(fmt::format("{} ({} of {} pairs differ so): {}.", first, count, pairs, consequence));
    };
    noteFirst([](const PictureSummary& p) { return dimensionsText(p.outputWindow.size()); },
              "such pairs are not compared");
    noteFirst([](const PictureSummary& p) { return std::string(codeclens::nameOf(p.format.chroma)); },
              "only luma samples are compared");
    noteFirst([](const PictureSummary& p) { return fmt::format("{}-bit", p.format.bitDepth); },
              "samples are shifted left to the greater depth");
    if (!std::equal(orderA.begin(), orderA.begin() + std::ptrdiff_t(pairs), orderB.begin()))
        sentences.emplace_back("The streams code their pictures in different orders; they are paired in output order.");
    return sentences;
}

std::optional<SamplePair> StreamPair::samplesOf(const InspectedPicture& ofA, const InspectedPicture& ofB) const {
    const Rect& windowA = summaryOf(a, ofA.index).outputWindow;
    const Rect& windowB = summaryOf(b, ofB.index).outputWindow;
    if (!ofA.decoded || !ofB.decoded || windowA.size() != windowB.size())
        return std::nullopt;
    return SamplePair(ofA.decoded, windowA, {ofB.decoded->frame, windowB.origin()});
}

std::optional<std::vector<BlockDifference>> StreamPair::blocksOf(const InspectedPicture& ofA,
                                                                 const InspectedPicture& ofB) const {
    if (!ofA.decoded || !ofB.decoded)
        return std::nullopt;
    return blockDifferences({a.stream->codec().description(), summaryOf(a, ofA.index), *ofA.events},
                            {b.stream->codec().description(), summaryOf(b, ofB.index), *ofB.events});
}

std::vector<BlockDifference> StreamPair::differingBlocks(PictureIndex picture, const Task& task) const {
    const std::optional<PictureIndex> partner = partnerOf(picture);
    if (!partner)
        return {};
    return blocksOf(a.store->decode(picture, Detail::Bins, task), b.store->decode(*partner, Detail::Bins, task))
        .value_or(std::vector<BlockDifference>());
}

ContentDifferences StreamPair::firstContentDifferences(const Task& task) const {
    const std::size_t count = a.stream->index().pictures.size();
    const bool sameCodec = &a.stream->codec() == &b.stream->codec();
    ContentDifferences found;
    for (PictureIndex picture = 0; picture < count; ++picture) {
        task.advance(picture, count);
        const std::optional<PictureIndex> partner = partnerOf(picture);
        if (!partner)
            continue;
        const PictureSummary& ofA = summaryOf(a, picture);
        const PictureSummary& ofB = summaryOf(b, *partner);
        if (!ofA.decodable || !ofB.decodable || ofA.outputWindow.size() != ofB.outputWindow.size())
            continue;
        if (sameCodec && !found.sliceData) {
            ++found.sliceDataPairs;
            found.sliceData = firstSliceDataDifference(*a.stream, a.store->parse(picture, Detail::Bins), *b.stream,
                                                       b.store->parse(*partner, Detail::Bins));
        }
        if (!found.sample) {
            ++found.samplePairs;
            const InspectedPicture decoded = a.store->decode(picture, Detail::Blocks, {task.stop});
            if (const auto samples = samplesOf(decoded, b.store->decode(*partner, Detail::None, {task.stop})))
                found.sample = mismatchIn(picture, *samples, *decoded.events);
        }
    }
    task.advance(count, count);
    return found;
}

std::vector<TallyPair> pairTallies(std::span<const Tally> a, std::span<const Tally> b) {
    std::map<std::string, TallyPair> byName;
    for (const Tally& tally : a)
        byName[tally.name].a = tally;
    for (const Tally& tally : b)
        byName[tally.name].b = tally;
    std::vector<TallyPair> rows;
    rows.reserve(byName.size());
    for (const auto& [name, row] : byName)
        rows.push_back({name, row.a, row.b});
    std::ranges::stable_sort(rows, std::greater(), [](const TallyPair& row) { return row.a.bits + row.b.bits; });
    return rows;
}

} // namespace codeclens::comparison
