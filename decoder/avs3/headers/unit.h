#pragma once

#include "decoder/avs3/headers/picture_header.h"
#include "decoder/core/codec.h"
#include "decoder/core/picture_hash.h"

#include <variant>

namespace codeclens::avs3 {

enum class UnitType : std::uint8_t {
    Patch,
    PatchEnd,
    SequenceHeader,
    SequenceEnd,
    UserData,
    IntraPicture,
    Extension,
    InterPicture,
    VideoEdit,
    Reserved
};

[[nodiscard]] UnitType unitTypeOf(Bytes unit);
[[nodiscard]] const Term& termOf(UnitType type);
[[nodiscard]] UnitRole roleOf(UnitType type);
[[nodiscard]] Rbsp payloadOf(Bytes unit);

/// The headers in force where a unit stands. Either can be null.
struct ActiveHeaders : CodecState {
    std::shared_ptr<const SequenceHeader> sequence;
    std::shared_ptr<const PictureHeader> picture;
};

struct Unit {
    /// Empty where parsing failed, or where the unit says nothing that decoding needs.
    std::variant<std::monostate, SequenceHeader, PictureHeader, PatchHeader, ColourDescription, Digest> content;
    std::vector<Diagnostic> diagnostics;
};

/// A picture header or patch that lacks the headers it depends on is left empty, without a diagnostic.
[[nodiscard]] Unit parseUnit(const Rbsp& payload, const ActiveHeaders& active,
                             std::vector<SyntaxRecord>* trace = nullptr);

} // namespace codeclens::avs3
