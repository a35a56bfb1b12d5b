#include "decoder/core/filters/unfiltered_row.h"

namespace codeclens {

namespace {

/// Beside the picture, for the margin. It keeps the rows aligned.
constexpr int kSideRoom = 32;

} // namespace

UnfilteredRow::UnfilteredRow(const Frame& frame, Component component, int ctbLog2Size, int margin)
    : plane_(frame.plane(component)), size_(frame.size(component)),
      height_(1 << (ctbLog2Size - frame.format().shiftY(component))), margin_(margin) {}

void UnfilteredRow::startRow(int row) {
    if (!storage_) {
        const std::ptrdiff_t stride = plane_.stride + 2 * kSideRoom;
        // NOLINTNEXTLINE(modernize-avoid-c-arrays)
        storage_ = std::make_unique_for_overwrite<Sample[]>(std::size_t(stride) * (height_ + 2 * margin_));
        rows_ = View<Sample>{storage_.get(), stride}.from(kSideRoom, margin_);
    }
    const int top = row * height_;
    if (row == row_ + 1)
        copyBlock<Sample>(rows_.from(0, height_ - margin_), rows_.from(0, -margin_), {size_.w, margin_});
    else if (row > 0)
        copyBlock(plane_.from(0, top - margin_), rows_.from(0, -margin_), {size_.w, margin_});
    // The next row reads these lines whole, whichever of their columns change.
    if (top + height_ < size_.h)
        copyBlock(plane_.from(0, top + height_ - margin_), rows_.from(0, height_ - margin_), {size_.w, margin_});
    row_ = row;
    captured_ = 0;
}

void UnfilteredRow::capture(int row, int left, int right) {
    if (row != row_)
        startRow(row);
    const int first = std::max(captured_, left - margin_);
    captured_ = std::min(right + margin_, size_.w);
    const int top = row * height_;
    copyBlock(plane_.from(first, top), rows_.from(first, 0),
              {captured_ - first, std::min(height_ + margin_, size_.h - top)});
}

} // namespace codeclens
