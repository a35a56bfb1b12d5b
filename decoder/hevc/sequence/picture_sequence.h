#pragma once

#include "decoder/core/sequence/picture_buffer.h"
#include "decoder/core/sequence/removal_clock.h"
#include "decoder/hevc/headers/sei.h"
#include "decoder/hevc/sequence/open_picture.h"

namespace codeclens::hevc {

/// What pictures mean to each other: order counts, random access, references and output.
class PictureSequence {
public:
    explicit PictureSequence(IndexListener& listener)
        : listener_(listener), buffer_([&listener](PictureIndex picture) { listener.onOutput(picture); }) {}

    /// `first` is the picture's first slice, in `unit`. Close the picture before opening another.
    [[nodiscard]] OpenPicture open(UnitIndex unit, const SliceHeader& first, const Hrd& hrd,
                                   const PictureMessages& messages);
    /// For the open picture.
    [[nodiscard]] std::optional<FoundPicture> find(const ReferenceQuery& query) const;
    void close(OpenPicture& picture);

    void endSequence();
    void endBitstream();
    [[nodiscard]] PictureIndex pictureCount() const { return PictureIndex(pictures_.size()); }

private:
    enum class Access : std::uint8_t {
        Awaited, ///< No picture has come since the start, or the end of a sequence.
        Joined,  ///< Pictures have come, but no random access point.
        Gained,
    };
    struct Known {
        std::shared_ptr<const Sps> sps;
        bool decodable = true;
        bool exact = true;
    };

    void warn(OpenPicture& picture, std::string message) const;
    void startSequence(const SliceHeader& first);
    [[nodiscard]] std::int64_t derivePoc(const SliceHeader& first) const;
    void describe(const Sps& sps, const Hrd& hrd);
    [[nodiscard]] bool isExact(const OpenPicture& picture) const;

    IndexListener& listener_;
    DecodedPictureBuffer buffer_;
    RemovalClock clock_;
    std::vector<Known> pictures_; ///< The last is the open one.
    std::shared_ptr<const SequenceSummary> summary_;
    Access access_ = Access::Awaited;
    bool joinExplained_ = false;
    bool skipRasl_ = false;                   ///< The last random access picture started a sequence.
    std::optional<std::int64_t> recoveryPoc_; ///< From the first recovery point message after joining.
    std::optional<std::int32_t> previousTid0Poc_;

    // Of the open picture.
    UnitIndex firstUnit_ = 0;
    bool startsSequence_ = false;
    std::optional<Removal> removal_;
};

} // namespace codeclens::hevc
