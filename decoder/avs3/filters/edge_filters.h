#pragma once

#include "decoder/avs3/headers/filter_parameters.h"
#include "decoder/core/frame.h"

namespace codeclens::avs3 {

/// A piece of an edge that has one pair of blocks on its sides.
struct EdgePiece {
    Sample* first;         ///< The first sample after the edge.
    std::ptrdiff_t across; ///< From one sample to the next across the edge.
    std::ptrdiff_t along;
    int length;
};

struct EdgeLimits {
    int alpha = 0;
    int beta = 0;
    bool screenContent = false;

    EdgeLimits(int qp, const DeblockingParameters& parameters, int bitDepth);
};

void filterLumaEdge(const EdgePiece& piece, const EdgeLimits& limits, const EdgeRefinement& refinement, int bitDepth);
void filterChromaEdge(const EdgePiece& piece, const EdgeLimits& limits);
/// For a luma edge that is not deblocked, since the motion on both sides is alike.
void refineUnfilteredEdge(const EdgePiece& piece, const EdgeRefinement& refinement, int bitDepth);

} // namespace codeclens::avs3
