#pragma once

#include "analyzer/output_frames.h"

namespace codeclens::cli {

inline constexpr std::string_view kY4mFrameHeader = "FRAME\n";

/// The line that begins a Y4M file of these frames. Throws a CommandError if their size or sample
/// format changes, which Y4M cannot express.
std::string y4mHeader(const StreamIndex& index, std::span<const OutputFrame> frames);

} // namespace codeclens::cli
