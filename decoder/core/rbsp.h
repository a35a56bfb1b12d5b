#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace codeclens {

/// What an encoder inserts to keep start codes out of a unit.
enum class Escaping : std::uint8_t {
    Byte,    ///< A 3 after two zero bytes, as in a NAL unit.
    TwoBits, ///< The bits 10 after 22 zeros, as in AVS.
    None,
};

/// A unit, header included, without what was inserted to prevent start code emulation.
class Rbsp {
public:
    /// Zero bytes that are readable after the last one.
    static constexpr std::size_t kPadding = 16;

    explicit Rbsp(std::span<const std::uint8_t> stored, Escaping escaping = Escaping::Byte);

    [[nodiscard]] std::span<const std::uint8_t> bytes() const { return {data_.data(), data_.size() - kPadding}; }
    /// Where a bit of the payload lies in the unit as stored.
    [[nodiscard]] std::uint64_t storedBit(std::uint64_t payloadBit) const;

private:
    void removeBytes(std::span<const std::uint8_t> stored);
    void removeBitPairs(std::span<const std::uint8_t> stored);

    std::vector<std::uint8_t> data_;
    std::vector<std::uint32_t> escapes_; ///< The payload bits before which an escape was removed.
    int escapeBits_;
};

} // namespace codeclens
