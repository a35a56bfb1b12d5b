#pragma once

#include "decoder/vvc/headers/dpb_parameters.h"
#include "decoder/vvc/headers/profile_tier_level.h"

namespace codeclens::vvc {

struct VpsLayer {
    int id = 0;                       ///< nuh_layer_id
    std::vector<int> directRefLayers; ///< Indices into Vps::layers, ascending. Empty for an independent layer.
    std::uint64_t refLayers = 0;      ///< Bit i: it depends on layer i, directly or not.
};

struct OutputLayerSet {
    std::uint64_t layers = 0; ///< Bit i stands for Vps::layers[i].
    std::uint64_t outputLayers = 0;
    ProfileTierLevel profileTierLevel;
    std::optional<DpbParameters> dpb; ///< For a set of several layers.
};

struct Vps {
    int id = 0;
    int maxSublayersMinus1 = 0;
    std::vector<VpsLayer> layers;
    std::vector<OutputLayerSet> outputLayerSets;
    Timing timing; ///< The last that it has.

    /// Null where the VPS does not list the layer.
    [[nodiscard]] const VpsLayer* findLayer(int layerId) const;
};

Vps parseVps(SyntaxReader& in);

} // namespace codeclens::vvc
