#pragma once

#include "decoder/vvc/headers/ref_pic_list.h"

namespace codeclens::vvc {

struct PredictionWeight {
    bool present = false; ///< luma_weight_lX_flag or chroma_weight_lX_flag.
    int weight = 1;       ///< 1 << log2Denominator where not present.
    int offset = 0;       ///< Already scaled to the bit depth.
};

struct PredWeightTable {
    std::array<int, 3> log2Denominator{}; ///< By Component.
    /// By list, reference index and Component.
    std::array<std::array<std::array<PredictionWeight, 3>, kMaxActiveReferences>, 2> weights{};
    std::array<int, 2> numWeights{};
};

/// `numRefIdxActive` is unused in a picture header, which codes its own counts.
PredWeightTable parsePredWeightTable(SyntaxReader& in, const Sps& sps, const Pps& pps, const RefPicLists& lists,
                                     std::array<int, 2> numRefIdxActive);

} // namespace codeclens::vvc
