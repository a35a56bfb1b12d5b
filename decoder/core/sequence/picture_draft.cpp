#include "decoder/core/sequence/picture_draft.h"

#include <fmt/core.h>

namespace codeclens {
namespace {

constexpr std::size_t kMaxMissingReferenceReports = 30;
/// Spares growing step by step. The index gets copies, which are no longer than they need to be.
constexpr std::size_t kUsualListLength = 8;

bool namesSamePicture(const ListEntry& a, const ListEntry& b) {
    return a.list == b.list && a.poc == b.poc && a.picture == b.picture;
}

} // namespace

void PictureDraft::addUnits(std::span<const UnitIndex> units) {
    summary_.units.reserve(kUsualListLength);
    summary_.units.insert(summary_.units.end(), units.begin(), units.end());
}

void PictureDraft::addLostSlice(ParseOutcome outcome, Diagnostic fault) {
    lostSlice_ = true;
    (outcome == ParseOutcome::MissingHeader ? missingHeaders_ : faults_).push_back(std::move(fault));
}

void PictureDraft::noteRepeatedPoc() {
    faults_.push_back(
        {.message = fmt::format("An earlier picture has the POC {} too: units may be repeated", summary_.poc),
         .unit = summary_.units.front()});
}

void PictureDraft::checkSecondHash(const PictureHash& first, const PictureHash& second, UnitIndex unit) {
    if (second.kind != first.kind || second.digests == first.digests)
        return;
    faults_.push_back({.message = fmt::format("A second, different {} follows: a picture may be missing before it",
                                              hashName(second.kind)),
                       .unit = unit,
                       .bitOffset = second.bitOffsets[0]});
}

bool PictureDraft::useReference(PictureIndex picture) {
    if (std::find(summary_.references.begin(), summary_.references.end(), picture) != summary_.references.end())
        return false;
    summary_.references.reserve(kUsualListLength);
    summary_.references.push_back(picture);
    return true;
}

void PictureDraft::refuseReference(const ReferenceQuery& query, std::optional<PictureIndex> picture,
                                   std::string_view fault, Diagnostic place) {
    std::vector<RefusedReference>& refused = summary_.refusedReferences;
    if (picture &&
        std::none_of(refused.begin(), refused.end(), [&](const RefusedReference& r) { return r.picture == picture; }))
        refused.push_back({*picture, fault});
    const std::string layer = query.layerId != summary_.layer ? fmt::format(" in layer {}", query.layerId) : "";
    place.message = fmt::format("The reference picture with POC {}{} {}", query.poc, layer, fault);
    const auto same = [&](const Diagnostic& earlier) { return earlier.message == place.message; };
    if (missingReferences_.size() < kMaxMissingReferenceReports &&
        std::none_of(missingReferences_.begin(), missingReferences_.end(), same))
        missingReferences_.push_back(std::move(place));
}

void PictureDraft::noteLists(std::vector<ListEntry> entries) {
    const std::uint16_t slice = sliceCount_++;
    const auto last = std::span(lists_).last(lastListsSize_);
    if (entries.empty() || std::equal(last.begin(), last.end(), entries.begin(), entries.end(), namesSamePicture))
        return;
    for (ListEntry& entry : entries)
        entry.slice = slice;
    lastListsSize_ = entries.size();
    if (lists_.empty())
        lists_ = std::move(entries);
    else
        lists_.insert(lists_.end(), entries.begin(), entries.end());
}

std::vector<ListEntry> PictureDraft::takeLists() {
    return std::move(lists_);
}

void PictureDraft::publishWith(std::shared_ptr<const CodecState> state, bool exact, IndexListener& listener) {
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
    summary_.state = std::move(state);
    listener.onPicture(summary_);
}

} // namespace codeclens
