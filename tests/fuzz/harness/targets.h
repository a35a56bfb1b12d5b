#pragma once

#include "tests/fuzz/harness/exercises.h"

namespace codeclens::fuzz {

/// Gives an input to the target of that name. `way` is below kDecodingWays.
inline void exercise(const std::string& target, std::string_view input, unsigned way) {
    if (target == "analyses")
        exerciseAnalyses(input);
    else if (target == "container")
        exerciseContainer(input);
    else if (target == "query")
        exerciseQuery(input);
    else if (target == "yuv")
        exerciseYuv(input);
    else
        exerciseDecoder(input, target, way);
}

} // namespace codeclens::fuzz
