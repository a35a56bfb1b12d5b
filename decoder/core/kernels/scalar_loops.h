#pragma once

#include "decoder/core/frame.h"

namespace codeclens::dsp {

/// Sets each position of a block to `valueAt(x, y)`, which may read that same position.
template <typename T, typename ValueAt>
void generateBlock(View<T> out, Size size, const ValueAt& valueAt) {
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; ++x)
            out.at(x, y) = T(valueAt(x, y));
}

} // namespace codeclens::dsp
