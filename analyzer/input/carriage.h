#pragma once

#include "analyzer/input/container_summary.h"
#include "decoder/core/codec.h"

// How containers label and frame each codec.

namespace codeclens {

/// The layout of a decoder configuration record, which holds parameter sets apart from the samples.
enum class RecordKind : std::uint8_t { None, HvcC, LhvC, VvcC, Av3c };

struct Carriage {
    std::string_view codec;
    std::string_view name;
    /// MP4 sample entries, Matroska codec IDs, and the stream types and registrations of transport streams.
    std::array<std::string_view, 8> tags;
    RecordKind record = RecordKind::None;
    bool startCodes = false; ///< Samples keep their start codes, instead of a length before each unit.
};

/// Null for a codec that has no entry.
const Carriage* carriageOf(std::string_view codec);
/// Sets the tag, and the codec and kind if the tag tells them: libavformat 5.1 does not know them all.
void label(TrackSummary& track, std::string_view tag);
/// "H.264/AVC (avc1)"
std::string codingOf(const TrackSummary& track);

} // namespace codeclens
