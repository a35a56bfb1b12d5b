#pragma once

#include "decoder/vvc/headers/nal_unit.h"
#include "decoder/vvc/sequence/reference_lists.h"

// What the index keeps, so that any unit or picture can be parsed again by itself.

namespace codeclens::vvc {

/// A unit that has a picture header, as bytes: they are far smaller than the parsed header.
struct StoredPictureHeader {
    std::vector<std::uint8_t> bytes;
    ParameterSets sets;

    /// Null where it does not parse.
    [[nodiscard]] std::shared_ptr<const PictureHeader> parse() const;
};

/// What was in force when a unit arrived. Units share it until something changes.
struct UnitState final : CodecState {
    ParameterSets sets;
    std::shared_ptr<const StoredPictureHeader> pictureHeader;
    std::shared_ptr<const SeiContext> sei;
};

struct PictureState final : CodecState {
    std::shared_ptr<const StoredPictureHeader> header;
    std::vector<UnitIndex> slices;            ///< Ascending: those that are fit to decode.
    std::vector<ReferencePicture> references; ///< Matches PictureSummary::references.
    std::optional<PictureHash> hash;
    UnitIndex hashUnit = 0;
};

} // namespace codeclens::vvc
