#pragma once

#include "analyzer/export/atomic_file.h"

#include <cstdint>
#include <string_view>

namespace codeclens::cli {

/// A file or standard output, unbuffered. A file appears at `close`, and not at all without it. Every failure throws
/// an OutputError.
class OutputFile {
public:
    static constexpr std::string_view kStandardOutput = "-";

    explicit OutputFile(std::string_view path = kStandardOutput)
        : file_(path == kStandardOutput ? AtomicFile() : AtomicFile(path)) {}

    void write(std::string_view text) { file_.write(text); }
    void write(std::span<const std::byte> bytes) { file_.write(bytes); }
    void close() { file_.commit(); }

private:
    AtomicFile file_;
};

} // namespace codeclens::cli
