#pragma once

// Comes first in a file that Highway compiles once for each instruction set.

#include "decoder/core/kernels/dispatch.h"

// The kernels count on vectors of 128 or 256 bits. Other processors run the scalar twins.
#define HWY_DISABLED_TARGETS (~(HWY_AVX2 | HWY_SSE4 | HWY_EMU128 | HWY_SCALAR))
#define HWY_COMPILE_ALL_ATTAINABLE

#include <hwy/targets.h>

namespace codeclens::dsp {

/// Where a table of HWY_EXPORT has the function for an instruction set.
static inline std::size_t dispatchIndexOf(InstructionSet set) {
    hwy::ChosenTarget chosen;
    chosen.Update(highwayTargetOf(set));
    return HWY_TARGETS == HWY_STATIC_TARGET ? 0 : chosen.GetIndex();
}

} // namespace codeclens::dsp
