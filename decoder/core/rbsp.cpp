#include "decoder/core/rbsp.h"

#include <algorithm>
#include <cstring>

namespace codeclens {

Rbsp::Rbsp(std::span<const std::uint8_t> stored, Escaping escaping) : escapeBits_(escaping == Escaping::Byte ? 8 : 2) {
    data_.reserve(stored.size() + kPadding);
    if (escaping == Escaping::Byte)
        removeBytes(stored);
    else if (escaping == Escaping::TwoBits)
        removeBitPairs(stored);
    else
        data_.assign(stored.begin(), stored.end());
    data_.resize(data_.size() + kPadding);
}

void Rbsp::removeBytes(std::span<const std::uint8_t> stored) {
    constexpr std::uint8_t kEscape = 3;
    std::size_t copied = 0;
    for (std::size_t i = 2; i < stored.size(); ++i) {
        const void* found = std::memchr(&stored[i], kEscape, stored.size() - i);
        if (found == nullptr)
            break;
        i = std::size_t(static_cast<const std::uint8_t*>(found) - stored.data());
        if (stored[i - 1] != 0 || stored[i - 2] != 0)
            continue;
        data_.insert(data_.end(), stored.data() + copied, stored.data() + i);
        escapes_.push_back(std::uint32_t(8 * data_.size()));
        copied = i + 1;
    }
    data_.insert(data_.end(), stored.data() + copied, stored.data() + stored.size());
}

void Rbsp::removeBitPairs(std::span<const std::uint8_t> stored) {
    unsigned pending = 0;
    int pendingBits = 0;
    for (std::size_t i = 0; i < stored.size(); ++i) {
        const int removed = i >= 2 && stored[i] == 2 && stored[i - 1] == 0 && stored[i - 2] == 0 ? 2 : 0;
        pending = (pending & 0xFF) << (8 - removed) | unsigned(stored[i]) >> removed;
        pendingBits += 8 - removed;
        if (pendingBits >= 8) {
            pendingBits -= 8;
            data_.push_back(std::uint8_t(pending >> pendingBits));
        }
        if (removed != 0)
            escapes_.push_back(std::uint32_t(8 * data_.size() + pendingBits));
    }
    if (pendingBits > 0)
        data_.push_back(std::uint8_t(pending << (8 - pendingBits)));
}

std::uint64_t Rbsp::storedBit(std::uint64_t payloadBit) const {
    const auto removed = std::upper_bound(escapes_.begin(), escapes_.end(), payloadBit) - escapes_.begin();
    return payloadBit + escapeBits_ * std::uint64_t(removed);
}

} // namespace codeclens
