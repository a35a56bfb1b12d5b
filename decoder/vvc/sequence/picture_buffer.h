#pragma once

#include "decoder/vvc/sequence/reference_lists.h"

#include <functional>

namespace codeclens::vvc {

/// One layer's decoded picture buffer, without samples: marking (8.3.3) and the output process (C.5.2).
class PictureBuffer {
public:
    using OutputHandler = std::function<void(PictureIndex)>;

    explicit PictureBuffer(OutputHandler output) : output_(std::move(output)) {}

    /// Null where the picture is absent, or only generated.
    [[nodiscard]] const ReferencePicture* find(const ReferenceQuery& query) const;

    /// Marks all pictures that no query asks for as unused for reference.
    void keepOnly(const ReferenceQueries& queries);
    /// Gives the pictures that are asked for but absent a place in the buffer (8.3.4).
    void generateMissing(const ReferenceQueries& queries);
    /// Makes room for a decoded picture, adds it, and outputs what is due.
    void store(ReferencePicture picture, bool output, const DpbParameters& limits);
    /// Outputs all pictures that wait.
    void flush();
    void clear() { entries_.clear(); }

private:
    struct Entry {
        ReferencePicture picture; ///< Without a layout where generated.
        bool reference = true;
        bool waiting = false; ///< For output.
        std::uint32_t latency = 0;
    };

    [[nodiscard]] bool outputIsDue(const DpbParameters& limits) const;
    /// Returns false where no picture waits.
    bool bump();
    void dropUnused();

    OutputHandler output_;
    std::vector<Entry> entries_; ///< In decode order.
};

} // namespace codeclens::vvc
