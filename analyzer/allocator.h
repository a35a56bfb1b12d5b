#pragma once

#include <cstddef>

namespace codeclens {

/// Makes malloc keep freed frames for the next ones, instead of handing their pages back to the system and faulting
/// them in again. It affects the whole process, so it is for `main` to call, before any thread starts.
void tuneAllocatorForFrames();

/// Hands the pages that malloc has kept back to the system.
void releaseFreedMemory();

/// The memory that the whole process takes now, or 0 where the system does not tell.
[[nodiscard]] std::size_t residentBytes();

/// Asks for huge pages where malloc's main heap has yet to grow into. For work that keeps hundreds of megabytes of
/// small objects, and would spend half its time on page faults: call it after every megabyte or so.
void growHeapInHugePages();

} // namespace codeclens
