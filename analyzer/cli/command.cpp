#include "analyzer/cli/command.h"

namespace codeclens::cli {

std::shared_ptr<const Stream> openStream(const std::string& path, const OpenOptions& options, Reporter& reporter) {
    std::shared_ptr<const Stream> stream = Stream::openAs(path, options, reporter.progress("Reading headers"));
    reporter.report(*stream, stream->index().diagnostics);
    return stream;
}

} // namespace codeclens::cli
