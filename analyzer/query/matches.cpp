#include "analyzer/query/matches.h"

namespace codeclens {

namespace {

/// Reconstruction gets a single run, since several would decode their references again and again.
std::vector<RecordRange> runsToScan(const StreamIndex& index, const Query& query, RecordRange pictures, Stage stage) {
    std::vector<RecordRange> runs;
    for (PictureIndex picture = pictures.begin; picture < pictures.end; ++picture) {
        if (!query.canMatch(index.pictures[picture]))
            continue;
        if (runs.empty() || (runs.back().end != picture && stage != Stage::Reconstructed))
            runs.push_back({picture});
        runs.back().end = picture + 1;
    }
    return runs;
}

std::vector<const BlockField*> columnsFor(const Query& query, BlockOrder order) {
    std::vector<const BlockField*> columns;
    const auto add = [&columns](const BlockField* field) {
        if (field && std::ranges::find(columns, field) == columns.end())
            columns.push_back(field);
    };
    for (const std::string_view name : {"picture", "x", "y", "w", "h", "mode", "bits"})
        add(findBlockField(name));
    add(order.field);
    std::ranges::for_each(query.fields(), add);
    return columns;
}

} // namespace

std::vector<RecordIndex> matchingBlocks(const Query& query, const CodecDescription& codec, const PictureEntry& picture,
                                        const PictureEvents& events) {
    std::vector<RecordIndex> blocks;
    for (RecordIndex block = 0; block < events.blocks.size(); ++block)
        if (query.matches({codec, picture, events, block}))
            blocks.push_back(block);
    return blocks;
}

void scanForMatches(const Stream& stream, const Query& query, RecordRange pictures, Stage stage,
                    const MatchVisitor& visit, const Task& task) {
    stage = std::max(stage, query.stage());
    for (const RecordRange run : runsToScan(stream.index(), query, pictures, stage)) {
        Pipeline pipeline(stream, {run.begin, run.end, stage, Detail::Blocks}, {task.stop});
        while (const std::optional<InspectedPicture> picture = pipeline.next()) {
            task.advance(std::max(picture->index, pictures.begin) - pictures.begin, pictures.size());
            const PictureEntry& entry = stream.index().pictures[picture->index];
            if (!visit(*picture, matchingBlocks(query, stream.codec().description(), entry, *picture->events)))
                return;
        }
    }
    task.advance(pictures.size(), pictures.size());
}

void MatchList::reorder(BlockOrder next) {
    order = next;
    const std::size_t column = std::ranges::find(columns, order.field) - columns.begin();
    std::sort(rows.begin(), rows.end(), [&](const Match& a, const Match& b) {
        if (order.field && a.values[column] != b.values[column])
            return order.before(a.values[column], b.values[column]);
        return std::pair(a.place.picture, a.place.block) < std::pair(b.place.picture, b.place.block);
    });
}

std::optional<BlockPlace> MatchList::beyondPicture(PictureIndex from, bool forwards) const {
    const std::size_t count = pictures.size();
    for (std::size_t step = 1; step <= count; ++step) {
        const auto picture = PictureIndex((from + (forwards ? step : count - step)) % count);
        if (const PictureMatches& found = pictures[picture]; found.count > 0)
            return BlockPlace{picture, forwards ? found.first : found.last};
    }
    return std::nullopt;
}

MatchList listMatches(const Stream& stream, const Query& query, BlockOrder order, std::size_t mostRows,
                      const Task& task) {
    const std::vector<PictureEntry>& pictures = stream.index().pictures;
    MatchList list{.columns = columnsFor(query, order), .order = order};
    list.pictures.resize(pictures.size());
    Ranking<Match> ranking(order, mostRows);
    const auto collect = [&](const InspectedPicture& picture, std::span<const RecordIndex> blocks) {
        const PictureEvents& events = *picture.events;
        list.diagnostics.insert(list.diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
        if (!blocks.empty())
            list.pictures[picture.index] = {std::uint32_t(blocks.size()), blocks.front(), blocks.back()};
        list.total += blocks.size();
        for (const RecordIndex index : blocks) {
            const BlockInPicture block{stream.codec().description(), pictures[picture.index], events, index};
            list.bits += block.record().bits;
            ranking.offer(order.keyOf(block), [&] {
                Match match{{picture.index, index}};
                match.values.reserve(list.columns.size());
                for (const BlockField* column : list.columns)
                    match.values.push_back(column->read(block));
                return match;
            });
        }
        return true;
    };
    scanForMatches(stream, query, {0, PictureIndex(pictures.size())}, order.field ? order.field->stage : Stage::Parsed,
                   collect, task);
    list.rows = std::move(ranking).take();
    return list;
}

} // namespace codeclens
