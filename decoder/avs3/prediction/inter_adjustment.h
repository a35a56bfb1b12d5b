#pragma once

#include "decoder/avs3/prediction/block_border.h"

// The two ways in which an inter prediction is fitted to the decoded samples around it.

namespace codeclens::avs3 {

void filterInterPrediction(const BlockBorder& border, InterFilter filter, Target target);
/// The model is fitted along the first `reach` samples of each side.
void correctInterPrediction(const BlockBorder& border, InterCorrection correction, Component c, int reach,
                            Target target);

} // namespace codeclens::avs3
