#pragma once

#include "decoder/avs3/motion/block_context.h"

namespace codeclens::avs3 {

/// What stands in for temporal motion where the collocated block has none.
[[nodiscard]] MotionInfo temporalFallback(const BlockContext& block);
/// For MotionCoding::Explicit.
[[nodiscard]] MotionInfo explicitMotion(const BlockContext& block, const MotionSyntax& syntax);

} // namespace codeclens::avs3
