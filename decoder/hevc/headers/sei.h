#pragma once

#include "decoder/core/picture_hash.h"
#include "decoder/hevc/headers/parameter_sets.h"

namespace codeclens::hevc {

/// What the SEI messages before a picture say about it.
struct PictureMessages {
    RemovalMessages removal;
    std::optional<int> recoveryPocCount;
};

struct Sei : PictureMessages {
    int spsId = 0; ///< The SPS by which timing messages are read. Some messages name another.
    std::optional<PictureHash> hash;
};

/// Call with `sei.spsId` set. If it throws, `sei` keeps what the messages before the fault gave.
void parseSei(SyntaxReader& in, const ParameterSets& sets, Sei& sei);

} // namespace codeclens::hevc
