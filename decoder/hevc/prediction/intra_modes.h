#pragma once

#include "decoder/core/intra_direction.h"

namespace codeclens::hevc {

namespace intra_mode {
inline constexpr int kPlanar = 0;
inline constexpr int kDc = 1;
inline constexpr int kFirstAngular = 2;
inline constexpr int kHorizontal = 10;
inline constexpr int kDiagonal = 18; ///< From here on, modes predict from above.
inline constexpr int kVertical = 26;
inline constexpr int kLast = 34;
} // namespace intra_mode

/// intraPredAngle: in 1/32 sample for each row or column.
constexpr int intraAngle(int mode) {
    constexpr std::array<int, 9> kAngles{0, 2, 5, 9, 13, 17, 21, 26, 32};
    const int steps = mode >= intra_mode::kDiagonal ? mode - intra_mode::kVertical : intra_mode::kHorizontal - mode;
    return steps < 0 ? -kAngles[-steps] : kAngles[steps];
}

/// `shift` relates the component's samples to luma's.
inline IntraPrediction describeIntra(int mode, Point shift) {
    using Kind = IntraPrediction::Kind;
    if (mode < intra_mode::kFirstAngular)
        return {mode == intra_mode::kPlanar ? Kind::Planar : Kind::Dc, std::int16_t(mode)};
    return angularPrediction(mode, intraAngle(mode), mode >= intra_mode::kDiagonal, shift);
}

} // namespace codeclens::hevc
