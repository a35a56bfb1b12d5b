#pragma once

#include "analyzer/inspected_picture.h"

#include <list>
#include <map>

namespace codeclens {

/// One stream's most recently used frames and events. A picture's frame and events age apart, since a frame stays in
/// use as a reference long after its events were looked at. All caches of the process share one budget, and each can
/// have a lower one of its own. Thread-safe.
class PictureCache {
public:
    enum class Part : std::uint8_t { Frame, ParsedEvents, ReconstructedEvents };

    static constexpr std::size_t kDefaultSharedBudget = std::size_t{1} << 30;
    /// How many pictures without bins it keeps. Those were played, checked or decoded on the way to another, and a long
    /// stream would otherwise take more memory than a short one for pictures that nobody stopped at.
    static constexpr std::size_t kMostPassingPictures = 64;

    /// Memory that is in use outside the caches, which make room for it while this lives.
    class Claim {
    public:
        explicit Claim(std::size_t bytes);
        ~Claim();
        Claim(const Claim&) = delete;
        Claim& operator=(const Claim&) = delete;

    private:
        std::size_t bytes_;
    };

    /// The caches and claims fill three quarters of it, and leave the rest to the program, its views and the allocator.
    static void setSharedBudget(std::size_t bytes);
    [[nodiscard]] static std::size_t sharedBudget();
    /// What the caches may hold in all, where nothing is claimed.
    [[nodiscard]] static std::size_t sharedCapacity();
    [[nodiscard]] static std::size_t sharedBytes();

    explicit PictureCache(std::size_t byteBudget);
    ~PictureCache();
    PictureCache(const PictureCache&) = delete;
    PictureCache& operator=(const PictureCache&) = delete;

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
        PictureCache* owner = nullptr;
        Key key;
        std::size_t bytes = 0;
        bool passing = false;
        DecodedPicturePtr frame;
        std::shared_ptr<const PictureEvents> events;
    };
    struct Pool;

    static Pool& pool();
    const Entry* touch(const Key& key);
    void insert(Entry entry);
    void remove(const Key& key);

    Pool& pool_; ///< Its mutex guards all else.
    std::size_t budget_;
    std::size_t bytes_ = 0;
    std::size_t passingEntries_ = 0;
    std::map<Key, std::list<Entry>::iterator> byKey_;
};

} // namespace codeclens
