#include "analyzer/input/container.h"
#include "analyzer/input/demuxer.h"
#include "analyzer/input/mp4_boxes.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

FileView viewOf(const Mp4Layout& layout) {
    // libavformat gives up on the whole file for half a fragment header.
    FileView view{.end = layout.badFragment ? layout.badFragment->offset : UINT64_MAX};
    // It would index all audio, which has too many samples for any limit where it is uncompressed.
    for (const std::uint64_t type : layout.soundTables)
        view.patches.push_back({type, "free"});
    // It drops, without a word, the samples of a description whose type is not that of the first.
    for (const Mp4Track& track : layout.tracks)
        for (const SampleDescription& description : track.descriptions)
            if (description.type != track.descriptions.front().type)
                view.patches.push_back({description.typeOffset, track.descriptions.front().type});
    return view;
}

void describeTrack(TrackSummary& track, std::span<const SampleDescription> descriptions) {
    if (descriptions.empty())
        return;
    track.kind = TrackKind::Video;
    label(track, descriptions.front().format);
    for (const SampleDescription& description : descriptions) {
        TrackSummary other;
        label(other, description.format);
        if (!description.obstacle.empty())
            track.obstacle = description.obstacle;
        else if (track.obstacle.empty() && other.tag != track.tag && other.codec != track.codec)
            track.obstacle =
                fmt::format("changes from {} to {}, which is not supported", codingOf(track), codingOf(other));
    }
}

class Mp4 final : public Container {
public:
    explicit Mp4(const Opening& opening)
        : file_(opening.file), layout_(readMp4Layout(file_, opening.task)),
          demuxer_(file_, ContainerFormat::Mp4, viewOf(layout_), opening.task) {
        summary = {.format = ContainerFormat::Mp4, .tracks = demuxer_.tracks()};
        // libavformat has a stream for each track, in order, and others for cover art.
        auto next = layout_.tracks.begin();
        for (TrackSummary& track : summary.tracks) {
            const bool stored = track.kind != TrackKind::Image && next != layout_.tracks.end();
            tracks_.push_back(stored ? std::move(*next++) : Mp4Track{});
            describeTrack(track, tracks_.back().descriptions);
        }
    }

    std::shared_ptr<const UnitLocations> readTrack(const Codec& codec, IndexBuilder& index) override {
        const Mp4Track& track = tracks_[summary.track];
        summary.timeBase = demuxer_.timeBaseOf(summary.track);
        summary.presentation = track.presentation;
        demuxer_.select(summary.track);
        SampleSplitter splitter(file_, codec, index);
        const auto configure = [&](std::uint64_t description) {
            if (description - 1 < track.descriptions.size())
                splitter.configure(track.descriptions[description - 1].records);
            else
                index.report(Severity::Warning, index.unitCount(),
                             fmt::format("the track has no sample description {}", description));
        };

        auto change = track.switches.begin();
        // A damaged number must not cost the first samples their parameter sets.
        if (change == track.switches.end() || change->description - 1 >= track.descriptions.size())
            configure(1);
        std::uint64_t samples = 0;
        for (; const std::optional<DemuxedPacket> sample = demuxer_.next(); ++samples) {
            for (; change != track.switches.end() && change->sample <= samples; ++change)
                configure(change->description);
            index.stamp(sample->times);
            splitter.addSample(sample->bytes, sample->offset);
            if (sample->cut)
                index.report(Severity::Error, index.unitCount(),
                             fmt::format("the file ends within the sample at byte {}", sample->offset));
            if (index.full())
                return nullptr;
        }
        reportEnd(index, samples, track.samples);
        return nullptr;
    }

private:
    void reportEnd(IndexBuilder& index, std::uint64_t samples, std::uint64_t listed) const {
        const UnitIndex end = index.unitCount();
        if (layout_.badFragment)
            index.report(Severity::Error, end, layout_.badFragment->fault);
        else if (samples < listed)
            index.report(Severity::Error, end,
                         fmt::format("only {} of the track's {} samples could be read: the file is cut short, or its "
                                     "index is damaged",
                                     samples, listed));
        else if (!demuxer_.failure().empty())
            index.report(Severity::Error, end, "the rest of the file cannot be read: " + demuxer_.failure());
        if (layout_.secondIndex)
            index.report(Severity::Warning, end,
                         fmt::format("a second index (moov box) at byte {} is ignored: files may have been joined",
                                     *layout_.secondIndex));
    }

    const InputFile& file_;
    Mp4Layout layout_;
    Demuxer demuxer_;
    std::vector<Mp4Track> tracks_; ///< Like summary.tracks.
};

} // namespace

std::unique_ptr<Container> openMp4(const Opening& opening) {
    return std::make_unique<Mp4>(opening);
}

} // namespace codeclens
