#include "analyzer/picture_cache.h"

namespace codeclens {

DecodedPicturePtr PictureCache::frame(PictureIndex picture) {
    const std::scoped_lock lock(mutex_);
    const Entry* entry = touch({picture, Part::Frame});
    return entry != nullptr ? entry->frame : nullptr;
}

std::shared_ptr<const PictureEvents> PictureCache::events(PictureIndex picture, Part part, Detail detail) {
    const std::scoped_lock lock(mutex_);
    const Entry* entry = touch({picture, part});
    return entry != nullptr && entry->events->detail >= detail ? entry->events : nullptr;
}

void PictureCache::add(const InspectedPicture& picture, Part eventsPart) {
    const std::scoped_lock lock(mutex_);
    const Key eventsKey{picture.index, eventsPart};
    const auto kept = byKey_.find(eventsKey);
    if (kept == byKey_.end() || kept->second->events->detail <= picture.events->detail)
        insert({.key = eventsKey, .bytes = picture.events->byteSize(), .events = picture.events});
    if (picture.decoded)
        insert({.key = {picture.index, Part::Frame}, .bytes = picture.decoded->byteSize(), .frame = picture.decoded});
}

std::size_t PictureCache::bytes() const {
    const std::scoped_lock lock(mutex_);
    return bytes_;
}

const PictureCache::Entry* PictureCache::touch(const Key& key) {
    const auto found = byKey_.find(key);
    if (found == byKey_.end())
        return nullptr;
    entries_.splice(entries_.begin(), entries_, found->second);
    return &entries_.front();
}

void PictureCache::insert(Entry entry) {
    if (entry.bytes > budget_)
        return;
    if (const auto found = byKey_.find(entry.key); found != byKey_.end())
        erase(found->second);
    while (bytes_ + entry.bytes > budget_)
        erase(std::prev(entries_.end()));
    bytes_ += entry.bytes;
    entries_.push_front(std::move(entry));
    byKey_.emplace(entries_.front().key, entries_.begin());
}

void PictureCache::erase(std::list<Entry>::iterator entry) {
    bytes_ -= entry->bytes;
    byKey_.erase(entry->key);
    entries_.erase(entry);
}

} // namespace codeclens
