#pragma once

namespace codeclens {

/// Makes malloc keep freed frames for the next ones, instead of handing their pages back to the system and faulting
/// them in again. It affects the whole process, so it is for `main` to call, before any thread starts.
void tuneAllocatorForFrames();

} // namespace codeclens
