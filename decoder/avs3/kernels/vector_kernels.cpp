#include "decoder/avs3/kernels/kernels.h"
#include "decoder/core/kernels/highway_targets.h"

#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "decoder/avs3/kernels/vector_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace codeclens::avs3::HWY_NAMESPACE {
namespace {

#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
#include "decoder/core/kernels/vector/lanes.inc"
// This builds on the above.
#include "decoder/avs3/kernels/vector_kernels.inc"

Kernels table() {
    return {.lean = lean,
            .blend = blend,
            .sumOfDifferences = sumOfDifferences,
            .averageAlongFlow = averageAlongFlow,
            .storeClipped = storeClipped,
            .filterAdaptively = {filterAdaptively<false>, filterAdaptively<true>}};
}
#else
Kernels table() {
    return scalarKernels();
}
#endif

} // namespace
} // namespace codeclens::avs3::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace codeclens::avs3 {

HWY_EXPORT(table);

Kernels makeKernels(dsp::InstructionSet set) {
    return HWY_DISPATCH_TABLE(table)[dsp::dispatchIndexOf(set)]();
}

} // namespace codeclens::avs3
#endif
