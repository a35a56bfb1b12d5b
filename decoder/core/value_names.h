#pragma once

#include <array>
#include <initializer_list>
#include <string_view>

// Names of values that elements of all codecs have.

namespace codeclens {

/// For an element that is a flag although it is not called one. Its meaning states what holds at 1.
inline constexpr std::array<std::string_view, 2> kNoYesNames{"no", "yes"};
inline constexpr std::array<std::string_view, 2> kSignNames{"positive", "negative"};

struct NamedFrom {
    std::size_t first;
    std::string_view name;
};

/// Each name holds from its value up to the next one's, in ascending order.
template <std::size_t kCount>
constexpr std::array<std::string_view, kCount> namesByRange(std::initializer_list<NamedFrom> ranges) {
    std::array<std::string_view, kCount> names{};
    names.fill("");
    for (const NamedFrom& range : ranges)
        for (std::size_t value = range.first; value < kCount; ++value)
            names[value] = range.name;
    return names;
}

/// Each name holds for its value alone.
template <std::size_t kCount>
constexpr std::array<std::string_view, kCount> namesByValue(std::initializer_list<NamedFrom> values) {
    std::array<std::string_view, kCount> names = namesByRange<kCount>({});
    for (const NamedFrom& value : values)
        names.at(value.first) = value.name;
    return names;
}

} // namespace codeclens
