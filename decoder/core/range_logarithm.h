#pragma once

#include <array>

namespace codeclens {

/// log2 of each range that an arithmetic decoder can have, from 1 to 1023.
extern const std::array<double, 1024> kRangeLogarithms;

} // namespace codeclens
