#pragma once

#include "decoder/core/frame.h"

#include <vector>

namespace codeclens {

/// Replaces `bytes` with a window of the frame, given in luma samples, as a YUV file holds it: plane after plane,
/// one byte a sample at 8 bits and else two, little-endian.
void packFrame(const Frame& frame, const Rect& window, std::vector<std::uint8_t>& bytes);

} // namespace codeclens
