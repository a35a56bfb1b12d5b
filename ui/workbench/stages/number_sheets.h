#pragma once

#include "analyzer/block_numbers.h"
#include "ui/workbench/stages/number_colours.h"

namespace codeclens::ui {

/// One of a block's grids of numbers, ready for a thumbnail and a table.
struct NumberSheet {
    /// Neighbours fill the first row and column only.
    static constexpr std::int32_t kBlank = INT32_MIN;

    QString name; ///< Short, and the same from block to block.
    QString note;
    NumberGrid grid; ///< Its area numbers the rows and columns.
    NumberScale scale;
    bool neighbours = false;
    bool atBlock = false; ///< Its positions are the block's own in the picture.

    [[nodiscard]] QImage thumbnail() const;
};

/// In the order of decoding. Sheets of samples share one grey scale.
std::vector<NumberSheet> sheetsOf(const PartNumbers& numbers, const CodecDescription& codec);

} // namespace codeclens::ui
