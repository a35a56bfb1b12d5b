#pragma once

#include "decoder/avs3/motion/affine_motion.h"
#include "decoder/avs3/motion/block_context.h"

namespace codeclens::avs3 {

/// For MotionCoding::AffineCandidate. `cornerCounts` is by coding unit, and 0 for one that is not affine.
[[nodiscard]] AffineModel affineCandidate(const BlockContext& block, const MotionSyntax& syntax,
                                          std::span<const std::uint8_t> cornerCounts);
/// For MotionCoding::AffineExplicit.
[[nodiscard]] AffineModel explicitAffine(const BlockContext& block, const MotionSyntax& syntax);

} // namespace codeclens::avs3
