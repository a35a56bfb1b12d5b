#pragma once

#include "decoder/avs3/prediction/block_border.h"

namespace codeclens::avs3 {

struct IntraRequest {
    int mode = intra_mode::kDc; ///< Chroma uses the luma numbers here.
    bool chroma = false;
    bool filtersByDistance = false; ///< The High profile's choice among angular filters.
    bool longFilters = false;
    bool boundaryFilter = false;
};

void predictIntra(const BlockBorder& border, const IntraRequest& request, Target target);
/// The prediction filter, on samples that are already there. `mode` tells which sides it blends in.
void filterBoundary(const BlockBorder& border, int mode, Target target);

} // namespace codeclens::avs3
