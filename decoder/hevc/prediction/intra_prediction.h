#pragma once

#include "decoder/hevc/picture/slice_context.h"

namespace codeclens::hevc {

/// 8.4.4.2
void predictIntra(const PictureState& state, const SliceHeader& header, const Neighbourhood& neighbourhood,
                  const CodingUnit& cu, const TransformBlock& block);

} // namespace codeclens::hevc
