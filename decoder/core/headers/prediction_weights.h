#pragma once

#include "decoder/core/component_depths.h"

#include <array>

namespace codeclens {

class SyntaxReader;

struct PredictionWeight {
    bool present = false; ///< luma_weight_lX_flag or chroma_weight_lX_flag.
    int weight = 1;       ///< 1 << log2Denominator where not present.
    int offset = 0;       ///< Already scaled to the bit depth.
};

struct PredWeightTable {
    std::array<int, 3> log2Denominator{}; ///< By Component.
    /// By list, reference index and Component.
    std::array<std::array<std::array<PredictionWeight, 3>, 16>, 2> weights{};
    std::array<int, 2> numWeights{};
};

struct WeightFormat {
    bool hasChroma = true;
    ComponentDepths depths;
    bool highPrecision = false; ///< Offsets are coded at the bit depth, not at 8 bits.
};

void parseWeightDenominators(SyntaxReader& in, const WeightFormat& format, PredWeightTable& table);
/// Reads `table.numWeights[list]` entries.
void parseWeightList(SyntaxReader& in, const WeightFormat& format, int list, PredWeightTable& table);

} // namespace codeclens
