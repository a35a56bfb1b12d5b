#pragma once

#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

inline constexpr int kMaxDpbSize = 16;

/// Those of the highest sublayer.
struct DpbParameters {
    int maxDecPicBufferingMinus1 = kMaxDpbSize - 1;
    int maxNumReorderPics = kMaxDpbSize - 1;
    std::uint32_t maxLatencyIncreasePlus1 = 0;
};

DpbParameters parseDpbParameters(SyntaxReader& in, int maxSublayersMinus1, bool sublayerInfo);

} // namespace codeclens::vvc
