#pragma once

#include "decoder/core/limits.h"
#include "decoder/core/sequence/picture_draft.h"
#include "decoder/vvc/sequence/stream_state.h"

#include <bitset>
#include <functional>

namespace codeclens::vvc {

/// A picture whose units are still arriving.
class OpenPicture : public PictureDraft {
public:
    using ReferenceFinder = std::function<std::optional<ReferencePicture>(const ReferenceQuery&)>;

    /// `first` is its first slice, of which at least the picture header has parsed.
    OpenPicture(PictureSummary summary, const SliceHeader& first, std::shared_ptr<const StoredPictureHeader> stored);

    /// `headerUnit` is the unit that has the picture header.
    void addSlice(UnitIndex unit, UnitIndex headerUnit, const SliceHeader& slice, const ReferenceFinder& find);
    /// `fault` is why its header did not parse.
    void addFailedSlice(const NalHeader& nal, ParseOutcome outcome, Diagnostic fault);
    void setStructure(PictureStructure structure) { draft().structure = structure; }
    void setHash(UnitIndex unit, const PictureHash& hash);

    [[nodiscard]] const std::shared_ptr<const PictureHeader>& header() const { return header_; }
    [[nodiscard]] const std::shared_ptr<const Vps>& vps() const { return vps_; }
    /// Both lists of its first sound slice, if it has one.
    [[nodiscard]] const std::optional<std::vector<ReferenceQuery>>& queries() const { return queries_; }
    [[nodiscard]] bool complete() const { return coveredCtus_ == header_->layout->sizeInCtus.area(); }
    /// RASL slices, perhaps mixed with RADL slices.
    [[nodiscard]] bool isRasl() const { return hasRasl_ && onlyLeading_; }
    [[nodiscard]] bool isLeading() const { return onlyLeading_; }

    /// Hands the picture and its diagnostics to the listener.
    void publish(bool exact, IndexListener& listener);

private:
    void noteType(NalType type);
    void checkPlace(const SliceHeader& slice) const;
    /// `place` is where the stream asks for it.
    ListEntry collectReference(const ReferenceQuery& query, const Diagnostic& place, const ReferenceFinder& find);

    std::shared_ptr<PictureState> state_ = std::make_shared<PictureState>();
    std::shared_ptr<const PictureHeader> header_;
    std::shared_ptr<const Vps> vps_;
    std::optional<std::vector<ReferenceQuery>> queries_;
    std::bitset<std::max(limits::kMaxSlicesPerPicture, limits::kMaxTilesPerPicture)> segments_;
    int coveredCtus_ = 0;
    bool hasRasl_ = false;
    bool onlyLeading_ = true;
};

} // namespace codeclens::vvc
