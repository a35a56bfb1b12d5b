#pragma once

#include "analyzer/export/table_writer.h"
#include "analyzer/stream.h"

namespace codeclens {

enum class BlockFormat : std::uint8_t { VtmStatistics, Csv, Json };

/// By a format's name, which is its files' suffix too, in any case.
std::optional<BlockFormat> blockFormatNamed(std::string_view name);

struct ExportReport {
    std::vector<Diagnostic> diagnostics;
    std::vector<std::string> notes; ///< Sentences on what the format cannot hold.
};

/// Decodes the pictures and writes their blocks. Throws Cancelled, InputError and what the sink throws.
ExportReport exportBlocks(const Stream& stream, RecordRange pictures, BlockFormat format, const TextSink& sink,
                          const Task& task = {});

/// Throws OutputError where writing to `path` would replace the stream.
void refuseToOverwrite(const Stream& stream, const std::filesystem::path& path);

} // namespace codeclens
