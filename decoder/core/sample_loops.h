#pragma once

#include "decoder/core/frame.h"

#include <cstring>

// Loops of constant width, which a compiler turns into vector code without remainder handling.

namespace codeclens {

template <int kWidth, typename T, typename ValueAt>
[[gnu::always_inline]] inline void generateStrip(View<T> out, int left, int right, int rows, const ValueAt& valueAt) {
    for (int y = 0; y < rows; ++y) {
        for (int x = left; x < right; x += kWidth) {
            // Through a local, so that the compiler need not ask whether the output overlaps the input.
            std::array<T, kWidth> values;
#pragma GCC unroll 1
            for (int i = 0; i < kWidth; ++i)
                values[i] = T(valueAt(std::ptrdiff_t(x) + i, y));
            std::memcpy(out.row(y) + x, values.data(), sizeof values);
        }
    }
}

/// Sets each position of a block to `valueAt(x, y)`, which may read that same position.
template <typename T, typename ValueAt>
[[gnu::always_inline]] inline void generateBlock(View<T> out, Size size, const ValueAt& valueAt) {
    const int wide = size.w & ~15;
    const int medium = size.w & ~7;
    const int narrow = size.w & ~3;
    if (wide > 0)
        generateStrip<16>(out, 0, wide, size.h, valueAt);
    if (medium > wide)
        generateStrip<8>(out, wide, wide + 8, size.h, valueAt);
    if (narrow > medium)
        generateStrip<4>(out, medium, medium + 4, size.h, valueAt);
    if (size.w > narrow)
        generateStrip<1>(out, narrow, size.w, size.h, valueAt);
}

} // namespace codeclens
