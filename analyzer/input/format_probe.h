#pragma once

#include "analyzer/input/container.h"

// Tells from a file's content, never from its name, what it is.

namespace codeclens {

/// A capture can begin with junk, or with a whole group of pictures before its first parameter set.
inline constexpr ScanLimits kProbeLimits{.end = std::uint64_t{256} << 20, .unitSize = std::size_t{16} << 10};

struct Recognition {
    const Codec* codec = nullptr;
    std::string_view foreign; ///< Else what it is, if that can be told: "an H.264/AVC stream".
};

/// Scans until the units tell their codec.
Recognition recogniseUnits(AnnexBScanner& scanner, Codecs candidates);

/// Null for a file that is in none of the containers that CodecLens reads.
std::unique_ptr<Container> openContainer(const Opening& opening);
/// The codec of an elementary stream. Otherwise throws an InputError that says what the file is instead.
const Codec& probeCodec(const Opening& opening);

} // namespace codeclens
