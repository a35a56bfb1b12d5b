#include "analyzer/picture_store.h"

#include "analyzer/picture_cache.h"
#include "analyzer/picture_job.h"
#include "analyzer/pipeline.h"

namespace codeclens {

namespace {

/// Each thread holds pictures outside the budget, and a chain of references keeps few of them busy.
constexpr unsigned kStoreThreads = 2;

} // namespace

struct PictureStore::State {
    State(std::shared_ptr<const Stream> opened, std::size_t budget) : stream(std::move(opened)), cache(budget) {}

    std::shared_ptr<const Stream> stream;
    PictureCache cache;
};

PictureStore::PictureStore(std::shared_ptr<const Stream> stream, std::size_t byteBudget)
    : state_(std::make_unique<State>(std::move(stream), byteBudget)) {}

PictureStore::~PictureStore() = default;

InspectedPicture PictureStore::parse(PictureIndex picture, Detail detail) {
    constexpr PictureCache::Part kPart = PictureCache::Part::ParsedEvents;
    if (std::shared_ptr<const PictureEvents> events = state_->cache.events(picture, kPart, detail))
        return {picture, nullptr, std::move(events)};

    PictureJob job(*state_->stream, picture, detail);
    job.parse();
    InspectedPicture result = job.takeResult();
    state_->cache.add(result, kPart);
    return result;
}

InspectedPicture PictureStore::decode(PictureIndex picture, Detail detail, const Task& task) {
    constexpr PictureCache::Part kPart = PictureCache::Part::ReconstructedEvents;
    PictureCache& cache = state_->cache;
    if (!state_->stream->index().pictures.at(picture).summary.decodable)
        return parse(picture, detail);
    InspectedPicture result{picture, cache.frame(picture), cache.events(picture, kPart, detail)};
    if (result.decoded && result.events)
        return result;

    const PipelineRequest request{.first = picture,
                                  .end = picture + 1,
                                  .detail = detail,
                                  .threads = kStoreThreads,
                                  .findDecoded = [&cache](PictureIndex reference) { return cache.frame(reference); }};
    Pipeline pipeline(*state_->stream, request, task);
    // The pictures on the way are kept too: they are what a step back or forward needs.
    while (std::optional<InspectedPicture> next = pipeline.next()) {
        result = std::move(*next);
        for (const PictureIndex reference : state_->stream->index().pictures[result.index].summary.references)
            cache.frame(reference); // Marks it as used.
        cache.add(result, kPart);
    }
    return result;
}

std::size_t PictureStore::cachedBytes() const {
    return state_->cache.bytes();
}

} // namespace codeclens
