#pragma once

#include "decoder/core/math.h"

namespace codeclens {

/// Sets each position of a block to `valueAt(x, y)`, which may read that same position.
template <typename T, typename ValueAt>
void generateBlock(View<T> out, Size size, const ValueAt& valueAt) {
    for (int y = 0; y < size.h; ++y)
        for (int x = 0; x < size.w; ++x)
            out.at(x, y) = T(valueAt(x, y));
}

/// The same for a target of samples, which it clips.
template <typename Target, typename ValueAt>
void generateSamples(Target target, const ValueAt& valueAt) {
    generateBlock(target.samples, target.size,
                  [&](int x, int y) { return clipSample(valueAt(x, y), target.bitDepth); });
}

} // namespace codeclens
