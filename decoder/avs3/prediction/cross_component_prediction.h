#pragma once

#include "decoder/avs3/prediction/block_border.h"

namespace codeclens::avs3 {

/// For a chroma mode from ChromaMode::Linear on. The block's luma must be complete, and before Cr its Cb too.
void predictFromLuma(const PictureState& state, const CodingUnit& cu, Component c, const Neighbourhood& neighbours);

} // namespace codeclens::avs3
