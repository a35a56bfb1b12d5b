#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {

class SyntaxReader;

/// What video usability information says about showing the pictures.
struct Vui {
    ColourDescription colour;
    std::optional<Ratio> sampleAspect;
};

/// The ratio that a code point of H.273 stands for, if any.
[[nodiscard]] std::optional<Ratio> sampleAspectOf(int aspectRatioIdc);

/// vui_parameters of H.274.
Vui parseVui(SyntaxReader& in);

} // namespace codeclens
