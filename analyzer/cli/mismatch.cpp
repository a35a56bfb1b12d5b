#include "analyzer/cli/commands.h"
#include "analyzer/cli/comparison_output.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

using namespace comparison;

constexpr SideNames kMismatchSides{"decoded", "reconstruction"};

struct MismatchOptions {
    std::string reconstruction;
    YuvOptions yuv;
    bool all = false;
    bool json = false;
};

std::string searchText(const FittedYuv& file, const MismatchSearch& search, bool all) {
    std::string text = "Reconstruction " + yuvFileText(file) + "\n\n";
    if (search.mismatches.empty())
        return text + fmt::format("No mismatch in the {} pictures compared, of {}.\n", search.comparedPictures,
                                  file.stream().index().pictures.size());
    for (const Mismatch& mismatch : search.mismatches)
        text += fmt::format("{}, in frame {} of the file:\n{}",
                            &mismatch == &search.mismatches.front() ? "First mismatch in decode order" : "Then",
                            *file.frameOf(mismatch.picture), mismatchText(file.stream(), mismatch, kMismatchSides));
    if (all)
        text += fmt::format("\n{} of the {} pictures compared mismatch.\n", search.mismatches.size(),
                            search.comparedPictures);
    return text;
}

void writeSearchJson(const FittedYuv& file, const MismatchSearch& search, bool all, OutputFile& out) {
    JsonWriter json(out);
    const auto write = [&](const Mismatch& mismatch) {
        beginMismatch(json, file.stream(), mismatch, kMismatchSides);
        json.field("frame", file.frameOf(mismatch.picture)).endObject();
    };
    json.beginObject().field("format_version", kFormatVersion);
    writeYuvFile(json, "reconstruction", file);
    writeNotes(json, file.notes());
    json.field("compared_pictures", search.comparedPictures).key("first_mismatch");
    if (search.mismatches.empty())
        json.value(std::nullopt);
    else
        write(search.mismatches.front());
    if (all) {
        json.key("mismatches").beginArray();
        std::ranges::for_each(search.mismatches, write);
        json.endArray();
    }
    json.endLine();
    json.flush();
}

void runMismatch(const std::shared_ptr<const Stream>& stream, const MismatchOptions& options, Reporter& reporter) {
    const FittedYuv file(stream, options.reconstruction, YuvRole::Reconstruction, options.yuv);
    reportNotes(reporter, file.notes());
    const MismatchSearch search = findMismatches(file, options.all ? SearchExtent::WholeStream : SearchExtent::ToFirst,
                                                 reporter.progress("Comparing"));
    reporter.report(*stream, search.diagnostics);
    OutputFile out;
    if (options.json)
        writeSearchJson(file, search, options.all, out);
    else
        out.write(searchText(file, search, options.all));
}

} // namespace

Command mismatchCommand() {
    const auto options = std::make_shared<MismatchOptions>();
    return {"mismatch",
            "Find the first block, in decode order, that differs from an encoder's reconstruction",
            {{.names = "RECON",
              .target = &options->reconstruction,
              .help = "The reconstruction: Y4M or raw YUV, in output order, cropped or not",
              .required = true},
             yuvFormatOption(options->yuv),
             yuvStartOption(options->yuv),
             {"--all", &options->all, "Go on, and give the first mismatch of every picture"},
             jsonFlag(options->json)},
            [options](const auto& stream, Reporter& reporter) { runMismatch(stream, *options, reporter); },
            "A mismatch does not change the exit status."};
}

} // namespace codeclens::cli
