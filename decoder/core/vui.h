#pragma once

#include "decoder/core/stream_summary.h"

namespace codeclens {

class SyntaxReader;

/// What video usability information says about showing the pictures.
struct Vui {
    ColourDescription colour;
    std::optional<Ratio> sampleAspect;
};

/// A code point of H.273, and the ratio that may be spelled out after it. Empty where it is unspecified.
std::optional<Ratio> parseSampleAspect(SyntaxReader& in, ElementRef idc, ElementRef width, ElementRef height);

/// vui_parameters of H.274.
Vui parseVui(SyntaxReader& in);

} // namespace codeclens
