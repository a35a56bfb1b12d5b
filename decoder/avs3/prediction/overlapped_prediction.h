#pragma once

#include "decoder/avs3/motion/motion_field.h"
#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// Blends the top and left edges of a block's prediction with predictions from its neighbours' motion, as far as half
/// of a sub-block. Returns whether any part of it was.
bool overlapNeighbours(const PictureState& state, const CodingUnit& cu, Size subblock, const MotionField& field,
                       const Rect& patch, ReferenceSampler& sampler);

} // namespace codeclens::avs3
