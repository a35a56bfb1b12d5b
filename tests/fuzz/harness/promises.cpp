#include "tests/fuzz/harness/promises.h"

#include "tests/fuzz/harness/exercises.h"

namespace codeclens::fuzz {

namespace {

template <typename T>
bool within(RecordRange range, const std::vector<T>& list) {
    return range.begin <= range.end && range.end <= list.size();
}

template <typename T>
bool noneOrWithin(RecordIndex index, const std::vector<T>& list) {
    return index == kNoRecord || index < list.size();
}

template <typename Record>
void checkBlockOrder(const std::vector<Record>& list, const PictureEvents& events) {
    promise(std::ranges::is_sorted(list, {}, &Record::block), "a tool's records are in block order");
    promise(list.empty() || list.back().block < events.blocks.size(), "a tool's record has a block");
}

void checkTree(const PictureEvents& events, const Rect& bounds) {
    for (const CtuRecord& ctu : events.ctus) {
        promise(bounds.contains(ctu.area), "a CTU is in the picture");
        promise(within(ctu.splits, events.splits) && within(ctu.blocks, events.blocks) &&
                    within(ctu.filters, events.filters) && within(ctu.syntax, events.syntax) &&
                    within(ctu.bins, events.bins),
                "a CTU's records exist");
    }
    for (const SplitRecord& split : events.splits)
        promise(noneOrWithin(split.parent, events.splits) && noneOrWithin(split.syntax, events.syntax) &&
                    within(split.pruned, events.prunedSplits),
                "a node's records exist");
    for (const BlockRecord& block : events.blocks) {
        promise(bounds.contains(block.area), "a block is in the picture");
        promise(block.ctu < events.ctus.size() && noneOrWithin(block.syntax, events.syntax) &&
                    within(block.transforms, events.transforms) && within(block.motion, events.motion),
                "a block's records exist");
    }
    for (const SubstreamRecord& substream : events.substreams)
        promise(within(substream.ctus, events.ctus), "a substream's CTUs exist");
    for (const ContextSyncRecord& sync : events.contextSyncs)
        promise(sync.ctu < events.ctus.size() && noneOrWithin(sync.sourceCtu, events.ctus), "a sync's CTUs exist");
}

void checkTools(const PictureEvents& events) {
    checkBlockOrder(events.blendExclusions, events);
    checkBlockOrder(events.blockCopies, events);
    // A reset can come before a block that did not parse.
    promise(std::ranges::is_sorted(events.copyBufferChanges, {}, &CopyBufferRecord::block),
            "changes are in block order");
    checkBlockOrder(events.blends, events);
    checkBlockOrder(events.resampled, events);
    checkBlockOrder(events.resamplingExclusions, events);
    checkBlockOrder(events.candidateLists, events);
    for (const CandidateListRecord& list : events.candidateLists)
        promise(within(list.steps, events.candidateSteps) && within(list.historyBefore, events.history) &&
                    within(list.historyAfter, events.history),
                "a candidate list's records exist");
    for (const BlendRecord& blend : events.blends)
        promise(within(blend.lumaWeights, events.weights) && within(blend.blended, events.samples),
                "a blend's numbers exist");
}

} // namespace

void checkIndex(const Stream& stream) {
    const StreamIndex& index = stream.index();
    for (const Diagnostic& diagnostic : index.diagnostics)
        promise(diagnostic.unit < index.units.size() &&
                    (!diagnostic.picture || *diagnostic.picture < index.pictures.size()),
                "a diagnostic's unit and picture exist");
    for (const UnitEntry& unit : index.units)
        promise(unit.summary.type != nullptr, "a unit has a type");
    for (const PictureEntry& entry : index.pictures) {
        const PictureSummary& picture = entry.summary;
        promise(picture.index == PictureIndex(&entry - index.pictures.data()), "pictures are numbered in order");
        promise(picture.sequence && picture.unitType != nullptr && !picture.units.empty(), "a picture is described");
        promise(std::ranges::is_sorted(picture.units), "a picture's units ascend");
        promise(!entry.outputIndex || index.outputOrder.at(*entry.outputIndex) == picture.index, "output is an order");
        for (const PictureIndex reference : picture.references)
            promise(reference < picture.index, "a reference is an earlier picture");
        promise(!picture.decodable ||
                    (picture.outputWindow.area() > 0 && picture.format.bounds().contains(picture.outputWindow)),
                "the output window is in the picture");
    }
}

void checkSyntaxTree(std::span<const SyntaxRecord> records) {
    for (std::size_t i = 0; i < records.size(); ++i)
        promise(records[i].element != nullptr && (records[i].parent == kNoRecord || records[i].parent < i),
                "syntax is a tree in preorder");
}

void checkPicture(const Stream& stream, const InspectedPicture& picture) {
    const PictureSummary& summary = stream.index().pictures[picture.index].summary;
    const PictureEvents& events = *picture.events;
    promise(picture.decoded && picture.decoded->frame.format() == summary.format, "a picture has its frame");
    promise(events.concealed.empty() || picture.decoded->damaged, "a picture with concealed areas is marked");
    for (const Rect& area : events.concealed)
        promise(summary.format.bounds().contains(area), "a concealed area is in the picture");
    for (const Diagnostic& diagnostic : events.diagnostics)
        promise(diagnostic.unit < stream.index().units.size(), "a diagnostic's unit exists");
    checkSyntaxTree(events.syntax);
    checkTree(events, summary.format.bounds());
    checkTools(events);
    const std::size_t contexts = stream.codec().description().contexts.size();
    for (const BinRecord& bin : events.bins)
        promise(bin.syntax < events.syntax.size() && (bin.coding != BinCoding::Context || bin.context < contexts),
                "a bin's element and context exist");
}

} // namespace codeclens::fuzz
