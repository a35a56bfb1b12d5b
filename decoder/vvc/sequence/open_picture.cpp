#include "decoder/vvc/sequence/open_picture.h"

#include "decoder/core/syntax_reader.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

constexpr std::size_t kMaxMissingReferenceReports = 2 * std::size_t{kMaxActiveReferences};

PictureType pictureTypeOf(SliceType type) {
    constexpr std::array kTypes{PictureType::B, PictureType::P, PictureType::I};
    return kTypes[std::size_t(type)];
}

} // namespace

OpenPicture::OpenPicture(PictureSummary summary, const SliceHeader& first,
                         std::shared_ptr<const StoredPictureHeader> stored)
    : summary_(std::move(summary)), header_(first.pictureHeader), vps_(stored->sets.vps(header_->sps->vpsId)) {
    state_->header = std::move(stored);
    summary_.unitType = &termOf(first.nal.type);
    summary_.layer = std::uint8_t(first.nal.layerId);
    summary_.temporalId = std::uint8_t(first.nal.temporalId);
    summary_.type = pictureTypeOf(first.type);
    summary_.qp = std::int8_t(first.derived.sliceQpY);
    summary_.format = header_->layout->format;
    summary_.outputWindow = header_->layout->conformanceWindow;
    summary_.scalingWindow = header_->layout->scalingWindow;
    summary_.outputWindowSignalled = header_->pps->conformanceWindow.has_value();
    summary_.scalingWindowSignalled = header_->pps->scalingWindow.has_value();
    summary_.decodable = header_->sps->derived.unsupported.empty();
}

void OpenPicture::addUnits(std::span<const UnitIndex> units) {
    summary_.units.insert(summary_.units.end(), units.begin(), units.end());
}

void OpenPicture::noteType(NalType type) {
    hasRasl_ = hasRasl_ || type == NalType::Rasl;
    onlyLeading_ = onlyLeading_ && (type == NalType::Rasl || type == NalType::Radl);
}

void OpenPicture::checkPlace(const SliceHeader& slice) const {
    require(slice.nal.layerId == summary_.layer && slice.nal.temporalId == summary_.temporalId,
            "The slice's layer or sublayer is not its picture's: a picture header may be missing");
    for (int i = 0; i < slice.derived.segmentCount; ++i) {
        require(!segments_[std::size_t(slice.derived.firstSegment) + std::size_t(i)],
                "The slice overlaps an earlier one: a picture header may be missing");
    }
}

void OpenPicture::collectReferences(UnitIndex unit, std::span<const ReferenceQuery> active,
                                    const ReferenceFinder& find) {
    for (const ReferenceQuery& query : active) {
        const ReferencePicture* picture = find(query);
        const std::string_view fault =
            picture != nullptr ? whyUnusable(*header_->layout, *picture->layout) : "is missing";
        if (picture != nullptr && fault.empty()) {
            if (std::find(summary_.references.begin(), summary_.references.end(), picture->index) ==
                summary_.references.end()) {
                summary_.references.push_back(picture->index);
                state_->references.push_back(*picture);
            }
            continue;
        }
        std::vector<RefusedReference>& refused = summary_.refusedReferences;
        if (picture != nullptr && std::none_of(refused.begin(), refused.end(),
                                               [&](const RefusedReference& r) { return r.picture == picture->index; }))
            refused.push_back({picture->index, fault});
        const std::string layer = query.layerId != summary_.layer ? fmt::format(" in layer {}", query.layerId) : "";
        std::string message = fmt::format("The reference picture with POC {}{} {}", query.poc, layer, fault);
        const auto same = [&](const Diagnostic& earlier) { return earlier.message == message; };
        if (missingReferences_.size() < kMaxMissingReferenceReports &&
            std::none_of(missingReferences_.begin(), missingReferences_.end(), same))
            missingReferences_.push_back({.message = std::move(message), .unit = unit});
    }
}

void OpenPicture::addSlice(UnitIndex unit, const SliceHeader& slice, const ReferenceFinder& find) {
    try {
        checkPlace(slice);
        noteType(slice.nal.type);
        ReferenceQueries queries = referenceQueries(slice, summary_.poc, vps_.get());
        for (std::size_t list = 0; list < 2; ++list)
            collectReferences(unit, std::span(queries[list]).first(std::size_t(slice.derived.numRefIdxActive[list])),
                              find);
        std::ignore = resolveReferences(slice, queries, state_->references);
        if (!queries_)
            queries_ = std::move(queries);
    } catch (const StreamError& error) {
        faults_.push_back({.message = error.what(), .unit = unit});
        lostSlice_ = true;
        return;
    }
    for (int i = 0; i < slice.derived.segmentCount; ++i)
        segments_.set(std::size_t(slice.derived.firstSegment) + std::size_t(i));
    for (const Rect& part : slice.derived.tileParts)
        coveredCtus_ += part.area();
    summary_.type = std::max(summary_.type, pictureTypeOf(slice.type));
    state_->slices.push_back(unit);
}

void OpenPicture::addFailedSlice(const NalHeader& nal, ParseOutcome outcome, Diagnostic fault) {
    noteType(nal.type);
    lostSlice_ = true;
    (outcome == ParseOutcome::MissingHeader ? missingHeaders_ : faults_).push_back(std::move(fault));
}

void OpenPicture::setHash(UnitIndex unit, const PictureHash& hash) {
    // A second hash is a repeat, or that of a lost picture.
    if (!state_->hash) {
        state_->hash = hash;
        state_->hashUnit = unit;
    }
}

void OpenPicture::publish(bool exact, IndexListener& listener) {
    if (!complete() && !lostSlice_) {
        const int total = header_->layout->sizeInCtus.area();
        faults_.push_back({.message = fmt::format("Slices are missing: {} of the picture's {} CTUs are in none",
                                                  total - coveredCtus_, total),
                           .unit = state_->slices.back()});
    }
    for (Diagnostic& diagnostic : missingHeaders_) {
        diagnostic.severity = exact ? Severity::Error : Severity::Warning;
        faults_.push_back(std::move(diagnostic));
    }
    if (exact)
        faults_.insert(faults_.end(), missingReferences_.begin(), missingReferences_.end());
    for (Diagnostic& diagnostic : faults_) {
        diagnostic.picture = summary_.index;
        listener.onDiagnostic(std::move(diagnostic));
    }
    summary_.exact = exact;
    std::sort(summary_.units.begin(), summary_.units.end());
    state_->references.shrink_to_fit();
    summary_.state = state_;
    listener.onPicture(summary_);
}

} // namespace codeclens::vvc
