#pragma once

#include "analyzer/stream.h"

namespace codeclens {

struct PlaceInUnit {
    UnitIndex unit = 0;
    std::uint64_t byte = 0;
};

/// The inverse of Stream::fileBit. Empty for start codes, other tracks and a container's own bytes. A parameter set in
/// a sample description is a new unit each time the description comes into use; then `preferred` decides.
std::optional<PlaceInUnit> findUnitByte(const Stream& stream, std::uint64_t fileOffset,
                                        std::optional<UnitIndex> preferred = {});

} // namespace codeclens
