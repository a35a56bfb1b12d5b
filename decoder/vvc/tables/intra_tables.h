#pragma once

#include "decoder/core/table.h"

namespace codeclens::vvc {

/// fC, then fG, of angular prediction, by phase and tap.
extern const Table<std::int16_t, 2, 32, 4> kIntraFilters;

/// mWeight for mipSizeId 0, by mode, output and input.
extern const Table<std::uint8_t, 16, 16, 4> kMipWeightsSmall;

/// mWeight for mipSizeId 1.
extern const Table<std::uint8_t, 8, 16, 8> kMipWeightsMedium;

/// mWeight for mipSizeId 2.
extern const Table<std::uint8_t, 6, 64, 7> kMipWeightsLarge;

} // namespace codeclens::vvc
