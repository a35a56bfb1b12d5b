#include "decoder/core/rbsp.h"

#include <algorithm>
#include <cstring>

namespace codeclens {

Rbsp::Rbsp(std::span<const std::uint8_t> stored) {
    constexpr std::uint8_t kEscape = 3;
    data_.reserve(stored.size() + kPadding);
    std::size_t copied = 0;
    for (std::size_t i = 2; i < stored.size(); ++i) {
        const void* found = std::memchr(&stored[i], kEscape, stored.size() - i);
        if (found == nullptr)
            break;
        i = std::size_t(static_cast<const std::uint8_t*>(found) - stored.data());
        if (stored[i - 1] != 0 || stored[i - 2] != 0)
            continue;
        data_.insert(data_.end(), stored.data() + copied, stored.data() + i);
        escapes_.push_back(std::uint32_t(data_.size()));
        copied = i + 1;
    }
    data_.insert(data_.end(), stored.data() + copied, stored.data() + stored.size());
    data_.resize(data_.size() + kPadding);
}

std::uint64_t Rbsp::storedBit(std::uint64_t payloadBit) const {
    const auto removed = std::upper_bound(escapes_.begin(), escapes_.end(), payloadBit / 8) - escapes_.begin();
    return payloadBit + 8 * std::uint64_t(removed);
}

} // namespace codeclens
