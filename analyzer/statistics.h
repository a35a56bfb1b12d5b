#pragma once

#include "analyzer/stream.h"

namespace codeclens {

struct Tally {
    std::string name;
    std::uint64_t count = 0;
    double bits = 0;
    std::uint64_t area = 0; ///< Luma samples; 0 for syntax elements.
};

/// Each list is sorted by bits, largest first. Block figures leave chroma-only blocks out of `area`.
struct Statistics {
    std::uint32_t pictures = 0;
    std::vector<Tally> elements;   ///< Parsed syntax elements, of headers and slice data.
    std::vector<Tally> modes;      ///< "intra", "inter", "skip", "ibc", "palette".
    std::vector<Tally> blockSizes; ///< "16x8".
    std::vector<Tally> tools;
    std::vector<Diagnostic> diagnostics; ///< Of the slice data that was parsed.
};

/// `events` must have Detail::Bins.
Statistics pictureStatistics(const Stream& stream, PictureIndex picture, const PictureEvents& events);
/// Parses every picture, and reconstructs none. Throws Cancelled or InputError.
Statistics streamStatistics(const Stream& stream, const Task& task = {});

} // namespace codeclens
