#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

namespace codeclens {

/// How far a picture is taken.
enum class Stage : std::uint8_t { Indexed, Parsed, Reconstructed };

struct PipelineRequest {
    /// The pictures [first, end), as far as the stream has them.
    PictureIndex first = 0;
    PictureIndex end = UINT32_MAX;
    Stage stage = Stage::Reconstructed;
    Detail detail = Detail::None;
    unsigned threads = 0; ///< 0 stands for as many as the hardware runs.
    /// Gives a picture before `first` that is already decoded, or null. Only the constructor calls it.
    std::function<DecodedPicturePtr(PictureIndex)> findDecoded;
    bool elementCosts = false; ///< Whether to fill PictureEvents::elementCosts.
};

/// Decodes a run of pictures on worker threads. They work only a few pictures ahead of the caller, and let go of each
/// frame after its last use as a reference, so memory does not grow with the length of the run.
class Pipeline {
public:
    /// The stream must outlive it.
    Pipeline(const Stream& stream, const PipelineRequest& request, Task task = {});
    /// Waits only for the steps that are under way.
    ~Pipeline();

    /// The next picture in decode order. The pictures before `first` that had to be decoded as references come too,
    /// with Detail::None. Throws Cancelled or InputError.
    std::optional<InspectedPicture> next();

private:
    class Scheduler;
    std::unique_ptr<Scheduler> scheduler_;
};

/// What a frame of this format takes, padding aside.
[[nodiscard]] std::size_t bytesOfSamples(const FrameFormat& format);
/// Roughly what its events take at Detail::Bins.
[[nodiscard]] std::size_t likelyBytesOfBins(const PictureEntry& picture);

} // namespace codeclens
