#pragma once

#include "decoder/core/codec.h"

namespace codeclens {

/// Reads the big-endian fields of a container. Past the end they are short or zero, and `overran` says so.
class ByteCursor {
public:
    explicit ByteCursor(Bytes bytes) : bytes_(bytes) {}

    Bytes take(std::uint64_t count) {
        overran_ = overran_ || count > left();
        const Bytes taken = bytes_.subspan(position_, std::min<std::uint64_t>(count, left()));
        position_ += taken.size();
        return taken;
    }
    void skip(std::uint64_t count) { take(count); }

    std::uint64_t number(std::size_t byteCount) {
        std::uint64_t value = 0;
        for (const std::uint8_t byte : take(byteCount))
            value = value << 8 | byte;
        return value;
    }

    std::string text(std::size_t byteCount) {
        const Bytes taken = take(byteCount);
        return {taken.begin(), taken.end()};
    }

    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] std::size_t left() const { return bytes_.size() - position_; }
    [[nodiscard]] bool overran() const { return overran_; }

private:
    Bytes bytes_;
    std::size_t position_ = 0;
    bool overran_ = false;
};

} // namespace codeclens
