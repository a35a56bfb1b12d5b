#pragma once

#include "decoder/avs3/sequence/picture_plan.h"

namespace codeclens::avs3 {

/// Keeps track of which pictures can still be referred to, and which wait to be output.
class PictureBuffer {
public:
    explicit PictureBuffer(IndexListener& listener) : listener_(listener) {}

    /// Fills in the order count and the references, and returns a message for each reference that is missing.
    std::vector<std::string> begin(PictureSummary& summary, PicturePlan& plan);
    /// After the listener has been told of the picture.
    void finish(const PictureSummary& summary, const PicturePlan& plan);
    void endSequence();
    /// Empty at the start of a sequence.
    [[nodiscard]] std::optional<int> lastDecodeOrderIndex() const {
        return decodeOrder_ ? std::optional(int(*decodeOrder_ & 255)) : std::nullopt;
    }

private:
    struct Entry {
        PictureIndex index = 0;
        std::int64_t decodeOrder = 0;
        FrameFormat format;
        bool exact = true;
        Reference reference;
    };
    struct Waiting {
        std::int64_t due = 0; ///< In decode order.
        PictureIndex index = 0;
        std::int32_t poc = 0;
    };

    [[nodiscard]] std::vector<HeldPicture> held() const;
    [[nodiscard]] std::optional<Removal> nextRemoval(const PictureSummary& summary, const PicturePlan& plan) const;
    void outputUpTo(std::int64_t decodeOrder);

    IndexListener& listener_;
    std::vector<Entry> references_;
    std::vector<Waiting> waiting_;
    std::optional<std::int64_t> decodeOrder_;
    std::optional<std::int32_t> firstIntraPoc_;
    std::optional<Removal> lastRemoval_;
};

} // namespace codeclens::avs3
