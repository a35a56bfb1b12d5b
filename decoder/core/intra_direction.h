#pragma once

#include "decoder/core/records.h"

#include <numbers>

namespace codeclens {

/// For a mode that moves by `angle` / 32 of a sample for each row, or column. `shift` relates the component's samples
/// to luma's.
inline IntraPrediction angularPrediction(int mode, int angle, bool fromAbove, Point shift) {
    const Point towards = fromAbove ? Point{angle, 32} : Point{-32, -angle};
    const double radians = std::atan2(towards.y * (1 << shift.y), towards.x * (1 << shift.x));
    return {IntraPrediction::Kind::Angular, std::int16_t(mode),
            float(std::fmod(radians * 180 / std::numbers::pi + 360, 360))};
}

} // namespace codeclens
