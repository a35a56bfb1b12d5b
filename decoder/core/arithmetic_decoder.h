#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <span>

namespace codeclens {

/// The arithmetic decoding engine that H.265 and H.266 share. It reads zeros past the end of its data.
class ArithmeticDecoder {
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
    [[nodiscard]] double fractionalPosition() const { return position() + std::log2(double(kInitialRange) / range_); }
    [[nodiscard]] bool pastEnd() const { return bitsRead() > std::uint64_t(data_.size()) * 8; }

    /// Whether the less probable symbol, which has the top `lpsRange` of the range, was coded.
    bool decodeDecision(unsigned lpsRange) {
        const unsigned mpsRange = range_ - lpsRange;
        const std::uint64_t threshold = std::uint64_t(mpsRange) << spare_;
        const bool lps = window_ >= threshold;
        // Masks rather than a branch, which would be mispredicted as often as the bin is.
        const std::uint64_t mask = 0 - std::uint64_t(lps);
        window_ -= threshold & mask;
        range_ = mpsRange ^ ((mpsRange ^ lpsRange) & unsigned(mask));
        renormalise();
        return lps;
    }

    bool decodeBypass() {
        consume(1);
        const std::uint64_t threshold = std::uint64_t(range_) << spare_;
        const bool bin = window_ >= threshold;
        window_ -= threshold & (0 - std::uint64_t(bin));
        return bin;
    }

    /// After a 1, the last bit read is the one that starts the trailing or alignment bits.
    bool decodeTerminate() {
        range_ -= kTerminateRange;
        if (offset() >= range_) {
            range_ = kTerminateRange;
            return true;
        }
        renormalise();
        return false;
    }

    static constexpr unsigned kTerminateRange = 2;

private:
    static constexpr int kOffsetBits = 9;
    static constexpr unsigned kInitialRange = 510;

    void renormalise() {
        const int shift = std::countl_zero(range_) - (32 - kOffsetBits);
        range_ <<= shift;
        consume(shift);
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

} // namespace codeclens
