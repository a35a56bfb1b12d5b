#include "analyzer/cli/commands.h"
#include "analyzer/cli/output_file.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/export/block_export.h"

namespace codeclens::cli {

namespace {

struct ExportOptions {
    std::optional<std::string> format;
    std::string output;
    std::optional<std::string> pictures;
};

BlockFormat formatOf(const ExportOptions& options) {
    const std::string suffix = options.output.substr(options.output.rfind('.') + 1);
    if (const std::optional<BlockFormat> format = blockFormatNamed(options.format.value_or(suffix)))
        return *format;
    const std::string problem =
        options.format ? '"' + *options.format + "\" is no format" : "The output's name tells no format";
    throw CommandError(problem + "; --format takes vtmbmsstats, csv or json.");
}

void runExport(const Stream& stream, const ExportOptions& options, Reporter& reporter) {
    const BlockFormat format = formatOf(options);
    const RecordRange pictures = selectPictures(options.pictures.value_or("0-"), stream.index().pictures.size());
    if (options.output != OutputFile::kStandardOutput)
        refuseToOverwrite(stream, options.output);
    OutputFile out(options.output);
    const ExportReport report = exportBlocks(
        stream, pictures, format, [&out](std::string_view text) { out.write(text); }, reporter.progress("Exporting"));
    out.close();
    reporter.report(stream, report.diagnostics);
    for (const std::string& note : report.notes)
        reporter.note("note: " + note);
}

} // namespace

Command exportCommand() {
    const auto options = std::make_shared<ExportOptions>();
    return {"export",
            "Write the statistics of all blocks, for YUView or as a table",
            {{"--format", &options->format, "vtmbmsstats, csv or json; by default, the suffix of OUT", "NAME"},
             {.names = "-o,--output",
              .target = &options->output,
              .help = "The file to write, or - for standard output",
              .valueName = "OUT",
              .required = true},
             picturesOption(options->pictures)},
            [options](const auto& stream, Reporter& reporter) { runExport(*stream, *options, reporter); }};
}

} // namespace codeclens::cli
