#pragma once

#include "decoder/hevc/headers/sps.h"

namespace codeclens::hevc {

/// The standard allows 15, and encoders are known to write 16.
inline constexpr int kMaxActiveReferences = 16;

struct PredictionWeight {
    bool present = false; ///< luma_weight_lX_flag or chroma_weight_lX_flag.
    int weight = 1;       ///< 1 << log2Denominator where not present.
    int offset = 0;       ///< Already scaled to the bit depth.
};

struct PredWeightTable {
    std::array<int, 3> log2Denominator{}; ///< By Component.
    /// By list, reference index and Component.
    std::array<std::array<std::array<PredictionWeight, 3>, kMaxActiveReferences>, 2> weights{};
};

PredWeightTable parsePredWeightTable(SyntaxReader& in, const Sps& sps, std::array<int, 2> numRefIdxActive);

} // namespace codeclens::hevc
