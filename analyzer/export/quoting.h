#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// How text of any origin stays text in the formats that are written.

namespace codeclens {

/// Quoted where it must be. Text that a spreadsheet would take for a formula gets an apostrophe in front.
std::string csvText(std::string_view text);
/// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string jsonText(std::string_view text);

constexpr bool standsForItselfInJson(char c) {
    const auto byte = std::uint8_t(c);
    return byte >= 0x20 && byte < 0x80 && c != '"' && c != '\\';
}

/// The length of the well-formed multi-byte UTF-8 character that begins the text, or 0. The text is not empty.
std::size_t multiByteLength(std::string_view text);

} // namespace codeclens
