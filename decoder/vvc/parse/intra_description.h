#pragma once

#include "decoder/core/intra_direction.h"
#include "decoder/vvc/picture/coding_unit.h"
#include "decoder/vvc/prediction/intra_geometry.h"

namespace codeclens::vvc {

/// Planar, DC or a direction. `block` is in the component's own samples, which `shift` relates to luma.
inline IntraPrediction describeSpatialIntra(std::int16_t mode, Size block, Point shift) {
    using Kind = IntraPrediction::Kind;
    if (mode < intra_mode::kFirstAngular)
        return {mode == intra_mode::kPlanar ? Kind::Planar : Kind::Dc, mode};
    const int wideMode = wideAngleMode(mode, block);
    return angularPrediction(mode, intraAngle(wideMode), wideMode >= intra_mode::kDiagonal, shift);
}

inline IntraPrediction describeLumaIntra(int mode, Size block) {
    return describeSpatialIntra(std::int16_t(mode), block, {});
}

} // namespace codeclens::vvc
