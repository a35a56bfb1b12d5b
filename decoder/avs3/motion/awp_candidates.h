#pragma once

#include "decoder/avs3/motion/block_context.h"

namespace codeclens::avs3 {

/// The two parts of an AWP block. Each uses one list.
struct AwpMotion {
    std::array<MotionInfo, 2> bases;
    std::array<MotionInfo, 2> parts; ///< With their refinements.
};

[[nodiscard]] AwpMotion awpMotion(const BlockContext& block, const MotionSyntax& syntax);

} // namespace codeclens::avs3
