#pragma once

#include "decoder/core/headers/buffer_parameters.h"
#include "decoder/core/sequence/reference_query.h"

#include <functional>

namespace codeclens {

/// One layer's decoded picture buffer, without samples: the marking and the output process (C.5.2) of H.265 and H.266.
class DecodedPictureBuffer {
public:
    using OutputHandler = std::function<void(PictureIndex)>;

    explicit DecodedPictureBuffer(OutputHandler output) : output_(std::move(output)) {}

    /// Empty where the picture is absent, or only generated.
    [[nodiscard]] std::optional<StoredPicture> find(const ReferenceQuery& query) const;

    /// Marks each picture as the queries ask for it, and as unused for reference where none does.
    void mark(std::span<const ReferenceQuery> queries);
    /// Gives the pictures that are asked for but absent a place in the buffer.
    void generateMissing(std::span<const ReferenceQuery> queries);
    /// Makes room for a decoded picture, adds it, and outputs what is due. Returns what was held beside it.
    std::vector<HeldPicture> store(const StoredPicture& picture, bool output, const DpbParameters& limits);
    /// Outputs all pictures that wait.
    void flush();
    void clear() { entries_.clear(); }

private:
    struct Entry : HeldPicture {
        int layerId = 0;
        std::uint32_t latency = 0;

        [[nodiscard]] bool isReference() const { return marking != ReferenceMarking::Unused; }
    };

    [[nodiscard]] bool outputIsDue(const DpbParameters& limits) const;
    /// Returns false where no picture waits.
    bool bump();
    void dropUnused();

    OutputHandler output_;
    std::vector<Entry> entries_; ///< In decode order.
};

} // namespace codeclens
