#pragma once

#include "decoder/core/frame.h"

// The sample decisions and filters of deblocking (8.8.3.6). P is the side before the edge and Q the side after it.

namespace codeclens::vvc {

/// A few lines of samples across an edge.
struct EdgeSegment {
    Sample* q0;            ///< The first line's first sample after the edge.
    std::ptrdiff_t across; ///< From P towards Q.
    std::ptrdiff_t along;
    int beta;
    int tc;
    int bitDepth;
    /// How many samples each side allows to be changed.
    int lengthP;
    int lengthQ;
    /// A palette block keeps its samples.
    bool keepP;
    bool keepQ;
};

/// Four lines.
void filterLumaEdge(const EdgeSegment& segment);
void filterChromaEdge(const EdgeSegment& segment, int lines);

} // namespace codeclens::vvc
