#pragma once

#include "decoder/hevc/headers/hrd_parameters.h"

namespace codeclens::hevc {

/// Decoding the base layer needs nothing of it.
struct Vps {
    int id = 0;
    Hrd hrd; ///< Of the base layer.
};

Vps parseVps(SyntaxReader& in);

} // namespace codeclens::hevc
