#pragma once

#include "analyzer/pipeline.h"

#include <variant>

// The fields of a block, described once for queries, sorting, tables and exports.

namespace codeclens {

/// A block with its surroundings.
struct BlockInPicture {
    const CodecDescription& codec;
    const PictureEntry& picture;
    const PictureEvents& events;
    RecordIndex index = 0;

    [[nodiscard]] const BlockRecord& record() const { return events.blocks[index]; }
};

/// Bit i stands for the field's name i.
enum class NameSet : std::uint64_t {};

/// Empty where a field does not apply, as a vector to an intra block. Numbers are rounded to the four decimals that
/// are printed, so that a printed value finds its block.
using FieldValue = std::variant<std::monostate, double, NameSet>;

enum class FieldType : std::uint8_t {
    Number,
    Flag, ///< The number 0 or 1.
    Name, ///< One of BlockField::names.
    Tools ///< Any number of the codec's tools.
};

struct BlockField {
    std::string_view name;
    std::string_view meaning;
    /// How far a picture must be taken. A field of Stage::Indexed reads neither the block nor the events.
    Stage stage = Stage::Parsed;
    FieldValue (*read)(const BlockInPicture&) = nullptr;
    FieldType type = FieldType::Number;
    std::span<const std::string_view> names{};
    std::string_view alias{};
};

/// In the order of an export's columns, so new ones go to the end.
std::span<const BlockField> blockFields();
/// By its name or alias, or null.
const BlockField* findBlockField(std::string_view name);
/// "picture, poc, ..."
std::string blockFieldNames();

/// What the bits of a NameSet stand for.
std::vector<std::string_view> namesOf(const BlockField& field, const CodecDescription& codec);
/// "12.5", "true", "ibc", "merge gpm", or nothing.
std::string textOf(const FieldValue& value, const BlockField& field, const CodecDescription& codec);

} // namespace codeclens
