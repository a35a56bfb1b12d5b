#include "decoder/core/huge_pages.h"

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace codeclens {

void preferHugePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t kHugePage = std::size_t{2} << 20;
    if (bytes < kHugePage)
        return;
    // Rounded outward, so that the ends gain too. To the neighbours in the heap it is only advice.
    const std::size_t before = reinterpret_cast<std::uintptr_t>(block) % kHugePage;
    madvise(static_cast<char*>(block) - before, (before + bytes + kHugePage - 1) / kHugePage * kHugePage,
            MADV_HUGEPAGE);
#endif
}

} // namespace codeclens
