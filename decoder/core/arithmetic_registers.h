#pragma once

#include "decoder/core/range_logarithm.h"

#include <bit>
#include <cstdint>
#include <span>

namespace codeclens {

/// The range, the offset and the bit input of a binary arithmetic decoder. It reads zeros past the end of its data.
template <unsigned kInitialRange>
class ArithmeticRegisters {
public:
    /// Returns false where the first bits are no legal offset.
    [[nodiscard]] bool start(std::span<const std::uint8_t> data, std::size_t byteOffset) {
        data_ = data;
        next_ = byteOffset;
        range_ = kInitialRange;
        window_ = 0;
        spare_ = 0;
        consume(kOffsetBits);
        return offset() < kInitialRange;
    }

    [[nodiscard]] unsigned range() const { return range_; }
    [[nodiscard]] unsigned offset() const { return unsigned(window_ >> spare_); }
    /// The first bit of the data that is still in the offset register.
    [[nodiscard]] std::uint32_t position() const { return std::uint32_t(bitsRead() - kOffsetBits); }
    [[nodiscard]] std::uint64_t bitsRead() const { return std::uint64_t(next_) * 8 - spare_; }
    /// The difference between two of these is the exact cost of the bins between them.
    [[nodiscard]] double fractionalPosition() const {
        return position() + (kRangeLogarithms[kInitialRange] - kRangeLogarithms[range_]);
    }
    [[nodiscard]] bool pastEnd() const { return bitsRead() > std::uint64_t(data_.size()) * 8; }

    bool decodeBypass() {
        consume(1);
        const std::uint64_t threshold = thresholdOf(range_);
        const bool bin = offsetReaches(threshold);
        lowerOffset(threshold & (0 - std::uint64_t(bin)));
        return bin;
    }

protected:
    void setRange(unsigned range) { range_ = range; }

    /// A part of the range, on the scale of the offset with the bits that were read ahead.
    [[nodiscard]] std::uint64_t thresholdOf(unsigned lowerRange) const { return std::uint64_t(lowerRange) << spare_; }
    [[nodiscard]] bool offsetReaches(std::uint64_t threshold) const { return window_ >= threshold; }
    void lowerOffset(std::uint64_t threshold) { window_ -= threshold; }

    /// Doubles range and offset `times` times.
    void widen(int times) {
        range_ <<= times;
        consume(times);
    }

    void renormalise() { widen(std::countl_zero(range_) - (32 - kOffsetBits)); }

private:
    static constexpr int kOffsetBits = 9;

    void consume(int bits) {
        spare_ -= bits;
        if (spare_ < 0) [[unlikely]]
            refill();
    }

    [[gnu::noinline]] void refill() {
        for (int i = 0; i < 4; ++i, ++next_)
            window_ = window_ << 8 | (next_ < data_.size() ? data_[next_] : 0);
        spare_ += 32;
    }

    std::span<const std::uint8_t> data_;
    std::size_t next_ = 0;
    std::uint64_t window_ = 0; ///< The offset, followed by `spare_` bits that were read ahead.
    std::uint32_t range_ = kInitialRange;
    int spare_ = 0;
};

} // namespace codeclens
