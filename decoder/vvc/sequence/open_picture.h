#pragma once

#include "decoder/core/limits.h"
#include "decoder/vvc/sequence/stream_state.h"

#include <bitset>
#include <functional>

namespace codeclens::vvc {

/// A picture whose units are still arriving.
class OpenPicture {
public:
    using ReferenceFinder = std::function<const ReferencePicture*(const ReferenceQuery&)>;

    /// `first` is its first slice, of which at least the picture header has parsed.
    OpenPicture(PictureSummary summary, const SliceHeader& first, std::shared_ptr<const StoredPictureHeader> stored);

    void addUnits(std::span<const UnitIndex> units);
    void addSlice(UnitIndex unit, const SliceHeader& slice, const ReferenceFinder& find);
    /// `fault` is why its header did not parse.
    void addFailedSlice(const NalHeader& nal, ParseOutcome outcome, Diagnostic fault);
    void setStructure(PictureStructure structure) { summary_.structure = structure; }
    void setHash(UnitIndex unit, const PictureHash& hash);

    [[nodiscard]] const PictureSummary& summary() const { return summary_; }
    [[nodiscard]] const std::shared_ptr<const PictureHeader>& header() const { return header_; }
    [[nodiscard]] const std::shared_ptr<const Vps>& vps() const { return vps_; }
    /// Those of its first sound slice, if it has one.
    [[nodiscard]] const std::optional<ReferenceQueries>& queries() const { return queries_; }
    [[nodiscard]] bool complete() const { return coveredCtus_ == header_->layout->sizeInCtus.area(); }
    /// RASL slices, perhaps mixed with RADL slices.
    [[nodiscard]] bool isRasl() const { return hasRasl_ && onlyLeading_; }
    [[nodiscard]] bool isLeading() const { return onlyLeading_; }

    /// Hands the picture and its diagnostics to the listener.
    void publish(bool exact, IndexListener& listener);

private:
    void noteType(NalType type);
    void checkPlace(const SliceHeader& slice) const;
    void collectReferences(UnitIndex unit, std::span<const ReferenceQuery> active, const ReferenceFinder& find);

    PictureSummary summary_;
    std::shared_ptr<PictureState> state_ = std::make_shared<PictureState>();
    std::shared_ptr<const PictureHeader> header_;
    std::shared_ptr<const Vps> vps_;
    std::optional<ReferenceQueries> queries_;
    std::bitset<std::max(limits::kMaxSlicesPerPicture, limits::kMaxTilesPerPicture)> segments_;
    int coveredCtus_ = 0;
    bool hasRasl_ = false;
    bool onlyLeading_ = true;
    bool lostSlice_ = false;
    std::vector<Diagnostic> faults_;
    std::vector<Diagnostic> missingHeaders_;    ///< Only warnings in a picture that need not be exact.
    std::vector<Diagnostic> missingReferences_; ///< Expected in a picture that need not be exact.
};

} // namespace codeclens::vvc
