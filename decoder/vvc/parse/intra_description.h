#pragma once

#include "decoder/vvc/picture/coding_unit.h"
#include "decoder/vvc/prediction/intra_geometry.h"

#include <numbers>

namespace codeclens::vvc {

/// Planar, DC or a direction. `block` is in the component's own samples, which `shift` relates to luma.
inline IntraPrediction describeSpatialIntra(std::int16_t mode, Size block, Point shift) {
    using Kind = IntraPrediction::Kind;
    if (mode < intra_mode::kFirstAngular)
        return {mode == intra_mode::kPlanar ? Kind::Planar : Kind::Dc, mode};
    const int wideMode = wideAngleMode(mode, block);
    const int angle = intraAngle(wideMode);
    const Point towards = wideMode >= intra_mode::kDiagonal ? Point{angle, 32} : Point{-32, -angle};
    const double radians = std::atan2(towards.y * (1 << shift.y), towards.x * (1 << shift.x));
    return {Kind::Angular, mode, float(std::fmod(radians * 180 / std::numbers::pi + 360, 360))};
}

inline IntraPrediction describeLumaIntra(int mode, Size block) {
    return describeSpatialIntra(std::int16_t(mode), block, {});
}

} // namespace codeclens::vvc
