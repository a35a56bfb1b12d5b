#pragma once

#include <array>
#include <cstdint>

namespace codeclens {

template <typename T, std::size_t kFirst, std::size_t... kRest>
struct NestedArray {
    using Type = std::array<typename NestedArray<T, kRest...>::Type, kFirst>;
};

template <typename T, std::size_t kFirst>
struct NestedArray<T, kFirst> {
    using Type = std::array<T, kFirst>;
};

/// Nested arrays, with the outermost dimension first.
template <typename T, std::size_t... kDimensions>
using Table = typename NestedArray<T, kDimensions...>::Type;

} // namespace codeclens
