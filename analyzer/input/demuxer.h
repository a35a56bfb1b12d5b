#pragma once

#include "analyzer/input/container_summary.h"
#include "analyzer/input/input_file.h"
#include "analyzer/task.h"
#include "decoder/core/codec.h"

namespace codeclens {

/// What libavformat gets to see of a file.
struct FileView {
    /// Bytes to show in place of the file's own.
    struct Patch {
        std::uint64_t offset = 0;
        std::string bytes;
    };

    std::uint64_t begin = 0;
    std::uint64_t end = UINT64_MAX;
    std::vector<Patch> patches;
    /// Has a transport stream's tracks listed from all of the view, not only up to its first tables.
    bool withLateTracks = false;
};

struct DemuxedPacket {
    Bytes bytes;              ///< Valid until the next packet is read.
    std::uint64_t offset = 0; ///< In the file: of an MP4 sample, or of the content of a Matroska block.
    Timestamps times;
    bool cut = false; ///< By the end of the file.
};

/// Throws an InputError where libavformat would give up without saying why.
void checkTrackCount(const InputFile& file, std::size_t count);

/// One demuxer of libavformat, on a file that is open already. It is never told a name, may open nothing, runs neither
/// parser nor decoder, and prints nothing.
class Demuxer {
public:
    /// Throws InputError or Cancelled, as do the other functions.
    Demuxer(const InputFile& file, ContainerFormat format, FileView view, Task task);
    ~Demuxer();
    Demuxer(const Demuxer&) = delete;
    Demuxer& operator=(const Demuxer&) = delete;

    [[nodiscard]] std::vector<TrackSummary> tracks() const;
    [[nodiscard]] Ratio timeBaseOf(unsigned track) const;
    /// Has `next` skip all other tracks.
    void select(unsigned track);
    /// Empty at the end, and where the container is too damaged to go on.
    std::optional<DemuxedPacket> next();
    /// Why `next` stopped early, or nothing.
    [[nodiscard]] const std::string& failure() const { return failure_; }
    /// Whether libavformat has logged an error in `next` since the last call. That is all it tells of data that it
    /// skips.
    [[nodiscard]] bool takeComplaint();

private:
    struct State;

    bool readPacket();

    std::unique_ptr<State> state_;
    ContainerFormat format_;
    int selected_ = 0;
    bool complained_ = false;
    std::string failure_;
};

} // namespace codeclens
