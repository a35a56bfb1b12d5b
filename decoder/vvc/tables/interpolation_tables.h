#pragma once

#include "decoder/core/table.h"

namespace codeclens::vvc {

enum class LumaFilterSet : std::uint8_t { Regular, SmoothHalfSample, Down15, Down2, Affine, AffineDown15, AffineDown2 };

/// fL of 8.5.6.3.2, by LumaFilterSet, phase and tap.
extern const Table<std::int16_t, 7, 16, 8> kLumaFilters;

/// fC of 8.5.6.3.4 for ratios up to 1.25, up to 1.75 and above, by phase and tap.
extern const Table<std::int16_t, 3, 32, 4> kChromaFilters;

} // namespace codeclens::vvc
