#include "analyzer/allocator.h"

#include "decoder/core/huge_pages.h"

#include <cstdlib>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#include <unistd.h>
#endif

namespace codeclens {

namespace {

[[maybe_unused]] constexpr int kMebibyte = 1 << 20;
[[maybe_unused]] constexpr int kHeapPadding = 64 * kMebibyte;

} // namespace

void tuneAllocatorForFrames() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 * kMebibyte); // The most that glibc takes; a 2160p 4:2:0 frame fits.
    mallopt(M_TRIM_THRESHOLD, 256 * kMebibyte);
    mallopt(M_TOP_PAD, kHeapPadding); // Without it, a thread's heap is unmapped whenever it is empty.
#endif
}

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void growHeapInHugePages() {
#ifdef __GLIBC__
    thread_local char* advised = nullptr;
    if (char* end = static_cast<char*>(sbrk(0)); std::exchange(advised, end) != end)
        preferHugePages(end - kHeapPadding, kHeapPadding);
#endif
}

} // namespace codeclens
