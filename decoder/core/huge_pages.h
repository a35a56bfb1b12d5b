#pragma once

#include <cstddef>

namespace codeclens {

/// Asks the system to back a large block with huge pages, before it is first written. That saves most of its page
/// faults, and most misses in address translation. It does nothing for a small block, or where there are none.
void preferHugePages(void* block, std::size_t bytes);

} // namespace codeclens
