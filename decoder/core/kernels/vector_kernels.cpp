#include "decoder/core/kernels/highway_targets.h"
#include "decoder/core/kernels/kernels.h"

#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "decoder/core/kernels/vector_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace codeclens::dsp::HWY_NAMESPACE {
namespace {

#if HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_SSE4
#include "decoder/core/kernels/vector/lanes.inc"
// This builds on the above.
#include "decoder/core/kernels/vector/edge_lanes.inc"
// These build on the above.
#include "decoder/core/kernels/vector/deblocking.inc"
#include "decoder/core/kernels/vector/inter.inc"
#include "decoder/core/kernels/vector/intra.inc"
#include "decoder/core/kernels/vector/residual.inc"
#include "decoder/core/kernels/vector/sao.inc"

Kernels table() {
    return {.interpolate8 = interpolate<8>,
            .interpolate4 = interpolate<4>,
            .copy = copy,
            .lift = lift,
            .round = roundPrediction,
            .average = average,
            .averageSamples = averageSamples,
            .weigh = weigh,
            .planar = planar,
            .angular = angular,
            .transpose = transpose,
            .inverseTransform = inverseTransform,
            .addResidual = addResidual,
            .deblockLuma = {deblockLuma<false>, deblockLuma<true>},
            .saoBand = saoBand,
            .saoEdge = saoEdge};
}
#else
Kernels table() {
    return scalarKernels();
}
#endif

} // namespace
} // namespace codeclens::dsp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace codeclens::dsp {

HWY_EXPORT(table);

Kernels makeKernels(InstructionSet set) {
    return HWY_DISPATCH_TABLE(table)[dispatchIndexOf(set)]();
}

} // namespace codeclens::dsp
#endif
