#include "analyzer/lenses/wavefront_work.h"

#include "analyzer/pipeline.h"

namespace codeclens {

namespace {

/// How far the arithmetic decoder has read beyond a bin's position.
constexpr std::uint32_t kReadAheadBits = 9;
/// Resampled positions count in these parts of a sample.
constexpr double kResampledUnits = 1024;

void shareOutBytes(const SubstreamRecord& substream, const PictureEvents& events, std::vector<CtuWork>& ctus) {
    const std::uint32_t end = substream.byteOffset + substream.bytes;
    std::uint32_t taken = substream.byteOffset;
    for (RecordIndex ctu = substream.ctus.begin; ctu < substream.ctus.end; ++ctu) {
        const RecordIndex nextBin = events.ctus[ctu].bins.end;
        const bool last = ctu + 1 == substream.ctus.end || nextBin >= events.bins.size();
        const std::uint32_t needed =
            last ? end : std::clamp((events.bins[nextBin].bitOffset + kReadAheadBits + 7) / 8, taken, end);
        ctus[ctu].bytes = needed - taken;
        taken = needed;
    }
}

class ReachFinder {
public:
    ReachFinder(PictureWork& work, const PictureEvents& events, int unitsPerSample, int margin,
                const SummaryLookup& summaryOf)
        : work_(work), events_(events), unitsPerSample_(unitsPerSample), margin_(margin), summaryOf_(summaryOf) {}

    void addBlock(RecordIndex index) {
        const BlockRecord& block = events_.blocks[index];
        if (block.mode != PredictionMode::Inter)
            return;
        ctu_ = block.ctu;
        for (const MotionRecord& part : block.motion.of(events_.motion))
            addMotion(part.area, part.motion);
        // Both predictors of a blend cover the whole block, whatever motion is stored for its parts.
        for (const BlendRecord& blend : recordsOfBlock(events_.blends, index)) {
            for (const Motion& part : blend.parts)
                addMotion(block.area, part);
        }
        for (const ResampledRecord& part : recordsOfBlock(events_.resampled, index))
            addResampled(part);
    }

private:
    /// Null where the stream lacks the picture.
    [[nodiscard]] const ReferenceRecord* referenceOf(int list, int index) const {
        const auto& all = events_.references;
        const std::uint16_t slice = events_.ctus[ctu_].slice;
        auto entry = std::partition_point(all.begin(), all.end(), [=](const auto& r) { return r.slice < slice; });
        for (; entry != all.end() && entry->slice == slice; ++entry) {
            if (entry->list == list && entry->index == index)
                return entry->picture ? &*entry : nullptr;
        }
        return nullptr;
    }

    void addMotion(const Rect& area, const Motion& motion) {
        for (int list = 0; list < 2; ++list) {
            const ReferenceRecord* reference = referenceOf(list, motion.reference[list]);
            if (!reference || reference->resampled)
                continue;
            const Point vector = motion.vector[list];
            const auto whole = [this](int units) { return int(std::floor(double(units) / unitsPerSample_)); };
            const Rect read{area.x + whole(vector.x), area.y + whole(vector.y), area.w, area.h};
            addRead(*reference->picture, read);
            const int bottom = std::min(read.bottom(), summaryOf_(*reference->picture).format.size.h);
            work_.reach = std::max(work_.reach, bottom - events_.ctus[ctu_].area.bottom());
        }
    }

    void addResampled(const ResampledRecord& part) {
        const ReferenceRecord* reference = referenceOf(part.list, part.index);
        if (!reference)
            return;
        const auto position = [&](int axis, int sample) {
            return int(std::floor((part.axes[axis].start + double(sample) * part.axes[axis].step) / kResampledUnits));
        };
        const Point first{position(0, 0), position(1, 0)};
        const Point last{position(0, part.area.w - 1), position(1, part.area.h - 1)};
        addRead(*reference->picture, {first.x, first.y, last.x - first.x + 1, last.y - first.y + 1});
    }

    void addRead(PictureIndex picture, const Rect& samples) {
        const PictureSummary& summary = summaryOf_(picture);
        if (!summary.decodable)
            return;
        // What lies outside a picture repeats its edge.
        const auto cellOf = [&](int x, int y) {
            return Point{std::clamp(x, 0, summary.format.size.w - 1) / summary.sequence->ctuSize,
                         std::clamp(y, 0, summary.format.size.h - 1) / summary.sequence->ctuSize};
        };
        const Point first = cellOf(samples.x - margin_, samples.y - margin_);
        const Point last = cellOf(samples.right() - 1 + margin_, samples.bottom() - 1 + margin_);
        const ReferenceRead read{picture, {first.x, first.y, last.x - first.x + 1, last.y - first.y + 1}};
        std::vector<ReferenceRead>& reads = work_.ctus[ctu_].reads;
        const auto covers = [&](const ReferenceRead& r) {
            return r.picture == picture && r.cells.contains(read.cells);
        };
        if (std::none_of(reads.begin(), reads.end(), covers))
            reads.push_back(read);
    }

    PictureWork& work_;
    const PictureEvents& events_;
    int unitsPerSample_;
    int margin_;
    const SummaryLookup& summaryOf_;
    RecordIndex ctu_ = 0;
};

} // namespace

std::uint64_t PictureWork::bins() const {
    std::uint64_t sum = 0;
    for (const CtuWork& ctu : ctus)
        sum += ctu.bins;
    return sum;
}

PictureWork pictureWork(const PictureSummary& picture, const PictureEvents& events) {
    PictureWork work{picture.index, ctuLayoutOf(picture, events)};
    // The cost stands in for the bytes in a substream that was not read to its end.
    for (const CtuRecord& ctu : events.ctus)
        work.ctus.push_back({ctu.bins.size(), std::uint32_t(std::lround(ctu.bits / 8))});
    for (const SubstreamRecord& substream : events.substreams) {
        shareOutBytes(substream, events, work.ctus);
        work.entryPointBits += substream.entryPointBits;
    }
    for (const ContextSyncRecord& sync : events.contextSyncs) {
        // A reset within a slice and tile is a wavefront row that lacks the second CTU above to load from.
        if (sync.action == ContextSyncRecord::Action::Init && !work.layout.startsRegion(sync.ctu))
            work.lag = 2;
        if (sync.action != ContextSyncRecord::Action::Load)
            continue;
        const Point towards = work.layout.cellOf(sync.sourceCtu) - work.layout.cellOf(sync.ctu);
        // A dependent slice segment that starts a row loads from the far end of the row above, which is no wavefront.
        if (towards.y == -1 && (towards.x == 0 || towards.x == 1))
            work.lag = std::max(work.lag.value_or(1), towards.x + 1);
    }
    return work;
}

void addMotionReach(PictureWork& work, const PictureEvents& events, int unitsPerSample, int margin,
                    const SummaryLookup& summaryOf) {
    ReachFinder finder(work, events, unitsPerSample, margin, summaryOf);
    for (RecordIndex block = 0; block < events.blocks.size(); ++block)
        finder.addBlock(block);
}

std::vector<Diagnostic> collectWork(const Stream& stream, RecordRange pictures, int margin, const Task& task,
                                    const std::function<void(PictureWork)>& take) {
    const SummaryLookup summaryOf = [&](PictureIndex picture) -> const PictureSummary& {
        return stream.index().pictures[picture].summary;
    };
    std::vector<Diagnostic> diagnostics;
    Pipeline pipeline(stream, {.first = pictures.begin, .end = pictures.end, .detail = Detail::Bins}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        if (picture->index < pictures.begin)
            continue;
        const PictureEvents& events = *picture->events;
        PictureWork work = pictureWork(summaryOf(picture->index), events);
        addMotionReach(work, events, stream.codec().description().motionUnitsPerSample, margin, summaryOf);
        diagnostics.insert(diagnostics.end(), events.diagnostics.begin(), events.diagnostics.end());
        take(std::move(work));
    }
    return diagnostics;
}

} // namespace codeclens
