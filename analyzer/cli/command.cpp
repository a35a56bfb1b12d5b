#include "analyzer/cli/command.h"

namespace codeclens::cli {

std::shared_ptr<const Stream> openStream(const std::string& path, const OpenOptions& options, Reporter& reporter) {
    std::shared_ptr<const Stream> stream = Stream::openAs(path, options, reporter.progress("Reading headers"));
    reporter.report(*stream, stream->index().diagnostics);
    // Freeing the index of a long stream takes a third as long as making it, so that is left to the process's end.
    static auto* const kept = new std::vector<std::shared_ptr<const Stream>>;
    return kept->emplace_back(std::move(stream));
}

} // namespace codeclens::cli
