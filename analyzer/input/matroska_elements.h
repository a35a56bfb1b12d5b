#pragma once

#include "analyzer/input/input_file.h"
#include "analyzer/stream.h"

// What libavformat does not tell about a Matroska or WebM file (RFC 9559).

namespace codeclens {

struct MatroskaVideo {
    unsigned number = 0;
    std::string codecId;
    FileRange codecPrivate;
    std::uint64_t strippedBytes = 0; ///< From the start of each frame.
    std::string obstacle;            ///< As in TrackSummary.
};

struct MatroskaLayout {
    std::vector<MatroskaVideo> videos;
    std::optional<std::uint64_t> end; ///< Of the first segment, as it claims. Empty in a live stream.
};

/// Throws Cancelled or InputError.
MatroskaLayout readMatroskaLayout(const InputFile& file, const Task& task);
/// Where the first frame is in a block whose content begins at this offset.
std::uint64_t firstFrameOf(const InputFile& file, std::uint64_t block);

} // namespace codeclens
