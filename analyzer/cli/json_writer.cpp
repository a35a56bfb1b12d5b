#include "analyzer/cli/json_writer.h"

#include "analyzer/export/quoting.h"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace codeclens::cli {

namespace {

constexpr std::size_t kBufferSize = std::size_t{64} << 10;

} // namespace

JsonWriter::JsonWriter(OutputFile& file) : file_(&file), buffer_(kBufferSize) {}

JsonWriter& JsonWriter::value(std::string_view text) {
    if (!std::all_of(text.begin(), text.end(), [](char c) { return standsForItselfInJson(c); }))
        return literal(jsonText(text));
    literal("\"");
    if (!text.empty())
        append(text);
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
    if (file_)
        file_->write(std::string_view(buffer_.data(), std::exchange(used_, 0)));
}

std::string JsonWriter::takeText() {
    return {buffer_.data(), std::exchange(used_, 0)};
}

void JsonWriter::makeRoom(std::size_t size) {
    flush();
    buffer_.resize(std::max(buffer_.size(), used_ + size));
}

} // namespace codeclens::cli
