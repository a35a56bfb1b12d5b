#pragma once

#include "decoder/core/codec.h"
#include "decoder/hevc/headers/sei.h"
#include "decoder/hevc/headers/slice_header.h"

#include <variant>

namespace codeclens::hevc {

/// What earlier units contribute to the parsing of one. The index shares it among units until something changes.
struct UnitContext final : CodecState {
    ParameterSets sets;
    /// For SEI messages, which come before the slice that activates an SPS: the one that was last sent, named or used.
    int likelySpsId = 0;
};

struct NalUnit : ParseResult {
    std::optional<NalHeader> nal;
    /// After a fault, a SliceHeader or Sei has what was parsed by then; the others are absent.
    std::variant<std::monostate, Vps, Sps, Pps, SliceHeader, Sei> content;
};

/// Parses all of a unit but slice data. Without `trace`, it reads no more of a slice than its header needs.
[[nodiscard]] NalUnit parseNalUnit(Bytes bytes, const UnitContext& context, std::vector<SyntaxRecord>* trace = nullptr);

} // namespace codeclens::hevc
