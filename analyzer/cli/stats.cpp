#include "analyzer/cli/commands.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/export/quoting.h"
#include "analyzer/statistics.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

struct StatsOptions {
    bool json = false;
    bool csv = false;
};

struct StatsTable {
    std::string_view key;
    std::string_view heading;
    std::vector<Tally> Statistics::*rows;
    bool hasArea;
};

constexpr std::array kStatsTables{
    StatsTable{"modes", "Mode", &Statistics::modes, true},
    StatsTable{"block_sizes", "Block size", &Statistics::blockSizes, true},
    StatsTable{"tools", "Tool", &Statistics::tools, true},
    StatsTable{"elements", "Syntax element", &Statistics::elements, false},
};

double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : 0;
}

std::string statsText(const Statistics& statistics) {
    double bits = 0;
    double area = 0;
    std::size_t width = 0;
    for (const Tally& element : statistics.elements)
        bits += element.bits;
    for (const Tally& mode : statistics.modes)
        area += double(mode.area);
    for (const StatsTable& table : kStatsTables) {
        width = std::max(width, table.heading.size());
        for (const Tally& tally : statistics.*table.rows)
            width = std::max(width, tally.name.size());
    }

    std::string text = fmt::format("{} pictures, {:.0f} bits in syntax elements\n", statistics.pictures, bits);
    for (const StatsTable& table : kStatsTables) {
        text += fmt::format("\n{:<{}} {:>12} {:>14} {:>8}{}\n", table.heading, width, "count", "bits", "% bits",
                            table.hasArea ? "   % area" : "");
        for (const Tally& tally : statistics.*table.rows)
            text += fmt::format("{:<{}} {:>12} {:>14.1f} {:>8.2f}{}\n", tally.name, width, tally.count, tally.bits,
                                percent(tally.bits, bits),
                                table.hasArea ? fmt::format(" {:>8.2f}", percent(double(tally.area), area)) : "");
    }
    return text;
}

std::string statsCsv(const Statistics& statistics) {
    std::string text = "table,name,count,bits,area\n";
    for (const StatsTable& table : kStatsTables)
        for (const Tally& tally : statistics.*table.rows)
            text += fmt::format("{},{},{},{:.4f},{}\n", table.key, csvText(tally.name), tally.count, tally.bits,
                                table.hasArea ? std::to_string(tally.area) : "");
    return text;
}

void writeStatsJson(const Statistics& statistics, OutputFile& out) {
    JsonWriter json(out);
    json.beginObject().field("format_version", kFormatVersion).field("pictures", statistics.pictures);
    for (const StatsTable& table : kStatsTables) {
        json.key(table.key).beginArray();
        for (const Tally& tally : statistics.*table.rows) {
            json.beginObject().field("name", tally.name).field("count", tally.count).field("bits", tally.bits);
            if (table.hasArea)
                json.field("area", tally.area);
            json.endObject();
        }
        json.endArray();
    }
    json.endLine();
    json.flush();
}

void runStats(const Stream& stream, const StatsOptions& options, Reporter& reporter) {
    const Statistics statistics = streamStatistics(stream, reporter.progress("Parsing"));
    reporter.report(stream, statistics.diagnostics);
    OutputFile out;
    if (options.json)
        writeStatsJson(statistics, out);
    else
        out.write(options.csv ? statsCsv(statistics) : statsText(statistics));
}

} // namespace

Command statsCommand() {
    const auto options = std::make_shared<StatsOptions>();
    return {"stats",
            "Count the bits of each mode, block size, tool and syntax element",
            {jsonFlag(options->json), csvFlag(options->csv)},
            [options](const auto& stream, Reporter& reporter) { runStats(*stream, *options, reporter); }};
}

} // namespace codeclens::cli
