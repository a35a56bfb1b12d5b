#include "analyzer/export/block_export.h"

#include "analyzer/export/atomic_file.h"
#include "analyzer/export/vtm_statistics.h"
#include "analyzer/query/block_fields.h"
#include "analyzer/query/query_tokens.h"

namespace codeclens {

namespace {

TableCell cellOf(const BlockField& field, const BlockInPicture& block) {
    using Kind = TableCell::Kind;
    const FieldValue value = field.read(block);
    if (std::holds_alternative<std::monostate>(value))
        return {};
    const Kind named = field.type == FieldType::Tools ? Kind::Words : Kind::Text;
    return {std::holds_alternative<double>(value) ? Kind::Literal : named, textOf(value, field, block.codec)};
}

void addRows(TableWriter& table, const Stream& stream, const InspectedPicture& picture) {
    std::vector<TableCell> cells;
    BlockInPicture block{stream.codec().description(), stream.index().pictures[picture.index], *picture.events};
    for (; block.index < picture.events->blocks.size(); ++block.index) {
        cells.clear();
        for (const BlockField& field : blockFields())
            cells.push_back(cellOf(field, block));
        table.addRow(cells);
    }
}

/// Returns their diagnostics, and those of their references.
std::vector<Diagnostic> decodeEach(const Stream& stream, RecordRange pictures, const Task& task,
                                   const std::function<void(const InspectedPicture&)>& visit) {
    std::vector<Diagnostic> diagnostics;
    Pipeline pipeline(stream, {.first = pictures.begin, .end = pictures.end, .detail = Detail::Blocks}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        diagnostics.insert(diagnostics.end(), picture->events->diagnostics.begin(), picture->events->diagnostics.end());
        if (pictures.contains(picture->index))
            visit(*picture);
    }
    return diagnostics;
}

} // namespace

std::optional<BlockFormat> blockFormatNamed(std::string_view name) {
    constexpr std::array<std::string_view, 3> kNames{"vtmbmsstats", "csv", "json"};
    const auto* found = std::ranges::find(kNames, foldName(name));
    return found == kNames.end() ? std::nullopt : std::optional(BlockFormat(found - kNames.begin()));
}

ExportReport exportBlocks(const Stream& stream, RecordRange pictures, BlockFormat format, const TextSink& sink,
                          const Task& task) {
    if (format == BlockFormat::VtmStatistics) {
        VtmStatisticsWriter writer(stream, pictures, sink);
        return {decodeEach(stream, pictures, task, [&](const InspectedPicture& p) { writer.add(p); }), writer.notes()};
    }
    std::vector<std::string> columns;
    for (const BlockField& field : blockFields())
        columns.emplace_back(field.name);
    TableWriter table(format == BlockFormat::Csv ? TableFormat::Csv : TableFormat::Json, columns, sink);
    ExportReport report{
        decodeEach(stream, pictures, task, [&](const InspectedPicture& p) { addRows(table, stream, p); })};
    table.finish();
    return report;
}

void refuseToOverwrite(const Stream& stream, const std::filesystem::path& path) {
    std::error_code absent;
    if (std::filesystem::equivalent(path, stream.path(), absent))
        throw OutputError('"' + path.string() + "\" is the stream itself; name another output file.");
}

} // namespace codeclens
