#include "analyzer/input/container.h"
#include "analyzer/input/demuxer.h"
#include "analyzer/input/matroska_elements.h"
#include "analyzer/input/sample_splitter.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens {

namespace {

ConfigurationRecord recordOf(const MatroskaVideo& video, const Codec& codec) {
    const Carriage* carriage = carriageOf(codec.description().id);
    ConfigurationRecord record{carriage != nullptr ? carriage->record : RecordKind::None, video.codecPrivate};
    // Muxers fall back on this for a codec that they have no ID for.
    if (video.codecId == "V_MS/VFW/FOURCC") {
        const std::uint64_t bitmapHeader = std::min<std::uint64_t>(40, record.range.size);
        record.range = {record.range.offset + bitmapHeader, record.range.size - bitmapHeader};
    }
    return record;
}

class Matroska final : public Container {
public:
    explicit Matroska(const Opening& opening)
        : file_(opening.file), layout_(readMatroskaLayout(file_, opening.task)),
          demuxer_(file_, ContainerFormat::Matroska, {}, opening.task) {
        summary = {.format = ContainerFormat::Matroska, .tracks = demuxer_.tracks()};
        auto next = layout_.videos.begin();
        for (TrackSummary& track : summary.tracks) {
            const bool video = track.kind == TrackKind::Video && next != layout_.videos.end();
            videos_.push_back(video ? std::move(*next++) : MatroskaVideo{});
            if (video) {
                label(track, videos_.back().codecId);
                track.id = videos_.back().number;
                track.obstacle = videos_.back().obstacle;
            } else if (track.kind == TrackKind::Video) {
                track.obstacle = "has a damaged description";
            }
        }
    }

    std::shared_ptr<const UnitLocations> readTrack(const Codec& codec, IndexBuilder& index) override {
        const MatroskaVideo& video = videos_[summary.track];
        summary.timeBase = demuxer_.timeBaseOf(summary.track);
        demuxer_.select(summary.track);
        SampleSplitter splitter(file_, codec, index);
        splitter.configure(std::array{recordOf(video, codec)});
        if (video.strippedBytes > splitter.prefixSize())
            file_.refuse(fmt::format("cannot be opened: track {} uses header stripping that reaches into its units, "
                                     "which is not supported; remux it without compression",
                                     summary.track));

        std::optional<std::uint64_t> block;
        std::uint64_t offset = 0;
        while (const std::optional<DemuxedPacket> frame = demuxer_.next()) {
            reportSkip(index, fmt::format("before byte {}", frame->offset));
            // The frames of one block follow each other.
            if (std::exchange(block, frame->offset) != frame->offset)
                offset = firstFrameOf(file_, frame->offset);
            offset -= video.strippedBytes; // libavformat has put them back.
            index.stamp({.presentation = frame->times.presentation ? frame->times.presentation : frame->times.decode});
            splitter.addSample(frame->bytes, offset);
            offset += frame->bytes.size();
            if (index.full())
                return nullptr;
        }
        if (layout_.end > file_.size())
            index.report(Severity::Error, index.unitCount(),
                         fmt::format("the file is cut short: it should have {} bytes", *layout_.end));
        else if (!demuxer_.failure().empty())
            index.report(Severity::Error, index.unitCount(),
                         "the rest of the file cannot be read: " + demuxer_.failure());
        else
            reportSkip(index, "after its last readable frame");
        return nullptr;
    }

private:
    void reportSkip(IndexBuilder& index, std::string_view place) {
        if (demuxer_.takeComplaint())
            index.report(Severity::Error, index.unitCount(),
                         fmt::format("the container is damaged {}, and frames may have been skipped", place));
    }

    const InputFile& file_;
    MatroskaLayout layout_;
    Demuxer demuxer_;
    std::vector<MatroskaVideo> videos_; ///< Like summary.tracks.
};

} // namespace

std::unique_ptr<Container> openMatroska(const Opening& opening) {
    return std::make_unique<Matroska>(opening);
}

} // namespace codeclens
