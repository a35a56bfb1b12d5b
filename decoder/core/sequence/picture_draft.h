#pragma once

#include "decoder/core/buffers.h"
#include "decoder/core/codec.h"
#include "decoder/core/headers/unit_parsing.h"
#include "decoder/core/picture_hash.h"
#include "decoder/core/sequence/reference_query.h"

namespace codeclens {

/// The luma samples of a CTU, given by column and row.
[[nodiscard]] constexpr Rect samplesOfCtu(Point ctu, int log2Size, const FrameFormat& format) {
    return Rect{ctu.x << log2Size, ctu.y << log2Size, 1 << log2Size, 1 << log2Size}.intersected(format.bounds());
}

/// What the index will say about a picture of NAL units, while they are still arriving.
class PictureDraft {
public:
    explicit PictureDraft(PictureSummary summary) : summary_(std::move(summary)) {}

    [[nodiscard]] const PictureSummary& summary() const { return summary_; }
    void addUnits(std::span<const UnitIndex> units);
    /// They are given the picture when it is published.
    [[nodiscard]] std::vector<Diagnostic>& diagnostics() { return faults_; }
    /// `fault` is why its header did not parse.
    void addLostSlice(ParseOutcome outcome, Diagnostic fault);
    /// Another picture of its sequence has its POC.
    void noteRepeatedPoc();
    [[nodiscard]] bool lacksReferences() const { return !missingReferences_.empty(); }
    /// For PictureBuffers. Call once.
    [[nodiscard]] std::vector<ListEntry> takeLists();

protected:
    /// Returns whether it is new among the picture's references.
    bool useReference(PictureIndex picture);
    /// `picture` is the one that was found, if any. `fault` completes "The reference picture ...", and `place` says
    /// where the stream asks for it.
    void refuseReference(const ReferenceQuery& query, std::optional<PictureIndex> picture, std::string_view fault,
                         Diagnostic place);
    /// Call for every slice, with its active entries in order.
    void noteLists(std::vector<ListEntry> entries);
    /// A second hash is a repeat, one of another kind, or that of a lost picture.
    void checkSecondHash(const PictureHash& first, const PictureHash& second, UnitIndex unit);
    [[nodiscard]] bool hasLostSlice() const { return lostSlice_; }
    /// Hands the picture and its diagnostics to the listener.
    void publishWith(std::shared_ptr<const CodecState> state, bool exact, IndexListener& listener);
    [[nodiscard]] PictureSummary& draft() { return summary_; }

private:
    PictureSummary summary_;
    std::vector<ListEntry> lists_;
    std::size_t lastListsSize_ = 0;
    std::uint16_t sliceCount_ = 0;
    bool lostSlice_ = false;
    std::vector<Diagnostic> faults_;
    std::vector<Diagnostic> missingHeaders_;    ///< Only warnings in a picture that need not be exact.
    std::vector<Diagnostic> missingReferences_; ///< Expected in a picture that need not be exact.
};

} // namespace codeclens
