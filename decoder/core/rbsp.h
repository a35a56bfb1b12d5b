#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace codeclens {

/// A NAL unit, header included, without its emulation prevention bytes.
class Rbsp {
public:
    /// Zero bytes that are readable after the last one.
    static constexpr std::size_t kPadding = 16;

    explicit Rbsp(std::span<const std::uint8_t> stored);

    [[nodiscard]] std::span<const std::uint8_t> bytes() const { return {data_.data(), data_.size() - kPadding}; }
    /// Where a bit of the payload lies in the unit as stored.
    [[nodiscard]] std::uint64_t storedBit(std::uint64_t payloadBit) const;

private:
    std::vector<std::uint8_t> data_;
    std::vector<std::uint32_t> escapes_; ///< The payload bytes before which a byte was removed.
};

} // namespace codeclens
