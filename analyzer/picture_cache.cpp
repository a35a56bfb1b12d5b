#include "analyzer/picture_cache.h"

#include "analyzer/allocator.h"

#include <mutex>
#include <utility>

namespace codeclens {

struct PictureCache::Pool {
    [[nodiscard]] std::size_t capacity() const { return budget / 4 * 3; }

    /// Drops the least recently used of the entries that `counts`, for as long as they are `tooMany`. What is in use
    /// elsewhere goes last, as dropping it frees nothing.
    template <typename Counts, typename TooMany>
    void shed(const Counts& counts, const TooMany& tooMany) {
        for (const bool evenInUse : {false, true}) {
            for (auto after = entries.end(); tooMany() && after != entries.begin();) {
                const Entry& entry = *std::prev(after);
                if (counts(entry) && (evenInUse || entry.frame.use_count() + entry.events.use_count() == 1))
                    entry.owner->remove(entry.key);
                else
                    --after;
            }
        }
    }

    void fit() {
        shed([](const Entry&) { return true; }, [this] { return bytes + claimed > capacity(); });
    }

    /// The program, its views and the holes in the heap can take more than the quarter that is left to them. Then
    /// the caches give way, down to half of their capacity.
    void fitProcess() {
        const std::size_t allowed = budget - std::min(budget, claimed + budget / 16);
        if (residentBytes() <= allowed)
            return;
        releaseFreedMemory();
        const std::size_t resident = residentBytes();
        if (resident <= allowed || bytes <= capacity() / 2)
            return;
        const std::size_t keep = std::max(bytes - std::min(bytes, resident - allowed), capacity() / 2);
        shed([](const Entry&) { return true; }, [&] { return bytes > keep; });
        releaseFreedMemory();
    }

    std::mutex mutex;
    std::size_t budget = kDefaultSharedBudget;
    std::size_t bytes = 0;
    std::size_t claimed = 0;
    std::list<Entry> entries; ///< The most recently used first.
};

PictureCache::Pool& PictureCache::pool() {
    static Pool shared;
    return shared;
}

PictureCache::Claim::Claim(std::size_t bytes) : bytes_(bytes) {
    const std::scoped_lock lock(pool().mutex);
    pool().claimed += bytes_;
    pool().fit();
    pool().fitProcess();
}

PictureCache::Claim::~Claim() {
    const std::scoped_lock lock(pool().mutex);
    pool().claimed -= bytes_;
}

void PictureCache::setSharedBudget(std::size_t bytes) {
    const std::scoped_lock lock(pool().mutex);
    const bool lowered = bytes < std::exchange(pool().budget, bytes);
    pool().fit();
    if (lowered)
        releaseFreedMemory();
}

std::size_t PictureCache::sharedBudget() {
    const std::scoped_lock lock(pool().mutex);
    return pool().budget;
}

std::size_t PictureCache::sharedCapacity() {
    const std::scoped_lock lock(pool().mutex);
    return pool().capacity();
}

std::size_t PictureCache::sharedBytes() {
    const std::scoped_lock lock(pool().mutex);
    return pool().bytes;
}

PictureCache::PictureCache(std::size_t byteBudget) : pool_(pool()), budget_(byteBudget) {}

PictureCache::~PictureCache() {
    const std::scoped_lock lock(pool_.mutex);
    while (!byKey_.empty())
        remove(byKey_.begin()->first);
}

DecodedPicturePtr PictureCache::frame(PictureIndex picture) {
    const std::scoped_lock lock(pool_.mutex);
    const Entry* entry = touch({picture, Part::Frame});
    return entry != nullptr ? entry->frame : nullptr;
}

std::shared_ptr<const PictureEvents> PictureCache::events(PictureIndex picture, Part part, Detail detail) {
    const std::scoped_lock lock(pool_.mutex);
    const Entry* entry = touch({picture, part});
    return entry != nullptr && entry->events->detail >= detail ? entry->events : nullptr;
}

void PictureCache::add(const InspectedPicture& picture, Part eventsPart) {
    const std::scoped_lock lock(pool_.mutex);
    const Detail detail = picture.events->detail;
    const bool passing = detail < Detail::Bins;
    if (eventsPart == Part::ReconstructedEvents && !passing)
        remove({picture.index, Part::ParsedEvents}); // They stood in for these.
    const Key eventsKey{picture.index, eventsPart};
    const auto kept = byKey_.find(eventsKey);
    if (kept == byKey_.end() || kept->second->events->detail <= detail)
        insert({this, eventsKey, picture.events->byteSize(), passing, nullptr, picture.events});
    if (picture.decoded)
        insert({this, {picture.index, Part::Frame}, picture.decoded->byteSize(), passing, picture.decoded});
}

std::size_t PictureCache::bytes() const {
    const std::scoped_lock lock(pool_.mutex);
    return bytes_;
}

const PictureCache::Entry* PictureCache::touch(const Key& key) {
    const auto found = byKey_.find(key);
    if (found == byKey_.end())
        return nullptr;
    pool_.entries.splice(pool_.entries.begin(), pool_.entries, found->second);
    return &pool_.entries.front();
}

void PictureCache::insert(Entry entry) {
    if (entry.bytes > std::min(budget_, pool_.capacity()))
        return;
    remove(entry.key);
    bytes_ += entry.bytes;
    pool_.bytes += entry.bytes;
    passingEntries_ += entry.passing ? 1 : 0;
    pool_.entries.push_front(std::move(entry));
    byKey_.emplace(pool_.entries.front().key, pool_.entries.begin());

    pool_.shed([this](const Entry& each) { return each.owner == this && each.passing; },
               [this] { return passingEntries_ > 2 * kMostPassingPictures; });
    pool_.shed([this](const Entry& each) { return each.owner == this; }, [this] { return bytes_ > budget_; });
    pool_.fit();
}

void PictureCache::remove(const Key& key) {
    const auto found = byKey_.find(key);
    if (found == byKey_.end())
        return;
    const auto entry = found->second;
    bytes_ -= entry->bytes;
    pool_.bytes -= entry->bytes;
    passingEntries_ -= entry->passing ? 1 : 0;
    byKey_.erase(found);
    pool_.entries.erase(entry);
}

} // namespace codeclens
