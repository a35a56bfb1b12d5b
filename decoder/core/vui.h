#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {

class SyntaxReader;

/// What video usability information says about showing the pictures.
struct Vui {
    ColourDescription colour;
    std::optional<Ratio> sampleAspect;
};

} // namespace codeclens
