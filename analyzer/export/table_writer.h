#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace codeclens {

/// Takes text piece by piece.
using TextSink = std::function<void(std::string_view)>;

enum class TableFormat : std::uint8_t { Csv, Json };

struct TableCell {
    enum class Kind : std::uint8_t {
        Empty,
        Literal, ///< A number, true or false, spelt as in JSON.
        Text,
        Words, ///< Separated by spaces; an array in JSON.
    };

    Kind kind = Kind::Empty;
    std::string text;
};

/// Writes a table row by row: CSV with a header row, or JSON with `format_version`, `columns`, and `rows` as objects.
class TableWriter {
public:
    /// The columns' names differ from each other.
    TableWriter(TableFormat format, const std::vector<std::string>& columns, TextSink sink);

    /// One cell for each column.
    void addRow(std::span<const TableCell> cells);
    void finish();

private:
    TableFormat format_;
    std::vector<std::string> keys_;
    TextSink sink_;
    std::string pending_;
    bool hasRows_ = false;
};

} // namespace codeclens
