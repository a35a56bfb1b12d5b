#pragma once

#include "decoder/core/tool_records.h"

namespace codeclens {

/// How quickly a line of reference weights passes from one predictor to the other. A tool with such lines gives mask i
/// with ramp r as BlendTool::mask(i + r * maskCount).
enum class BlendRamp : std::uint8_t {
    Gentle,
    Steep, ///< For screen content.
    Step,  ///< In a P picture each 4x4 belongs to one part, so that no sample needs two references.
};

inline constexpr std::array kBlendRamps{BlendRamp::Gentle, BlendRamp::Steep, BlendRamp::Step};

/// Gentle for a blend without a line of weights.
constexpr BlendRamp rampOf(const BlendRecord& blend) {
    if (!blend.weightLine || blend.weightLine->steepness == 1)
        return BlendRamp::Gentle;
    return blend.weightLine->cellSize > 1 ? BlendRamp::Step : BlendRamp::Steep;
}

constexpr int withRamp(const BlendTool& tool, int mask, BlendRamp ramp) {
    return mask + int(ramp) * tool.maskCount;
}

} // namespace codeclens
