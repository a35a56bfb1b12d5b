#include "analyzer/export/table_writer.h"

#include "analyzer/export/quoting.h"

namespace codeclens {

namespace {

constexpr std::size_t kPieceSize = std::size_t{64} << 10;

std::string jsonOf(const TableCell& cell) {
    if (cell.kind == TableCell::Kind::Empty)
        return "null";
    if (cell.kind != TableCell::Kind::Words)
        return cell.kind == TableCell::Kind::Text ? jsonText(cell.text) : cell.text;
    std::string array = "[";
    for (std::string_view rest = cell.text; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        array.append(array.size() > 1 ? "," : "").append(jsonText(word));
        rest.remove_prefix(std::min(rest.size(), word.size() + 1));
    }
    return array + ']';
}

} // namespace

TableWriter::TableWriter(TableFormat format, const std::vector<std::string>& columns, TextSink sink)
    : format_(format), sink_(std::move(sink)) {
    std::string list;
    for (const std::string& column : columns) {
        list += keys_.empty() ? "" : ",";
        list += keys_.emplace_back(format == TableFormat::Csv ? csvText(column) : jsonText(column));
    }
    pending_ = format == TableFormat::Csv ? list + '\n' : R"({"format_version":1,"columns":[)" + list + R"(],"rows":[)";
}

void TableWriter::addRow(std::span<const TableCell> cells) {
    const bool json = format_ == TableFormat::Json;
    if (json)
        pending_ += hasRows_ ? ",\n{" : "\n{";
    hasRows_ = true;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (i > 0)
            pending_ += ',';
        if (json)
            pending_.append(keys_[i]).append(":").append(jsonOf(cells[i]));
        else if (cells[i].kind == TableCell::Kind::Literal)
            pending_ += cells[i].text;
        else if (cells[i].kind != TableCell::Kind::Empty)
            pending_ += csvText(cells[i].text);
    }
    pending_ += json ? '}' : '\n';
    if (pending_.size() >= kPieceSize) {
        sink_(pending_);
        pending_.clear();
    }
}

void TableWriter::finish() {
    sink_(format_ == TableFormat::Json ? pending_ + "\n]}\n" : pending_);
}

} // namespace codeclens
