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
#include "decoder/core/kernels/vector/edge_lanes.inc"
// These build on the above.
#include "decoder/avs3/kernels/vector/deblocking.inc"
#include "decoder/avs3/kernels/vector/filters.inc"
#include "decoder/avs3/kernels/vector/inter.inc"
#include "decoder/avs3/kernels/vector/subblocks.inc"

Kernels table() {
    return {.predictLuma4x4s = predictSubblocks<8, 4>,
            .predictLuma8x8s = predictSubblocks<8, 8>,
            .predictChroma4x4s = predictSubblocks<4, 4>,
            .lean = lean,
            .blend = blend,
            .sumOfDifferences = sumOfDifferences,
            .averageAlongFlow = averageAlongFlow,
            .storeClipped = storeClipped,
            .deblockLuma = {deblockLuma<false>, deblockLuma<true>},
            .deblockChroma = {deblockChroma<false>, deblockChroma<true>},
            .classifyShapes = classifyShapes,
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
