#pragma once

#include "analyzer/inspected_picture.h"

#include <list>
#include <map>
#include <mutex>

namespace codeclens {

/// The most recently used frames and events, within a byte budget. A picture's frame and events age apart, since a
/// frame stays in use as a reference long after its events were looked at. Thread-safe.
class PictureCache {
public:
    enum class Part : std::uint8_t { Frame, ParsedEvents, ReconstructedEvents };

    explicit PictureCache(std::size_t byteBudget) : budget_(byteBudget) {}

    /// Null where it is not kept.
    DecodedPicturePtr frame(PictureIndex picture);
    /// Null unless they are kept with at least this detail.
    std::shared_ptr<const PictureEvents> events(PictureIndex picture, Part part, Detail detail);
    /// Keeps its frame, if it has one, and its events as `eventsPart`.
    void add(const InspectedPicture& picture, Part eventsPart);
    [[nodiscard]] std::size_t bytes() const;

private:
    using Key = std::pair<PictureIndex, Part>;

    struct Entry {
        Key key;
        std::size_t bytes = 0;
        DecodedPicturePtr frame;
        std::shared_ptr<const PictureEvents> events;
    };

    const Entry* touch(const Key& key);
    void insert(Entry entry);
    void erase(std::list<Entry>::iterator entry);

    std::size_t budget_;
    mutable std::mutex mutex_;
    std::size_t bytes_ = 0;
    std::list<Entry> entries_; ///< The most recently used first.
    std::map<Key, std::list<Entry>::iterator> byKey_;
};

} // namespace codeclens
