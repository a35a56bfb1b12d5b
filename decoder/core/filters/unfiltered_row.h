#pragma once

#include "decoder/core/frame.h"

#include <vector>

namespace codeclens {

/// A copy of one CTU row with a margin, from which a filter reads while it writes to the picture.
class UnfilteredRow {
public:
    UnfilteredRow(const Frame& frame, Component component, int ctbLog2Size, int margin);

    /// Copies the columns [left, right) and their margin, before any sample of the row changes. Rows go from the top
    /// down, and columns from left to right; what will not change may be left out.
    void capture(int row, int left, int right);
    void capture(int row) { capture(row, 0, size_.w); }
    /// For a position in the component's samples.
    [[nodiscard]] View<const Sample> at(Point p) const { return rows_.from(p.x, p.y - row_ * height_); }

private:
    void startRow(int row);

    View<const Sample> plane_;
    Size size_;
    int height_;
    int margin_;
    int row_ = -2;
    int captured_ = 0;                  ///< Columns.
    std::unique_ptr<Sample[]> storage_; // NOLINT(modernize-avoid-c-arrays): a vector would clear it first
    View<Sample> rows_;
};

} // namespace codeclens
