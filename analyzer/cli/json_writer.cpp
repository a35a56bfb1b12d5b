#include "analyzer/cli/json_writer.h"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>

namespace codeclens::cli {

namespace {

constexpr std::size_t kBufferSize = std::size_t{64} << 10;

bool standsForItself(char c) {
    const auto byte = std::uint8_t(c);
    return byte >= 0x20 && byte < 0x80 && c != '"' && c != '\\';
}

/// The length of the well-formed multi-byte UTF-8 character that begins the text, or 0.
std::size_t multiByteLength(std::string_view text) {
    const auto lead = std::uint8_t(text[0]);
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length)
        return 0;
    char32_t code = lead & (0x7F >> length);
    for (const char c : text.substr(1, length - 1)) {
        if ((std::uint8_t(c) & 0xC0) != 0x80)
            return 0;
        code = (code << 6) | (std::uint8_t(c) & 0x3F);
    }
    constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= kSmallest[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

std::string escaped(char c) {
    if (c == '"' || c == '\\')
        return {'\\', c};
    return std::uint8_t(c) < 0x20 ? fmt::format("\\u{:04x}", int(c)) : "\\ufffd";
}

} // namespace

JsonWriter::JsonWriter(OutputFile& file) : file_(file), buffer_(kBufferSize) {}

JsonWriter& JsonWriter::value(std::string_view text) {
    literal("\"");
    while (!text.empty()) {
        std::size_t length = 0;
        while (length < text.size() && standsForItself(text[length]))
            ++length;
        if (length == 0)
            length = multiByteLength(text);
        if (length > 0)
            append(text.substr(0, length));
        else
            append(escaped(text[0]));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    append("\"");
    return *this;
}

JsonWriter& JsonWriter::value(double number) {
    constexpr std::int64_t kScale = 10000;
    constexpr double kLargest = 9e14; // Times the scale, it fits 63 bits.
    if (!std::isfinite(number))
        return value(std::nullopt);
    if (number < 0 || number > kLargest)
        return literal(fmt::format("{:.4f}", number));

    // In integers, because general floating-point formatting would be most of the cost of a `bin` event.
    const std::int64_t scaled = std::llrint(number * kScale);
    integer(scaled / kScale);
    std::array<char, 5> fraction{'.'};
    std::size_t length = 1;
    for (std::int64_t rest = scaled % kScale, place = kScale / 10; rest != 0; rest %= place, place /= 10)
        fraction[length++] = char('0' + rest / place);
    if (length > 1)
        append({fraction.data(), length});
    return *this;
}

JsonWriter& JsonWriter::integer(std::int64_t number) {
    std::array<char, 20> digits{};
    return literal({digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr});
}

void JsonWriter::flush() {
    file_.write(std::string_view(buffer_.data(), used_));
    used_ = 0;
}

void JsonWriter::makeRoom(std::size_t size) {
    flush();
    buffer_.resize(std::max(buffer_.size(), size));
}

} // namespace codeclens::cli
