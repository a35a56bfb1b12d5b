#pragma once

#include "analyzer/input/index_builder.h"
#include "analyzer/input/payload_map.h"

namespace codeclens {

using Codecs = std::span<const Codec* const>;

/// What is asked of a file that is being opened.
struct Opening {
    const InputFile& file;
    Codecs candidates;
    const Codec* codec = nullptr; ///< If the user names one.
    std::optional<unsigned> track;
    const Task& task;
};

/// A container whose headers have been read. Its functions throw InputError or Cancelled.
class Container {
public:
    virtual ~Container() = default;

    /// Gives all units of `summary.track` to the index, and adds the track's facts to the summary. Returns where the
    /// units lie, or null if each is in one piece.
    virtual std::shared_ptr<const UnitLocations> readTrack(const Codec& codec, IndexBuilder& index) = 0;
    /// The same while `readTrack` is under way, for the units that the index has been given.
    [[nodiscard]] virtual std::shared_ptr<const UnitLocations> locationsSoFar() const { return nullptr; }

    /// A track's obstacle is, so far, only what no choice of codec would overcome.
    ContainerSummary summary;
};

std::unique_ptr<Container> openMp4(const Opening& opening);
std::unique_ptr<Container> openMatroska(const Opening& opening);
/// Null unless the file is one.
std::unique_ptr<Container> openTransportStream(const Opening& opening);

} // namespace codeclens
