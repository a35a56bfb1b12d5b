#pragma once

#include "decoder/core/headers/prediction_weights.h"
#include "decoder/vvc/headers/ref_pic_list.h"

namespace codeclens::vvc {

/// `numRefIdxActive` is unused in a picture header, which codes its own counts.
PredWeightTable parsePredWeightTable(SyntaxReader& in, const Sps& sps, const Pps& pps, const RefPicLists& lists,
                                     std::array<int, 2> numRefIdxActive);

} // namespace codeclens::vvc
