#pragma once

#include "decoder/core/table.h"

namespace codeclens::vvc {

/// AlfFixFiltCoeff, by filter and tap.
extern const Table<std::int16_t, 64, 12> kAlfFixedFilters;

/// AlfClassToFiltMap, by filter set and class.
extern const Table<std::uint8_t, 16, 25> kAlfFixedFilterOfClass;

} // namespace codeclens::vvc
