#include "analyzer/cli/picture_range.h"

#include "analyzer/cli/command.h"

#include <fmt/core.h>

#include <charconv>

namespace codeclens::cli {

namespace {

std::optional<std::uint64_t> pictureNumber(std::string_view text) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    return number;
}

} // namespace

RecordRange selectPictures(std::string_view text, std::size_t pictures) {
    const std::size_t dash = text.find('-');
    const std::optional<std::uint64_t> first = pictureNumber(text.substr(0, dash));
    std::optional<std::uint64_t> last = first;
    if (dash != std::string_view::npos)
        last = dash + 1 == text.size() ? UINT64_MAX : pictureNumber(text.substr(dash + 1));
    if (!first || !last || *last < *first)
        throw CommandError(fmt::format("--pictures takes a range such as 0-9, 5- or 7, not \"{}\".", text));
    if (pictures == 0)
        return {};
    if (*first >= pictures)
        throw CommandError(fmt::format("There is no picture {}; the last is {}.", *first, pictures - 1));
    return {PictureIndex(*first), PictureIndex(std::min<std::uint64_t>(*last, pictures - 1) + 1)};
}

} // namespace codeclens::cli
