#pragma once

#include "decoder/core/syntax.h"

#include <bit>
#include <string>
#include <vector>

namespace codeclens::test {

using ByteVector = std::vector<std::uint8_t>;

/// Builds syntax bit by bit.
class BitString {
public:
    /// Zeros and ones; spaces only group them.
    BitString& bits(std::string_view digits) {
        for (const char digit : digits) {
            if (digit != ' ')
                bits_.push_back(digit == '1');
        }
        return *this;
    }
    BitString& flag(bool value) { return u(1, value ? 1 : 0); }
    BitString& u(int count, std::uint64_t value) {
        while (count-- > 0)
            bits_.push_back((value >> count & 1) != 0);
        return *this;
    }
    BitString& ue(std::uint64_t value) {
        const int length = int(std::bit_width(value + 1));
        return u(length - 1, 0).u(length, value + 1);
    }
    BitString& se(std::int64_t value) { return ue(std::uint64_t(value > 0 ? 2 * value - 1 : -2 * value)); }
    BitString& align() { return u(int(-bits_.size() % 8), 0); }
    BitString& trailingBits() { return flag(true).align(); }
    BitString& append(const BitString& other) {
        bits_.insert(bits_.end(), other.bits_.begin(), other.bits_.end());
        return *this;
    }

    [[nodiscard]] std::size_t byteCount() const { return (bits_.size() + 7) / 8; }

    /// With emulation prevention bytes.
    [[nodiscard]] ByteVector stored() const {
        ByteVector payload(byteCount());
        for (std::size_t i = 0; i < bits_.size(); ++i)
            payload[i / 8] |= std::uint8_t(bits_[i] ? 0x80 >> i % 8 : 0);
        ByteVector bytes;
        for (const std::uint8_t byte : payload) {
            if (byte <= 3 && bytes.size() >= 2 && bytes.back() == 0 && bytes[bytes.size() - 2] == 0)
                bytes.push_back(3);
            bytes.push_back(byte);
        }
        return bytes;
    }

private:
    std::vector<bool> bits_;
};

using Values = std::vector<std::int64_t>;

/// The values of all records with a name.
inline Values valuesOf(const std::vector<SyntaxRecord>& records, std::string_view name) {
    Values values;
    for (const SyntaxRecord& record : records) {
        if (record.element->name == name)
            values.push_back(record.value);
    }
    return values;
}

} // namespace codeclens::test
