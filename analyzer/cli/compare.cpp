#include "analyzer/cli/commands.h"
#include "analyzer/cli/comparison_output.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/comparison/stream_pair.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

using namespace comparison;

struct CompareOptions {
    std::string other;
    OpenOptions opening;
    std::optional<std::string> pictures;
    bool blocks = false;
    bool json = false;
};

struct Findings {
    StreamPair pair;
    std::optional<SyntaxDifference> first;
    ContentDifferences content;
    Statistics a;
    Statistics b;
};

struct PairedTable {
    std::string_view key;
    std::string_view heading;
    std::vector<Tally> Statistics::*rows;
};

constexpr std::array kPairedTables{
    PairedTable{"modes", "Mode", &Statistics::modes}, PairedTable{"block_sizes", "Block size", &Statistics::blockSizes},
    PairedTable{"tools", "Tool", &Statistics::tools}, PairedTable{"elements", "Syntax element", &Statistics::elements}};

std::string_view unitTypeOf(const Stream& stream, UnitIndex unit) {
    const Term* type = stream.index().units[unit].summary.type;
    return type ? type->name : "unknown";
}

std::string placeText(char side, const Stream& stream, const SyntaxPlace& place) {
    return fmt::format("  {}: {}\n     {}unit {} ({}), {}bit {} of the file\n", side, describe(place),
                       place.picture ? fmt::format("picture {}, ", *place.picture) : "", place.unit,
                       unitTypeOf(stream, place.unit), place.block ? "block " + blockAreaText(*place.block) + ", " : "",
                       stream.fileBit(place.unit, place.bitOffset));
}

std::string differenceText(const StreamPair& pair, const SyntaxDifference& difference) {
    return placeText('A', *pair.a.stream, difference.a) + placeText('B', *pair.b.stream, difference.b);
}

std::string absenceText(std::size_t pairs) {
    return pairs == 0 ? "  cannot be compared\n" : fmt::format("  none in {} pairs of pictures\n", pairs);
}

std::string statisticsText(const Findings& findings) {
    std::string text;
    for (const PairedTable& table : kPairedTables) {
        const std::vector<TallyPair> rows = pairTallies(findings.a.*table.rows, findings.b.*table.rows);
        std::size_t width = table.heading.size();
        for (const TallyPair& row : rows)
            width = std::max(width, row.name.size());
        text += fmt::format("\n{:<{}} {:>10} {:>10} {:>13} {:>13} {:>13}\n", table.heading, width, "count A", "count B",
                            "bits A", "bits B", "B - A");
        for (const TallyPair& row : rows)
            text += fmt::format("{:<{}} {:>10} {:>10} {:>13.1f} {:>13.1f} {:>+13.1f}\n", row.name, width, row.a.count,
                                row.b.count, row.a.bits, row.b.bits, row.b.bits - row.a.bits);
    }
    return text;
}

std::string findingsText(const Findings& findings) {
    const StreamPair& pair = findings.pair;
    const auto streamText = [](char side, const Stream& stream) {
        return fmt::format("{}: {}: {}, {} pictures, {} bytes\n", side, stream.path().string(),
                           stream.codec().description().name, stream.index().pictures.size(), stream.fileSize());
    };
    std::string text = streamText('A', *pair.a.stream) + streamText('B', *pair.b.stream) + '\n';
    if (!findings.first)
        return text + "The streams are equal.\n";
    const ContentDifferences& content = findings.content;
    text += "First difference\n" + differenceText(pair, *findings.first);
    text += "First difference in slice data\n";
    text += content.sliceData ? differenceText(pair, *content.sliceData) : absenceText(content.sliceDataPairs);
    text += "First differing sample\n";
    text +=
        content.sample ? mismatchText(*pair.a.stream, *content.sample, {"A", "B"}) : absenceText(content.samplePairs);
    return text + statisticsText(findings);
}

void writePlace(JsonWriter& json, const Stream& stream, const SyntaxPlace& place) {
    json.field("picture", place.picture).field("unit", place.unit).field("unit_type", unitTypeOf(stream, place.unit));
    json.field("name", place.name).field("value", place.value).field("text", place.text);
    json.field("bit_offset", stream.fileBit(place.unit, place.bitOffset)).key("block");
    if (place.block) {
        writeAreaFields(json.beginObject(), *place.block);
        json.endObject();
    } else {
        json.value(std::nullopt);
    }
}

void writeDifference(JsonWriter& json, const StreamPair& pair, const std::optional<SyntaxDifference>& difference) {
    if (!difference) {
        json.value(std::nullopt);
        return;
    }
    json.beginObject().field("picture", difference->a.picture).field("name", difference->a.name);
    writePlace(json.key("a").beginObject(), *pair.a.stream, difference->a);
    writePlace(json.endObject().key("b").beginObject(), *pair.b.stream, difference->b);
    json.endObject().endObject();
}

void writeStatistics(JsonWriter& json, const Findings& findings) {
    json.key("statistics").beginObject();
    for (const PairedTable& table : kPairedTables) {
        json.key(table.key).beginArray();
        for (const TallyPair& row : pairTallies(findings.a.*table.rows, findings.b.*table.rows)) {
            json.beginObject().field("name", row.name);
            for (const auto& [key, tally] : {std::pair("a", &row.a), std::pair("b", &row.b)}) {
                json.key(key).beginObject().field("count", tally->count).field("bits", tally->bits);
                if (table.rows != &Statistics::elements)
                    json.field("area", tally->area);
                json.endObject();
            }
            json.endObject();
        }
        json.endArray();
    }
    json.endObject();
}

/// Leaves the object open.
void beginFindings(JsonWriter& json, const Findings& findings) {
    const StreamPair& pair = findings.pair;
    json.beginObject().field("format_version", kFormatVersion);
    for (const auto& [key, stream] : {std::pair("a", pair.a.stream.get()), std::pair("b", pair.b.stream.get())}) {
        json.key(key).beginObject().field("file", stream->path().string());
        json.field("codec", stream->codec().description().id).field("bytes", stream->fileSize());
        json.field("pictures", stream->index().pictures.size()).endObject();
    }
    writeNotes(json, pair.notes());
    writeDifference(json.key("first_difference"), pair, findings.first);
    writeDifference(json.key("first_slice_data_difference"), pair, findings.content.sliceData);
    json.key("first_sample_difference");
    if (const std::optional<Mismatch>& sample = findings.content.sample) {
        beginMismatch(json, *pair.a.stream, *sample, {"a", "b"});
        json.field("picture_b", pair.partnerOf(sample->picture)).endObject();
    } else {
        json.value(std::nullopt);
    }
    writeStatistics(json, findings);
}

/// Diagnostics do not name their file.
void reportOfB(Reporter& reporter, const Stream& stream, std::vector<Diagnostic> diagnostics) {
    for (Diagnostic& diagnostic : diagnostics)
        diagnostic.message.insert(0, "in B: ");
    reporter.report(stream, diagnostics);
}

Findings examine(const std::shared_ptr<const Stream>& a, const CompareOptions& options, Reporter& reporter) {
    const auto b = Stream::openAs(options.other, options.opening, reporter.progress("Reading headers"));
    reportOfB(reporter, *b, b->index().diagnostics);
    Findings findings{.pair{{a}, {b}}, .first = firstSyntaxDifference(*a, *b, reporter.progress("Comparing units"))};
    reportNotes(reporter, findings.pair.notes());
    if (findings.first)
        findings.content = findings.pair.firstContentDifferences(reporter.progress("Comparing pictures"));
    findings.a = streamStatistics(*a, reporter.progress("Parsing A"));
    reporter.report(*a, findings.a.diagnostics);
    findings.b = streamStatistics(*b, reporter.progress("Parsing B"));
    reportOfB(reporter, *b, findings.b.diagnostics);
    return findings;
}

void runCompare(const std::shared_ptr<const Stream>& stream, const CompareOptions& options, Reporter& reporter) {
    const RecordRange pictures = selectPictures(options.pictures.value_or("0-"), stream->index().pictures.size());
    if (options.pictures && !options.blocks)
        throw CommandError("--pictures limits the list of --blocks, and needs it.");
    const Findings findings = examine(stream, options, reporter);
    const auto listBlocks = [&](const auto& visit) {
        const Task task = reporter.progress("Comparing blocks");
        for (PictureIndex picture = pictures.begin; picture < pictures.end; ++picture) {
            for (const BlockDifference& block : findings.pair.differingBlocks(picture))
                visit(picture, block);
            task.advance(picture + 1 - pictures.begin, pictures.size());
        }
    };
    OutputFile out;
    if (!options.json) {
        out.write(findingsText(findings));
        if (!options.blocks)
            return;
        out.write("\nBlocks of A that B decided otherwise\n");
        listBlocks([&](PictureIndex picture, const BlockDifference& block) {
            out.write(fmt::format("  picture {}, {}block {}: {}\n", picture,
                                  block.channels == Channels::ChromaOnly ? "chroma " : "", blockAreaText(block.area),
                                  nameOf(block.decision)));
        });
        return;
    }
    JsonWriter json(out);
    beginFindings(json, findings);
    if (options.blocks) {
        json.key("blocks").beginArray();
        listBlocks([&](PictureIndex picture, const BlockDifference& block) {
            writeAreaFields(json.beginObject().field("picture", picture), block.area);
            json.field("chroma", block.channels == Channels::ChromaOnly)
                .field("differs", nameOf(block.decision))
                .endObject();
        });
        json.endArray();
    }
    json.endLine();
    json.flush();
}

} // namespace

Command compareCommand() {
    const auto options = std::make_shared<CompareOptions>();
    return {"compare",
            "Find where two streams first differ, and put their statistics side by side",
            {{.names = "B", .target = &options->other, .help = "The stream to compare it with", .required = true},
             {"--blocks", &options->blocks, "List the blocks of A that B decided otherwise"},
             picturesOption(options->pictures),
             jsonFlag(options->json),
             {"--codec-b", &options->opening.codec, "As --codec, for B", "NAME"},
             {"--track-b", &options->opening.track, "As --track, for B", "N"}},
            [options](const auto& stream, Reporter& reporter) { runCompare(stream, *options, reporter); },
            "A difference does not change the exit status.",
            "A"};
}

} // namespace codeclens::cli
