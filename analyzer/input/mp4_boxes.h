#pragma once

#include "analyzer/input/sample_splitter.h"

// What libavformat does not tell about an MP4 or QuickTime file (ISO/IEC 14496-12).

namespace codeclens {

struct SampleDescription {
    std::string type; ///< As stored; `format` is what an encrypted or restricted one stands for.
    std::string format;
    std::uint64_t typeOffset = 0;
    std::string obstacle; ///< As in TrackSummary.
    std::vector<ConfigurationRecord> records;
};

struct Mp4Track {
    /// From this sample on, counted from 0, another description holds.
    struct Switch {
        std::uint64_t sample = 0;
        std::uint64_t description = 0; ///< From 1.
    };

    std::uint64_t id = 0;
    std::vector<SampleDescription> descriptions; ///< Only of a video track.
    std::vector<Switch> switches;
    std::uint64_t fragmentDescription = 1; ///< For fragments that name none.
    std::uint64_t samples = 0;
    Presentation presentation;
};

struct Mp4Layout {
    /// The first fragment that cannot be read.
    struct BadFragment {
        std::uint64_t offset = 0;
        std::string fault;
    };

    std::vector<Mp4Track> tracks;
    std::vector<std::uint64_t> soundTables; ///< Where the types of the boxes are that list the samples of audio tracks.
    std::optional<BadFragment> badFragment;
    std::optional<std::uint64_t> secondIndex; ///< Where another moov box begins.
};

/// Throws Cancelled, or an InputError for a HEIF image and for a file without a usable index.
Mp4Layout readMp4Layout(const InputFile& file, const Task& task);

} // namespace codeclens
