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

AnnexBScanner scannerOf(TransportPayload& payload, const ScanLimits& limits = {}) {
    return AnnexBScanner(std::bind_front(&TransportPayload::read, &payload), limits);
}

class TransportStream final : public Container {
public:
    TransportStream(const Opening& opening, PacketGrid grid) : opening_(opening), grid_(grid) {
        const FileView tables{grid.first, grid.first + kTableBytes};
        summary = {.format = ContainerFormat::TransportStream,
                   .tracks = Demuxer(opening.file, ContainerFormat::TransportStream, tables, opening.task).tracks(),
                   .timeBase = kClock};
        if (opening.track) {
            if (*opening.track < summary.tracks.size())
                examine(summary.tracks[*opening.track]);
            return;
        }
        // Video can also be labelled as private data, or be in no table at all.
        for (const TrackKind kind : {TrackKind::Video, TrackKind::Data})
            for (TrackSummary& track : summary.tracks)
                if (track.kind == kind && examine(track))
                    return;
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
