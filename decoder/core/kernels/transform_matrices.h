#pragma once

#include <cstdint>

namespace codeclens::dsp {

enum class TransformKind : std::uint8_t { Dct2, Dst7, Dct8 };

/// transMatrix of H.266, which has those of H.265 among its own, laid out by matrixIndex. DCT-2 has sizes 2 to 64,
/// the others 4 to 32.
const std::int16_t* transformMatrix(TransformKind kind, int size);

} // namespace codeclens::dsp
