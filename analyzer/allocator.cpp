#include "analyzer/allocator.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace codeclens {

void tuneAllocatorForFrames() {
#ifdef __GLIBC__
    constexpr int kMebibyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * kMebibyte); // The most that glibc takes; a 2160p 4:2:0 frame fits.
    mallopt(M_TRIM_THRESHOLD, 256 * kMebibyte);
    mallopt(M_TOP_PAD, 64 * kMebibyte); // Without it, a thread's heap is unmapped whenever it is empty.
#endif
}

} // namespace codeclens
