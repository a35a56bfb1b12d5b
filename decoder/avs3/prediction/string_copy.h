#pragma once

#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

/// Writes a string block's samples into the picture. It has no residual.
void drawStrings(const PictureState& state, RecordIndex index, const Rect& patch);

} // namespace codeclens::avs3
