#pragma once

#include <cstddef>
#include <iterator>
#include <vector>

namespace codeclens {

/// Asks the system to back a large block with huge pages, before it is first written. That saves most of its page
/// faults, and most misses in address translation. It does nothing for a small block, or where there are none.
void preferHugePages(void* block, std::size_t bytes);

template <typename T>
[[gnu::noinline]] void reserveInHugePages(std::vector<T>& list, std::size_t capacity) {
    std::vector<T> larger;
    larger.reserve(capacity);
    preferHugePages(larger.data(), capacity * sizeof(T));
    larger.assign(std::make_move_iterator(list.begin()), std::make_move_iterator(list.end()));
    list.swap(larger);
}

} // namespace codeclens
