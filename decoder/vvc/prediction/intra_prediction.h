#pragma once

#include "decoder/vvc/kernels/kernels.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// One component of a block that is predicted from the samples around it.
struct IntraBlock {
    const SliceContext& slice;
    const Neighbourhood& neighbourhood;
    const Frame& frame;
    const CodingUnit& cu;
    Component component;
    Rect area;                ///< In the component's samples.
    RecordIndex decodedUnits; ///< The transform units before this one have their samples.
    PictureStages* stages = nullptr;

    // How many samples, up to `wanted`, can be read along each side.
    [[nodiscard]] int availableAbove(int wanted) const;
    [[nodiscard]] int availableLeft(int wanted) const;
    [[nodiscard]] Target target(View<Sample> samples) const { return {samples, area.size(), slice.format.bitDepth}; }
};

/// With the coding unit's mode; that of a CIIP block is planar. Not for CCLM.
void predictIntra(const IntraBlock& block, View<Sample> out);
/// 8.4.5.2.2. `above` and `left` start beside the block's first sample.
void predictWithMatrix(const Sample* above, const Sample* left, int mode, bool transposed, Target target);
/// CCLM (8.4.5.2.14), for both chroma components.
void predictChromaFromLuma(const IntraBlock& block, View<Sample> cb, View<Sample> cr);

} // namespace codeclens::vvc
