#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {

/// What a decoder's buffers hold while one picture is decoded.
struct PictureBuffers {
    PictureIndex picture = 0;
};

struct BufferHistory {
    std::vector<PictureBuffers> pictures; ///< In decode order.
};

} // namespace codeclens
