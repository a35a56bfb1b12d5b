#pragma once

#include "decoder/core/kernels/kernels.h"

namespace codeclens::vvc {

/// 8.8.3.6, for the two or four lines that go with four of luma. Each side may change 1 sample or 3.
void filterChromaEdge(const dsp::EdgeSegment& edge, bool vertical, int lines, int lengthP, int lengthQ);

} // namespace codeclens::vvc
