#pragma once

#include "decoder/vvc/headers/nal_header.h"

// Units that are shown, but that decoding takes nothing from.

namespace codeclens::vvc {

void parseDecodingCapability(SyntaxReader& in);
void parseOperatingPoint(SyntaxReader& in);
void parseAccessUnitDelimiter(SyntaxReader& in);
/// An end of sequence or of bitstream.
void parseEndUnit(SyntaxReader& in, NalType type);
void parseFiller(SyntaxReader& in);

} // namespace codeclens::vvc
