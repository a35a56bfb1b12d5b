#include "analyzer/export/quoting.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace codeclens {

namespace {

std::string escaped(char c) {
    if (c == '"' || c == '\\')
        return {'\\', c};
    return std::uint8_t(c) < 0x20 ? fmt::format("\\u{:04x}", int(c)) : "\\ufffd";
}

} // namespace

std::string csvText(std::string_view text) {
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    const bool formula =
        start != std::string_view::npos && std::string_view("=+-@").find(text[start]) != std::string_view::npos;
    // Spreadsheets split at semicolons or tabs too, depending on their language.
    if (!formula && text.find_first_of(",;\t\"\r\n") == std::string_view::npos)
        return std::string(text);
    std::string cell = formula ? "\"'" : "\"";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell + '"';
}

std::string jsonText(std::string_view text) {
    std::string quoted = "\"";
    while (!text.empty()) {
        const std::size_t length = standsForItselfInJson(text[0]) ? 1 : multiByteLength(text);
        if (length > 0)
            quoted += text.substr(0, length);
        else
            quoted += escaped(text[0]);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return quoted + '"';
}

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

} // namespace codeclens
