#include "decoder/vvc/sequence/open_picture.h"

#include "decoder/core/syntax_reader.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

PictureType pictureTypeOf(SliceType type) {
    constexpr std::array kTypes{PictureType::B, PictureType::P, PictureType::I};
    return kTypes[std::size_t(type)];
}

} // namespace

OpenPicture::OpenPicture(PictureSummary summary, const SliceHeader& first,
                         std::shared_ptr<const StoredPictureHeader> stored)
    : PictureDraft(std::move(summary)), header_(first.pictureHeader), vps_(stored->sets.vps(header_->sps->vpsId)) {
    state_->header = std::move(stored);
    draft().unitType = &termOf(first.nal.type);
    draft().layer = std::uint8_t(first.nal.layerId);
    draft().temporalId = std::uint8_t(first.nal.temporalId);
    draft().type = pictureTypeOf(first.type);
    draft().qp = std::int8_t(first.derived.sliceQpY);
    draft().format = header_->layout->format;
    draft().outputWindow = header_->layout->conformanceWindow;
    draft().scalingWindow = header_->layout->scalingWindow;
    draft().outputWindowSignalled = header_->pps->conformanceWindow.has_value();
    draft().scalingWindowSignalled = header_->pps->scalingWindow.has_value();
    draft().decodable = header_->sps->derived.unsupported.empty();
}

void OpenPicture::noteType(NalType type) {
    hasRasl_ = hasRasl_ || type == NalType::Rasl;
    onlyLeading_ = onlyLeading_ && (type == NalType::Rasl || type == NalType::Radl);
}

void OpenPicture::checkPlace(const SliceHeader& slice) const {
    require(slice.nal.layerId == summary().layer && slice.nal.temporalId == summary().temporalId,
            "The slice's layer or sublayer is not its picture's: a picture header may be missing");
    for (int i = 0; i < slice.derived.segmentCount; ++i) {
        require(!segments_[std::size_t(slice.derived.firstSegment) + std::size_t(i)],
                "The slice overlaps an earlier one: a picture header may be missing");
    }
}

ListEntry OpenPicture::collectReference(const ReferenceQuery& query, const Diagnostic& place,
                                        const ReferenceFinder& find) {
    const bool longTerm = query.kind != ReferenceKind::ShortTerm;
    const std::optional<ReferencePicture> picture = find(query);
    if (!picture) {
        refuseReference(query, std::nullopt, "is missing", place);
        return {.poc = query.poc, .longTerm = longTerm};
    }
    if (const std::string_view fault = whyUnusable(*header_->layout, *picture->layout); !fault.empty())
        refuseReference(query, picture->index, fault, place);
    else if (useReference(picture->index))
        state_->references.push_back(*picture);
    return {.picture = picture->index, .poc = picture->poc, .longTerm = longTerm};
}

void OpenPicture::addSlice(UnitIndex unit, UnitIndex headerUnit, const SliceHeader& slice,
                           const ReferenceFinder& find) {
    const PictureLayout& layout = *header_->layout;
    const Rect firstCtu = samplesOfCtu(slice.derived.tileParts.front().origin(), layout.ctbLog2Size, layout.format);
    try {
        checkPlace(slice);
        noteType(slice.nal.type);
        const ReferenceQueries queries = referenceQueries(slice, summary().poc, vps_.get());
        Diagnostic place{.unit = header_->pps->rplInfoInPh ? headerUnit : unit, .area = firstCtu};
        std::vector<ListEntry> entries;
        entries.reserve(std::size_t(slice.derived.numRefIdxActive[0] + slice.derived.numRefIdxActive[1]));
        state_->references.reserve(entries.capacity());
        for (std::uint8_t list = 0; list < 2; ++list) {
            place.bitOffset = slice.refPicLists[list].bit;
            for (int i = 0; i < slice.derived.numRefIdxActive[list]; ++i)
                entries.emplace_back(collectReference(queries[list][i], place, find)).list = list;
        }
        std::ignore = resolveReferences(slice, queries, state_->references);
        noteLists(std::move(entries));
        if (!queries_) {
            queries_.emplace().reserve(queries[0].size() + queries[1].size());
            for (const auto& list : queries)
                queries_->insert(queries_->end(), list.begin(), list.end());
        }
    } catch (const StreamError& error) {
        addLostSlice(ParseOutcome::Damaged, {.message = error.what(), .unit = unit});
        return;
    }
    for (int i = 0; i < slice.derived.segmentCount; ++i)
        segments_.set(std::size_t(slice.derived.firstSegment) + std::size_t(i));
    for (const Rect& part : slice.derived.tileParts)
        coveredCtus_ += part.area();
    draft().type = std::max(draft().type, pictureTypeOf(slice.type));
    state_->slices.push_back(unit);
    LevelCheck(header_->sps->derived.level, diagnostics(), unit).slice(int(state_->slices.size()), firstCtu);
}

void OpenPicture::addFailedSlice(const NalHeader& nal, ParseOutcome outcome, Diagnostic fault) {
    noteType(nal.type);
    addLostSlice(outcome, std::move(fault));
}

void OpenPicture::setHash(UnitIndex unit, const PictureHash& hash) {
    if (state_->hash) {
        checkSecondHash(*state_->hash, hash, unit);
        return;
    }
    state_->hash = hash;
    state_->hashUnit = unit;
}

void OpenPicture::publish(bool exact, IndexListener& listener) {
    if (!complete() && !hasLostSlice()) {
        const int total = header_->layout->sizeInCtus.area();
        diagnostics().push_back({.message = fmt::format("Slices are missing: {} of the picture's {} CTUs are in none",
                                                        total - coveredCtus_, total),
                                 .unit = state_->slices.back()});
    }
    state_->references.shrink_to_fit();
    publishWith(state_, exact, listener);
}

} // namespace codeclens::vvc
