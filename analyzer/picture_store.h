#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

namespace codeclens {

/// Decodes pictures on demand, and keeps the recently used ones within a byte budget, and within the one that the user
/// has set for all stores together. Thread-safe.
/// The events that it returns can have more detail than was asked for.
class PictureStore {
public:
    static constexpr std::size_t kDefaultBudget = std::size_t{1} << 30;

    explicit PictureStore(std::shared_ptr<const Stream> stream, std::size_t byteBudget = kDefaultBudget);
    /// For a whole stream. It shares all that the store of the stream's head keeps.
    PictureStore(std::shared_ptr<const Stream> whole, const PictureStore& ofHead);
    ~PictureStore();

    /// What parsing alone gives, at once and without references: no samples, motion or edges. Throws InputError.
    InspectedPicture parse(PictureIndex picture, Detail detail);
    /// Decodes the pictures that it depends on first, unless they are cached. Throws Cancelled or InputError.
    InspectedPicture decode(PictureIndex picture, Detail detail, const Task& task = {});
    /// Whether `decode` would return at once.
    [[nodiscard]] bool has(PictureIndex picture, Detail detail);
    [[nodiscard]] std::size_t cachedBytes() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace codeclens
