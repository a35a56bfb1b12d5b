#include "decoder/vvc/filters/loop_filters.h"

namespace codeclens::vvc {

UnfilteredRow::UnfilteredRow(const Frame& frame, Component component, int ctbLog2Size)
    : plane_(frame.plane(component)), size_(frame.size(component)),
      height_(1 << (ctbLog2Size - frame.format().shiftY(component))), stride_(size_.w + 2 * kMargin) {}

void UnfilteredRow::capture(int row) {
    samples_.resize(std::size_t(stride_) * (height_ + 2 * kMargin));
    const int top = row * height_;
    int firstFromPicture = std::max(top - kMargin, 0);
    if (row == row_ + 1) {
        // The picture's lines above have been filtered since.
        std::copy_n(&samples_[indexOf({-kMargin, height_ - kMargin})], kMargin * stride_, samples_.begin());
        firstFromPicture = top;
    }
    for (int y = firstFromPicture; y < std::min(top + height_ + kMargin, size_.h); ++y)
        std::copy_n(plane_.row(y), size_.w, &samples_[indexOf({0, y - top})]);
    row_ = row;
}

} // namespace codeclens::vvc
