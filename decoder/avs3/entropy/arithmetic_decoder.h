#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <span>

namespace codeclens::avs3 {

/// The decoding engine of AVS3's advanced entropy coding. It reads zeros past the end of its data.
///
/// Probabilities are logarithmic, so the likelier value's share is found by a subtraction, not a multiplication. Where
/// that takes the range below 256, the interval is doubled before the bin is decided.
class ArithmeticDecoder {
public:
    /// The interval at the moment of a decision.
    struct Interval {
        unsigned range = 0;
        unsigned offset = 0;
        unsigned likelyRange = 0;
    };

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
    [[nodiscard]] std::uint64_t bitsRead() const { return std::uint64_t(next_) * 8 - spare_; }
    /// The first bit of the data that is still in the offset register.
    [[nodiscard]] std::uint32_t position() const { return std::uint32_t(bitsRead() - kOffsetBits); }
    /// The difference between two of these is the exact cost of the bins between them.
    [[nodiscard]] double fractionalPosition() const { return position() + std::log2(double(kInitialRange) / range_); }
    [[nodiscard]] bool pastEnd() const { return bitsRead() > std::uint64_t(data_.size()) * 8; }

    /// Whether the unlikely value was coded. `step` is its probability in 1/512, from 1 to 255.
    bool decodeDecision(unsigned step) { return decide(narrow(step)); }
    bool decodeDecision(unsigned step, Interval& seen) {
        const unsigned likelyRange = narrow(step);
        seen = {range_, offset(), likelyRange};
        return decide(likelyRange);
    }

    bool decodeBypass() {
        consume(1);
        const std::uint64_t threshold = std::uint64_t(range_) << spare_;
        const bool bin = window_ >= threshold;
        window_ -= threshold & (0 - std::uint64_t(bin));
        return bin;
    }

private:
    static constexpr int kOffsetBits = 9;
    static constexpr unsigned kInitialRange = 511;

    unsigned narrow(unsigned step) {
        const unsigned rest = range_ - step;
        const int doubled = rest < 256 ? 1 : 0;
        range_ <<= doubled;
        consume(doubled);
        return rest | 256;
    }

    bool decide(unsigned likelyRange) {
        const std::uint64_t threshold = std::uint64_t(likelyRange) << spare_;
        if (window_ < threshold) {
            range_ = likelyRange;
            return false;
        }
        window_ -= threshold;
        range_ -= likelyRange;
        const int shift = std::countl_zero(range_) - (32 - kOffsetBits);
        range_ <<= shift;
        consume(shift);
        return true;
    }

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

} // namespace codeclens::avs3
