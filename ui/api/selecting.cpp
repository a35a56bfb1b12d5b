#include "ui/api/selecting.h"

#include "analyzer/input/unit_finder.h"

namespace codeclens::ui::selecting {

namespace {

Selection withinCtu(const ShownPicture& picture, const Selection& before, RecordIndex ctu) {
    const CtuRecord& record = picture.events().ctus[ctu];
    return {.ctu = ctu, .context = before.context, .area = record.area, .unit = record.unit};
}

void narrowTo(Selection& selection, const Selection& before, const Rect& area) {
    selection.area = selection.area.intersected(area);
    const bool stays = before.position && selection.area.contains(*before.position);
    selection.position = stays ? *before.position : selection.area.centre();
}

template <typename Record>
RecordIndex recordWithSyntax(const std::vector<Record>& records, RecordRange range, RecordIndex syntax) {
    for (RecordIndex i = range.begin; i < range.end; ++i) {
        if (records[i].syntax == syntax)
            return i;
    }
    return kNoRecord;
}

/// The deepest node of the block's own tree that holds it.
RecordIndex splitOfBlock(const PictureEvents& events, const BlockRecord& block) {
    const RecordRange splits = events.ctus[block.ctu].splits;
    RecordIndex found = kNoRecord;
    for (RecordIndex i = splits.begin; i < splits.end; ++i) {
        const SplitRecord& split = events.splits[i];
        if (split.area.contains(block.area) && (!split.chroma || block.channels == Channels::ChromaOnly))
            found = i;
    }
    return found;
}

BitRange bitsOfRecord(const SyntaxRecord& record) {
    return {record.bitOffset, record.bitSpan};
}

} // namespace

Selection block(const ShownPicture& picture, const Selection& before, RecordIndex block) {
    const PictureEvents& events = picture.events();
    const BlockRecord& record = events.blocks[block];
    Selection result = withinCtu(picture, before, record.ctu);
    narrowTo(result, before, record.area);
    result.block = block;
    result.split = splitOfBlock(events, record);
    if (record.syntax < events.syntax.size()) {
        result.syntax = record.syntax;
        result.bits = bitsOfRecord(events.syntax[record.syntax]);
    }
    return result;
}

Selection sample(const ShownPicture& picture, const Selection& before, Point position, Tree tree) {
    Selection result{.context = before.context};
    if (const RecordIndex found = picture.blockAt(position, tree); found != kNoRecord)
        result = block(picture, before, found);
    else if (const RecordIndex ctu = picture.ctuAt(position); ctu != kNoRecord)
        result = withinCtu(picture, before, ctu);
    else if (!picture.summary().units.empty())
        result.unit = picture.summary().units.front();
    result.position = position;
    return result;
}

Selection syntax(const ShownPicture& picture, const Selection& before, RecordIndex syntax) {
    const PictureEvents& events = picture.events();
    const RecordIndex ctu = picture.ctuOfSyntax(syntax);
    if (ctu == kNoRecord)
        return before;
    Selection result = withinCtu(picture, before, ctu);
    Rect area = result.area;
    for (RecordIndex node = syntax; node != kNoRecord && result.split == kNoRecord; node = events.syntax[node].parent) {
        if (result.block == kNoRecord)
            result.block = recordWithSyntax(events.blocks, events.ctus[ctu].blocks, node);
        result.split = recordWithSyntax(events.splits, events.ctus[ctu].splits, node);
    }
    if (result.block != kNoRecord)
        area = events.blocks[result.block].area;
    else if (result.split != kNoRecord)
        area = events.splits[result.split].area;
    narrowTo(result, before, area);
    if (result.block == kNoRecord) {
        const bool chroma = result.split != kNoRecord && events.splits[result.split].chroma;
        result.block = picture.blockAt(*result.position, chroma ? Tree::Chroma : Tree::Luma);
    }
    result.syntax = syntax;
    result.bits = bitsOfRecord(events.syntax[syntax]);
    for (const BinRecord& coded : picture.binsOf(syntax).of(events.bins)) {
        if (coded.coding == BinCoding::Context) {
            result.context = coded.context;
            break;
        }
    }
    return result;
}

Selection bin(const ShownPicture& picture, const Selection& before, RecordIndex bin) {
    const auto& bins = picture.events().bins;
    const BinRecord& record = bins[bin];
    Selection result = syntax(picture, before, record.syntax);
    result.bin = bin;
    result.context = record.coding == BinCoding::Context ? record.context : before.context;
    const bool last = bin + 1 == bins.size() || bins[bin + 1].syntax != record.syntax;
    const std::uint64_t end = last ? result.bits.offset + result.bits.size : bins[bin + 1].bitOffset;
    result.bits = {record.bitOffset, end - std::min<std::uint64_t>(end, record.bitOffset)};
    return result;
}

RecordIndex costliestBlock(const ShownPicture& picture) {
    const auto& blocks = picture.events().blocks;
    const auto cost = [](const BlockRecord& b) { return inTree(b, Tree::Luma) ? b.bits : -1; };
    const auto found =
        std::max_element(blocks.begin(), blocks.end(), [&](auto& a, auto& b) { return cost(a) < cost(b); });
    return found == blocks.end() ? kNoRecord : RecordIndex(found - blocks.begin());
}

std::optional<ContextIndex> busiestContext(const ShownPicture& picture, RecordIndex ctu) {
    const PictureEvents& events = picture.events();
    const auto& use = picture.contextUse();
    std::optional<ContextIndex> busiest;
    for (const BinRecord& coded : ctu == kNoRecord ? std::span(events.bins) : events.ctus[ctu].bins.of(events.bins)) {
        if (coded.coding == BinCoding::Context && (!busiest || use[coded.context].bins > use[*busiest].bins))
            busiest = coded.context;
    }
    return busiest;
}

RecordIndex elementAt(std::span<const SyntaxRecord> records, BitRange bits) {
    for (RecordIndex i = 0; i < records.size(); ++i) {
        const SyntaxRecord& record = records[i];
        const bool read = record.origin == SyntaxOrigin::Parsed || record.origin == SyntaxOrigin::Bytes;
        if (read && record.bitSpan > 0 &&
            (bits.contains(record.bitOffset) || bitsOfRecord(record).contains(bits.offset)))
            return i;
    }
    return kNoRecord;
}

std::optional<UnitByte> unitByteAt(const Stream& stream, std::uint64_t fileOffset) {
    const std::optional<PlaceInUnit> place = findUnitByte(stream, fileOffset);
    return place ? std::optional(UnitByte{place->unit, place->byte}) : std::nullopt;
}

} // namespace codeclens::ui::selecting
