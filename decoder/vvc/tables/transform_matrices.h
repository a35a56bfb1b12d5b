#pragma once

#include "decoder/core/table.h"

namespace codeclens::vvc {

enum class TransformKind : std::uint8_t { Dct2, Dst7, Dct8 };

/// transMatrix of 8.7.4.5: one row of `size` values for each frequency. DCT-2 has sizes 2 to 64, the others 4 to 32.
const std::int16_t* transformMatrix(TransformKind kind, int size);

} // namespace codeclens::vvc
