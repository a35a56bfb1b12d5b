#include "analyzer/input/carriage.h"
#include "analyzer/input/demuxer.h"
#include "analyzer/input/format_probe.h"
#include "analyzer/input/track_choice.h"
#include "analyzer/input/transport_payload.h"

namespace codeclens {

namespace {

/// Programs repeat their tables at least twice a second.
constexpr std::uint64_t kTableBytes = std::uint64_t{32} << 20;
constexpr Ratio kClock{1, 90'000};

/// MPEG audio, AAC and AC-3.
bool isAudioType(std::string_view tag) {
    constexpr std::array<std::string_view, 6> kTypes{"0x03", "0x04", "0x0F", "0x11", "0x81", "0x87"};
    return std::ranges::find(kTypes, tag) != kTypes.end();
}

AnnexBScanner scannerOf(TransportPayload& payload, const ScanLimits& limits = {}) {
    return AnnexBScanner(std::bind_front(&TransportPayload::read, &payload), limits);
}

class TransportStream final : public Container {
public:
    TransportStream(const Opening& opening, PacketGrid grid) : opening_(opening), grid_(grid) {
        summary = {.format = ContainerFormat::TransportStream, .timeBase = kClock};
        FileView tables{grid.first, grid.first + kTableBytes};
        if (findsTrack(tables))
            return;
        tables.withLateTracks = true;
        findsTrack(tables);
    }

    std::shared_ptr<const UnitLocations> readTrack(const Codec& /*codec*/, IndexBuilder& index) override {
        TransportPayload& payload = payload_.emplace(payloadOf(summary.tracks[summary.track], UINT64_MAX));
        AnnexBScanner scanner = scannerOf(payload);
        while (const std::optional<ScannedUnit> unit = scanner.next()) {
            for (; !payload.stamps.empty() && payload.stamps.front().position <= unit->offset;
                 payload.stamps.pop_front())
                index.stamp(payload.stamps.front().times);
            starts_.push_back(unit->offset);
            index.addUnit({payload.map.fileOffsetOf(unit->offset), unit->bytes, unit->clipped});
            if (index.full())
                break;
        }
        index.reportJunk(scanner);
        for (TransportPayload::Fault& fault : payload.faults) {
            const auto after = std::ranges::upper_bound(starts_, fault.position);
            const bool inUnit = after != starts_.begin();
            index.report(fault.severity, inUnit ? UnitIndex(after - starts_.begin() - 1) : 0, std::move(fault.message),
                         inUnit ? 8 * (fault.position - after[-1]) : 0);
        }
        return std::make_shared<const UnitLocations>(UnitLocations{std::move(payload.map), std::move(starts_)});
    }

    [[nodiscard]] std::shared_ptr<const UnitLocations> locationsSoFar() const override {
        return std::make_shared<const UnitLocations>(UnitLocations{payload_->map, starts_});
    }

private:
    /// Lists the tracks, and returns whether the one that is wanted is among them.
    bool findsTrack(const FileView& tables) {
        summary.tracks = Demuxer(opening_.file, ContainerFormat::TransportStream, tables, opening_.task).tracks();
        if (opening_.track) {
            if (*opening_.track < summary.tracks.size())
                examine(summary.tracks[*opening_.track]);
            return *opening_.track < summary.tracks.size();
        }
        // Video can also be labelled as private data, or be in no table at all.
        for (const TrackKind kind : {TrackKind::Video, TrackKind::Data})
            for (TrackSummary& track : summary.tracks)
                if (track.kind == kind && examine(track))
                    return true;
        // Where no table names a codec, libavformat guesses one, and can take VVC for MP3.
        for (TrackSummary& track : summary.tracks) {
            if (TrackSummary corrected = track;
                track.kind == TrackKind::Audio && !isAudioType(track.tag) && examine(corrected)) {
                track = std::move(corrected);
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] TransportPayload payloadOf(const TrackSummary& track, std::uint64_t fileEnd) const {
        return {opening_.file, grid_, track.id.value_or(0), fileEnd, opening_.task};
    }

    /// Corrects what the tables say by what the track's first packets hold. Returns whether it can be read.
    bool examine(TrackSummary& track) const {
        const Codec* listed = findCodec(opening_.candidates, track.codec);
        const bool foreign = listed == nullptr && !track.tag.empty() && carriageOf(track.codec) != nullptr;
        if (foreign)
            return false;
        if (listed == nullptr || !recognise(track, {&listed, 1}))
            recognise(track, opening_.candidates);
        return track.obstacle.empty() && findCodec(opening_.candidates, track.codec) != nullptr;
    }

    /// Returns whether it found the track's codec, or an obstacle.
    bool recognise(TrackSummary& track, Codecs candidates) const {
        TransportPayload payload = payloadOf(track, kProbeLimits.end);
        AnnexBScanner scanner = scannerOf(payload, kProbeLimits);
        const Codec* codec = recogniseUnits(scanner, candidates).codec;
        if (codec != nullptr) {
            track.kind = TrackKind::Video;
            track.codec = codec->description().id;
        } else if (payload.scrambled()) {
            track.obstacle = "is encrypted (scrambled)";
        } else if (payload.map.size() == 0 && !opening_.track) {
            track.obstacle = "is listed in its program, but has no packets";
        }
        return codec != nullptr || !track.obstacle.empty();
    }

    const Opening& opening_;
    PacketGrid grid_;
    std::optional<TransportPayload> payload_; ///< Of the track that is read.
    std::vector<std::uint64_t> starts_;       ///< Of its units, in the payload.
};

} // namespace

std::unique_ptr<Container> openTransportStream(const Opening& opening) {
    const std::optional<PacketGrid> grid = findPacketGrid(opening.file);
    return grid ? std::make_unique<TransportStream>(opening, *grid) : nullptr;
}

} // namespace codeclens
