#pragma once

#include "analyzer/stream.h"

namespace codeclens {

/// One picture's samples and events.
struct InspectedPicture {
    PictureIndex index = 0;
    DecodedPicturePtr decoded; ///< Null from PictureStore::parse, and for a picture that is not decodable.
    std::shared_ptr<const PictureEvents> events; ///< Never null.
};

/// Decodes pictures on demand, and keeps the recently used ones within a byte budget. Thread-safe.
class PictureStore {
public:
    static constexpr std::size_t kDefaultBudget = std::size_t{1} << 30;

    explicit PictureStore(std::shared_ptr<const Stream> stream, std::size_t byteBudget = kDefaultBudget);
    ~PictureStore();

    /// What parsing alone gives, at once and without references: no samples, motion or edges.
    InspectedPicture parse(PictureIndex picture, Detail detail);
    /// Decodes the pictures that it depends on first, unless they are cached. Throws Cancelled or InputError.
    InspectedPicture decode(PictureIndex picture, Detail detail, const Task& task = {});
    [[nodiscard]] std::size_t cachedBytes() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace codeclens
