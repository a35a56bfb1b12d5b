#pragma once

#include "decoder/avs3/headers/picture_header.h"
#include "decoder/avs3/tables/residual_tables.h"

namespace codeclens::avs3 {

/// From a luma QP to which the component's offset has been added.
[[nodiscard]] inline int chromaQp(int qp, const SequenceHeader& sequence) {
    const int at8Bits = std::min(qp - sequence.qpOffset(), 63);
    return std::max((at8Bits < 0 ? at8Bits : kChromaQps[at8Bits]) + sequence.qpOffset(), 0);
}

} // namespace codeclens::avs3
