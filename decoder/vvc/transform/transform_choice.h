#pragma once

#include "decoder/core/kernels/transform_matrices.h"
#include "decoder/vvc/headers/sps.h"
#include "decoder/vvc/picture/coding_unit.h"

namespace codeclens::vvc {

using dsp::TransformKind;

struct TransformPair {
    TransformKind horizontal = TransformKind::Dct2;
    TransformKind vertical = TransformKind::Dct2;
};

/// 8.7.4.1. `size` is that of the transform block.
TransformPair chooseTransforms(const Sps& sps, const CodingUnit& cu, Component c, Size size);

const Term& termOf(TransformPair pair);
inline constexpr Term kSkippedTransform{"skip", "No transform."};

} // namespace codeclens::vvc
