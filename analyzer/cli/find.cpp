#include "analyzer/cli/commands.h"
#include "analyzer/cli/event_kinds.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/query/matches.h"
#include "analyzer/query/query_tokens.h"

namespace codeclens::cli {

namespace {

struct FindOptions {
    std::string query;
    std::optional<std::string> pictures;
    std::optional<std::string> sort;
    std::optional<unsigned> limit;
};

const EventKind& blockEventKind() {
    return *std::ranges::find(eventKinds(), "cu", &EventKind::name);
}

/// Gives the `cu` events of single blocks. Their writer takes a CTU, so it gets one that has only that block.
class BlockLines {
public:
    BlockLines(const Stream& stream, const InspectedPicture& picture) : stream_(stream), picture_(picture) {}

    std::string of(RecordIndex block) {
        if (!events_)
            events_ = *picture_.events;
        const RecordIndex ctu = events_->blocks[block].ctu;
        events_->ctus[ctu].blocks = {block, block + 1};
        kind_.eachCtu(
            {.stream = stream_, .picture = picture_.index, .events = *events_, .json = json_, .kind = kind_.name}, ctu);
        return json_.takeText();
    }

private:
    const Stream& stream_;
    const InspectedPicture& picture_;
    const EventKind& kind_ = blockEventKind();
    std::optional<PictureEvents> events_;
    JsonWriter json_;
};

void printAsFound(const Stream& stream, const Query& query, RecordRange pictures, std::size_t limit,
                  Reporter& reporter) {
    const auto print = [&](const InspectedPicture& picture, std::span<const RecordIndex> blocks) {
        reporter.report(stream, picture.events->diagnostics);
        BlockLines lines(stream, picture);
        std::string text;
        for (const RecordIndex block : blocks.first(std::min(limit, blocks.size()))) {
            text += lines.of(block);
            --limit;
        }
        OutputFile().write(text);
        return limit > 0;
    };
    scanForMatches(stream, query, pictures, blockEventKind().stage, print);
}

void printInOrder(const Stream& stream, const Query& query, RecordRange pictures, BlockOrder order, std::size_t limit,
                  Reporter& reporter) {
    Ranking<std::string> ranking(order, limit);
    const auto rank = [&](const InspectedPicture& picture, std::span<const RecordIndex> blocks) {
        reporter.report(stream, picture.events->diagnostics);
        BlockLines lines(stream, picture);
        const PictureEntry& entry = stream.index().pictures[picture.index];
        for (const RecordIndex block : blocks)
            ranking.offer(order.keyOf({stream.codec().description(), entry, *picture.events, block}),
                          [&] { return lines.of(block); });
        return true;
    };
    scanForMatches(stream, query, pictures, std::max(blockEventKind().stage, order.field->stage), rank,
                   reporter.progress("Searching"));
    OutputFile out;
    for (const std::string& line : std::move(ranking).take())
        out.write(line);
}

void runFind(const Stream& stream, const FindOptions& options, Reporter& reporter) {
    const Query query(options.query, stream.codec().description());
    const RecordRange pictures = selectPictures(options.pictures.value_or("0-"), stream.index().pictures.size());
    const std::size_t limit = options.limit ? *options.limit : SIZE_MAX;
    for (const std::string& note : query.notes())
        reporter.note("note: " + note);
    if (options.sort)
        printInOrder(stream, query, pictures, BlockOrder::parse(*options.sort), limit, reporter);
    else
        printAsFound(stream, query, pictures, limit, reporter);
}

} // namespace

Command findCommand() {
    const auto options = std::make_shared<FindOptions>();
    return {"find",
            "Print the blocks that match a query, as cu events",
            {{.names = "QUERY",
              .target = &options->query,
              .help = "Such as 'mode == ibc && w >= 16', 'bits > 200', 'tool == affine' or all",
              .required = true},
             picturesOption(options->pictures),
             {"--sort", &options->sort, "By this field, the largest first; FIELD:asc puts the smallest first", "FIELD"},
             {"--limit", &options->limit, "Print only the first N", "N"}},
            [options](const auto& stream, Reporter& reporter) { runFind(*stream, *options, reporter); },
            "The costliest block: find FILE all --sort bits --limit 1\n" + fieldHelp()};
}

} // namespace codeclens::cli
