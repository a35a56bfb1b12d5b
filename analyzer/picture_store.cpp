#include "analyzer/picture_store.h"

#include "analyzer/picture_cache.h"
#include "analyzer/picture_job.h"
#include "analyzer/pipeline.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <set>

namespace codeclens {

namespace {

/// Each thread holds pictures outside the budget, and a chain of references keeps few of them busy.
constexpr unsigned kStoreThreads = 2;
/// What a pipeline holds besides, where the references have to be decoded first.
constexpr unsigned kFramesOnTheWay = 6;

} // namespace

/// The pictures that some thread is decoding. Another that wants one of them waits for it, instead of doing the same.
class PicturesUnderWay {
public:
    class Turn {
    public:
        /// Throws Cancelled.
        Turn(PicturesUnderWay& all, PictureIndex picture, const std::stop_token& stop) : all_(all), picture_(picture) {
            std::unique_lock lock(all_.mutex_);
            if (!all_.changed_.wait(lock, stop, [this] { return !all_.pictures_.contains(picture_); }))
                throw Cancelled();
            all_.pictures_.insert(picture_);
        }
        ~Turn() {
            const std::scoped_lock lock(all_.mutex_);
            all_.pictures_.erase(picture_);
            all_.changed_.notify_all();
        }
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;

    private:
        PicturesUnderWay& all_;
        PictureIndex picture_;
    };

private:
    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::set<PictureIndex> pictures_;
};

struct PictureStore::State {
    State(std::shared_ptr<const Stream> opened, std::shared_ptr<PictureCache> kept)
        : stream(std::move(opened)), cache(std::move(kept)) {}

    [[nodiscard]] std::optional<InspectedPicture> findDecoded(PictureIndex picture, Detail detail) const {
        InspectedPicture found{picture, cache->frame(picture),
                               cache->events(picture, PictureCache::Part::ReconstructedEvents, detail)};
        return found.decoded && found.events ? std::optional(std::move(found)) : std::nullopt;
    }

    std::shared_ptr<const Stream> stream;
    std::shared_ptr<PictureCache> cache;
    PicturesUnderWay underWay;
};

PictureStore::PictureStore(std::shared_ptr<const Stream> stream, std::size_t byteBudget)
    : state_(std::make_unique<State>(std::move(stream), std::make_shared<PictureCache>(byteBudget))) {}

PictureStore::PictureStore(std::shared_ptr<const Stream> whole, const PictureStore& ofHead)
    : state_(std::make_unique<State>(std::move(whole), ofHead.state_->cache)) {}

PictureStore::~PictureStore() = default;

InspectedPicture PictureStore::parse(PictureIndex picture, Detail detail) {
    constexpr PictureCache::Part kPart = PictureCache::Part::ParsedEvents;
    if (std::shared_ptr<const PictureEvents> events = state_->cache->events(picture, kPart, detail))
        return {picture, nullptr, std::move(events)};

    PictureJob job(*state_->stream, picture, detail);
    job.parse();
    InspectedPicture result = job.takeResult();
    state_->cache->add(result, kPart);
    return result;
}

InspectedPicture PictureStore::decode(PictureIndex picture, Detail detail, const Task& task) {
    PictureCache& cache = *state_->cache;
    const PictureEntry& entry = state_->stream->index().pictures.at(picture);
    const PictureSummary& summary = entry.summary;
    if (!summary.decodable)
        return parse(picture, detail);
    if (std::optional<InspectedPicture> cached = state_->findDecoded(picture, detail))
        return *std::move(cached);
    const PicturesUnderWay::Turn turn(state_->underWay, picture, task.stop);
    if (std::optional<InspectedPicture> decodedMeanwhile = state_->findDecoded(picture, detail))
        return *std::move(decodedMeanwhile);

    const PipelineRequest request{.first = picture,
                                  .end = picture + 1,
                                  .detail = detail,
                                  .threads = kStoreThreads,
                                  .findDecoded = [&cache](PictureIndex reference) { return cache.frame(reference); }};
    Pipeline pipeline(*state_->stream, request, task);
    // Only now that the pipeline holds its references, so that they are not what makes room.
    const std::size_t frameBytes = bytesOfSamples(summary.format);
    const PictureCache::Claim underWay(kStoreThreads * frameBytes);
    std::optional<PictureCache::Claim> bins;
    if (detail == Detail::Bins) // The other half is for the references of the pictures to come.
        bins.emplace(std::min(likelyBytesOfBins(entry), PictureCache::sharedCapacity() / 2));
    std::optional<PictureCache::Claim> onTheWay;
    if (std::ranges::any_of(summary.references, [&cache](PictureIndex reference) { return !cache.frame(reference); }))
        onTheWay.emplace(kFramesOnTheWay * frameBytes);
    InspectedPicture result;
    // The pictures on the way are kept too: they are what a step back or forward needs.
    while (std::optional<InspectedPicture> next = pipeline.next()) {
        result = std::move(*next);
        if (picture - result.index <= kFramesOnTheWay)
            onTheWay.reset(); // These were the last to be held.
        if (result.index == picture)
            bins.reset(); // The cache counts them from here on.
        for (const PictureIndex reference : state_->stream->index().pictures[result.index].summary.references)
            cache.frame(reference); // Marks it as used.
        cache.add(result, PictureCache::Part::ReconstructedEvents);
    }
    return result;
}

bool PictureStore::has(PictureIndex picture, Detail detail) {
    return state_->findDecoded(picture, detail).has_value();
}

std::size_t PictureStore::cachedBytes() const {
    return state_->cache->bytes();
}

} // namespace codeclens
