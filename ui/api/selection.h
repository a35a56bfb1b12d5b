#pragma once

#include "decoder/core/codec.h"

namespace codeclens::ui {

/// Bits of a unit, counted from its first byte as stored.
struct BitRange {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;

    [[nodiscard]] bool contains(std::uint64_t bit) const { return bit >= offset && bit - offset < size; }
};

/// What every view points at. Indices are kNoRecord where nothing is selected.
struct Selection {
    // In the events of Session::picture().
    RecordIndex ctu = kNoRecord;
    RecordIndex split = kNoRecord;
    RecordIndex block = kNoRecord;
    RecordIndex syntax = kNoRecord;
    RecordIndex bin = kNoRecord;
    std::optional<ContextIndex> context;
    Rect area;                     ///< Of the block, or of the tree node or CTU where one of those was chosen.
    std::optional<Point> position; ///< A sample in the area. It is kept from picture to picture.

    // In the file.
    std::optional<UnitIndex> unit;
    RecordIndex header = kNoRecord; ///< In Session::headers().
    BitRange bits;
};

} // namespace codeclens::ui
