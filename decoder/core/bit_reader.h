#pragma once

#include "decoder/core/rbsp.h"

#include <algorithm>
#include <bit>
#include <optional>

namespace codeclens {

/// Ceil(Log2(count)): the bits that tell `count` values apart.
[[nodiscard]] constexpr int ceilLog2(int count) {
    return count > 1 ? int(std::bit_width(unsigned(count - 1))) : 0;
}

[[nodiscard]] constexpr int ceilDiv(int value, int divisor) {
    return (value + divisor - 1) / divisor;
}

/// A position in an Rbsp, most significant bit first, and an end that it never passes.
class BitReader {
public:
    explicit BitReader(const Rbsp& rbsp) : bytes_(rbsp.bytes()), end_(8 * std::uint64_t{bytes_.size()}) {}

    [[nodiscard]] std::uint64_t position() const { return position_; }
    [[nodiscard]] std::uint64_t end() const { return end_; }
    [[nodiscard]] std::uint64_t left() const { return end_ - position_; }

    /// The next 0 to 32 bits. Those beyond the end mean nothing.
    [[nodiscard]] std::uint32_t peek(int count) const {
        const std::uint8_t* next = bytes_.data() + position_ / 8;
        std::uint64_t window = 0;
        for (int i = 0; i < 5; ++i)
            window = window << 8 | next[i];
        return std::uint32_t(window >> (40 - int(position_ % 8) - count) & ((std::uint64_t{1} << count) - 1));
    }
    void skip(std::uint64_t count) { position_ += std::min(count, left()); }
    /// Between the position and the end of the Rbsp.
    void setEnd(std::uint64_t end) { end_ = std::clamp(end, position_, 8 * std::uint64_t{bytes_.size()}); }

    /// The position of the last 1 that is still to be read.
    [[nodiscard]] std::optional<std::uint64_t> lastOne() const {
        for (std::uint64_t bit = end_; bit-- > position_;) {
            if ((bytes_[bit / 8] >> (7 - bit % 8) & 1) != 0)
                return bit;
        }
        return std::nullopt;
    }

private:
    std::span<const std::uint8_t> bytes_;
    std::uint64_t position_ = 0;
    std::uint64_t end_;
};

} // namespace codeclens
