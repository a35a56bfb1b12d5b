#include "analyzer/comparison/mismatch.h"

namespace codeclens::comparison {

std::vector<RecordIndex> mismatchingBlocks(const SamplePair& pair, const PictureEvents& events) {
    std::vector<RecordIndex> blocks;
    for (RecordIndex i = 0; i < events.blocks.size(); ++i)
        if (!pair.differences(events.blocks[i].area, events.blocks[i].channels, 1).empty())
            blocks.push_back(i);
    return blocks;
}

std::optional<Mismatch> mismatchIn(PictureIndex picture, const SamplePair& pair, const PictureEvents& events) {
    Mismatch found{.picture = picture, .record{.area = pair.area()}, .sampleCount = pair.countDifferences()};
    if (found.sampleCount == 0)
        return std::nullopt;
    const std::vector<RecordIndex> blocks = mismatchingBlocks(pair, events);
    found.blockCount = blocks.size();
    if (!blocks.empty()) {
        found.block = blocks.front();
        found.record = events.blocks[found.block];
    }
    found.sample = pair.differences(found.record.area, found.record.channels, 1).front();
    return found;
}

MismatchSearch findMismatches(const FittedYuv& reconstruction, SearchExtent extent, const Task& task) {
    MismatchSearch search;
    const auto check = [&](const InspectedPicture& picture, const SamplePair& pair) {
        ++search.comparedPictures;
        if (const std::optional<Mismatch> found = mismatchIn(picture.index, pair, *picture.events))
            search.mismatches.push_back(*found);
        return search.mismatches.empty() || extent == SearchExtent::WholeStream;
    };
    search.diagnostics = reconstruction.visit({0, kNoRecord}, Detail::Blocks, check, task);
    return search;
}

} // namespace codeclens::comparison
