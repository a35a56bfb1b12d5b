#pragma once

#include "decoder/vvc/prediction/reference_sampler.h"

namespace codeclens::vvc {

struct RefinedMotion {
    MotionInfo motion;
    int cost; ///< How much the two predictions still differ.
};

/// DMVR (8.5.3): moves both vectors of a block of at most 16x16 in opposite directions, to where they agree best.
RefinedMotion refineMotion(ReferenceSampler& sampler, const MotionInfo& motion, const Rect& area, int bitDepth);

} // namespace codeclens::vvc
