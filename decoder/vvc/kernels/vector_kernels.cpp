#include "decoder/core/kernels/highway_targets.h"
#include "decoder/vvc/kernels/kernels.h"

#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "decoder/vvc/kernels/vector_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace codeclens::vvc::HWY_NAMESPACE {
namespace {

#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
#include "decoder/core/kernels/vector/lanes.inc"
// This builds on the above.
#include "decoder/core/kernels/vector/edge_lanes.inc"
// And these on both.
#include "decoder/vvc/kernels/vector/alf.inc"
#include "decoder/vvc/kernels/vector/deblocking.inc"
#include "decoder/vvc/kernels/vector/optical_flow.inc"
#include "decoder/vvc/kernels/vector/prediction.inc"

Kernels table() {
    return {.blend = blend,
            .interpolateForSearch = interpolateForSearch,
            .searchCost = searchCost,
            .searchCosts = searchCosts,
            .bdof = bdof,
            .prof = prof,
            .combineWithBoundary = combineWithBoundary,
            .deblockLong = {deblockLong<false>, deblockLong<true>},
            .alfLuma = alfLuma,
            .alfChroma = alfChroma,
            .alfCrossComponent = alfCrossComponent};
}
#else
Kernels table() {
    Kernels scalar{};
    addScalarPredictionKernels(scalar);
    addScalarFilterKernels(scalar);
    return scalar;
}
#endif

} // namespace
} // namespace codeclens::vvc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace codeclens::vvc {

HWY_EXPORT(table);

Kernels makeKernels(dsp::InstructionSet set) {
    return HWY_DISPATCH_TABLE(table)[dsp::dispatchIndexOf(set)]();
}

} // namespace codeclens::vvc
#endif
