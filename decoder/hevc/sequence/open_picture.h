#pragma once

#include "decoder/core/picture_hash.h"
#include "decoder/core/sequence/picture_draft.h"
#include "decoder/hevc/headers/slice_header.h"

namespace codeclens::hevc {

/// What the index keeps, so that a picture can be parsed again by itself.
struct PictureState final : CodecState {
    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const PictureLayout> layout;
    std::vector<UnitIndex> segments;       ///< Ascending: those that are fit to decode.
    std::vector<StoredPicture> references; ///< Matches PictureSummary::references.
    std::optional<PictureHash> hash;
    UnitIndex hashUnit = 0;
};

/// A picture in the buffer, as a later one finds it.
struct FoundPicture : StoredPicture {
    std::string_view fault; ///< Why it is of no use to that picture, or nothing.
};

/// Checks that the segments of one picture fit together, in the order in which they come.
class SegmentOrder {
public:
    /// Throws where the segment cannot follow those before it.
    void add(const SliceHeader& segment, const Sps& sps, const PictureLayout& layout);
    /// An independent segment may have been lost, so that dependent ones have no header.
    void noteLoss() { slicePps_ = nullptr; }
    /// Whether it starts after all segments so far.
    [[nodiscard]] bool comesLater(const SliceHeader& segment) const {
        return segment.layout->rasterToTileScan[segment.segmentAddress] > lastAddress_;
    }

private:
    int lastAddress_ = -1;                ///< In tile scan.
    std::shared_ptr<const Pps> slicePps_; ///< That of the last independent segment.
    std::optional<bool> wavefronts_;
};

/// A picture whose units are still arriving.
class OpenPicture : public PictureDraft {
public:
    using ReferenceFinder = std::function<std::optional<FoundPicture>(const ReferenceQuery&)>;

    /// `first` is the first of its segments that has a POC.
    OpenPicture(PictureSummary summary, const SliceHeader& first);

    /// For a segment that has a POC, and is not marked as a picture's first.
    [[nodiscard]] bool isContinuedBy(const SliceHeader& segment) const;
    void addSegment(UnitIndex unit, const SliceHeader& segment, const ReferenceFinder& find);
    void addLostSegment(ParseOutcome outcome, Diagnostic fault);
    void setHash(UnitIndex unit, const PictureHash& hash);

    [[nodiscard]] NalType nalType() const { return nalType_; }
    [[nodiscard]] bool wantsOutput() const { return wantsOutput_; }
    [[nodiscard]] bool isWhole() const { return !hasLostSlice() && !lacksReferences(); }
    /// That of its first sound slice, if it has one.
    [[nodiscard]] const std::optional<std::vector<ReferenceQuery>>& referenceSet() const { return referenceSet_; }

    /// Hands the picture and its diagnostics to the listener.
    void publish(bool exact, IndexListener& listener) { publishWith(state_, exact, listener); }

private:
    /// `place` is where the stream asks for them.
    void collectReferences(const SliceHeader& slice, const Diagnostic& place, const ReferenceFinder& find);

    std::shared_ptr<PictureState> state_ = std::make_shared<PictureState>();
    NalType nalType_;
    int pocLsb_;
    bool wantsOutput_;
    SegmentOrder order_;
    std::optional<std::vector<ReferenceQuery>> referenceSet_;
};

} // namespace codeclens::hevc
