#pragma once

#include "decoder/core/codec.h"
#include "decoder/vvc/headers/parameter_sets.h"
#include "decoder/vvc/headers/sei.h"
#include "decoder/vvc/headers/slice_header.h"

namespace codeclens::vvc {

/// What earlier units contribute to the parsing of one.
struct UnitContext {
    const ParameterSets& sets;
    std::shared_ptr<const PictureHeader> pictureHeader; ///< From the picture's header unit.
    SeiContext sei;
};

struct NalUnit : ParseResult {
    std::optional<NalHeader> nal;
    /// After a fault, a SliceHeader or Sei has what was parsed by then; the others are absent.
    std::variant<std::monostate, Vps, Sps, Pps, Aps, PictureHeader, SliceHeader, Sei> content;
};

/// Parses all of a unit but slice data. Without `trace`, it reads no more of a slice than its header needs.
[[nodiscard]] NalUnit parseNalUnit(Bytes bytes, const UnitContext& context, std::vector<SyntaxRecord>* trace = nullptr);

} // namespace codeclens::vvc
