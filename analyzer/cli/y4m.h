#pragma once

#include "analyzer/stream.h"

namespace codeclens::cli {

inline constexpr std::string_view kY4mFrameHeader = "FRAME\n";

/// The line that begins a Y4M file of the stream's output pictures. Throws a CommandError if their size or sample
/// format changes, which Y4M cannot express.
std::string y4mHeader(const StreamIndex& index);

} // namespace codeclens::cli
