#include "analyzer/allocator.h"

#include "decoder/core/huge_pages.h"

#include <cstdlib>
#include <fstream>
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
    mallopt(M_TOP_PAD, kHeapPadding);
    mallopt(M_ARENA_MAX, 1); // Otherwise each thread keeps freed frames of its own.
#endif
}

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

std::size_t residentBytes() {
#ifdef __GLIBC__
    std::size_t mappedPages = 0;
    std::size_t residentPages = 0;
    std::ifstream("/proc/self/statm") >> mappedPages >> residentPages;
    return residentPages * std::size_t(sysconf(_SC_PAGESIZE));
#else
    return 0;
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
