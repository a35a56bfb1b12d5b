#include "decoder/hevc/sequence/open_picture.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/sequence_description.h"
#include "decoder/hevc/sequence/reference_lists.h"

namespace codeclens::hevc {
namespace {

/// By SliceType.
constexpr std::array kPictureTypes{PictureType::B, PictureType::P, PictureType::I};

} // namespace

void SegmentOrder::add(const SliceHeader& segment, const Sps& sps, const PictureLayout& layout) {
    require(segment.sps.get() == &sps, "The slice has another SPS than its picture");
    require(segment.layout->tileColumnBounds == layout.tileColumnBounds &&
                segment.layout->tileRowBounds == layout.tileRowBounds &&
                segment.pps->entropyCodingSyncEnabled == wavefronts_.value_or(segment.pps->entropyCodingSyncEnabled),
            "The slice has other tiles or wavefronts than its picture");
    // Each colour plane has slices of its own.
    require(comesLater(segment) || sps.separateColourPlanes,
            "The slice segment does not start after the one before it: a picture's first may be missing");
    require(!segment.dependent || segment.pps == slicePps_,
            "The segment that has this dependent one's header is missing");
    lastAddress_ = layout.rasterToTileScan[segment.segmentAddress];
    slicePps_ = segment.pps;
    wavefronts_ = segment.pps->entropyCodingSyncEnabled;
}

OpenPicture::OpenPicture(PictureSummary summary, const SliceHeader& first)
    : PictureDraft(std::move(summary)), nalType_(first.nal.type), pocLsb_(first.pocLsb), wantsOutput_(first.picOutput) {
    state_->sps = first.sps;
    state_->layout = first.layout;
    // A field stays a PictureStructure::Frame: decoders of H.265 output each by itself, and do not weave them.
    PictureSummary& picture = draft();
    picture.unitType = &termOf(first.nal.type);
    picture.temporalId = std::uint8_t(first.nal.temporalId);
    picture.type = kPictureTypes[std::size_t(first.type)];
    picture.qp = std::int8_t(first.sliceQpY);
    picture.format = first.sps->format;
    picture.outputWindow = first.sps->conformanceWindow;
    picture.outputWindowSignalled = first.sps->conformanceWindowSignalled;
}

bool OpenPicture::isContinuedBy(const SliceHeader& segment) const {
    // The POC does not tell IDR pictures apart.
    return segment.pocLsb == pocLsb_ && segment.nal.type == nalType_ &&
           (!isIdr(nalType_) || order_.comesLater(segment) || segment.sps->separateColourPlanes);
}

void OpenPicture::collectReferences(const SliceHeader& slice, const Diagnostic& place, const ReferenceFinder& find) {
    const auto lists = referenceListsOf(slice, summary().poc);
    std::vector<ListEntry> entries;
    entries.reserve(lists[0].size() + lists[1].size());
    state_->references.reserve(entries.capacity());
    for (std::uint8_t list = 0; list < 2; ++list) {
        for (const ReferenceQuery& query : lists[list]) {
            const std::optional<FoundPicture> found = find(query);
            entries.push_back({.picture = found ? found->index : kAbsentPicture,
                               .poc = found ? found->poc : query.poc,
                               .list = list,
                               .longTerm = query.kind == ReferenceKind::LongTerm});
            if (!found)
                refuseReference(query, std::nullopt, "is missing", place);
            else if (!found->fault.empty())
                refuseReference(query, found->index, found->fault, place);
            else if (useReference(found->index))
                state_->references.push_back(*found);
        }
    }
    noteLists(std::move(entries));
}

void OpenPicture::addSegment(UnitIndex unit, const SliceHeader& segment, const ReferenceFinder& find) {
    const PictureLayout& layout = *segment.layout;
    const Rect firstCtu = samplesOfCtu(layout.ctuAt(segment.segmentAddress), layout.ctbLog2Size, layout.format);
    try {
        order_.add(segment, *state_->sps, *state_->layout);
        if (!segment.dependent) {
            if (!referenceSet_)
                referenceSet_ = referenceSetOf(segment, summary().poc);
            collectReferences(segment, {.unit = unit, .bitOffset = segment.referencesBit, .area = firstCtu}, find);
            draft().type = std::max(summary().type, kPictureTypes[std::size_t(segment.type)]);
        }
    } catch (const StreamError& error) {
        addLostSegment(ParseOutcome::Damaged, {.message = error.what(), .unit = unit});
        return;
    }
    if (state_->segments.empty() && !segment.firstInPicture && !hasLostSlice())
        addLostSlice(ParseOutcome::MissingHeader,
                     {.message = "The picture's first slice segment is missing", .unit = unit});
    state_->segments.push_back(unit);
    LevelCheck(segment.sps->description->level, diagnostics(), unit).slice(int(state_->segments.size()), firstCtu);
}

void OpenPicture::addLostSegment(ParseOutcome outcome, Diagnostic fault) {
    order_.noteLoss();
    addLostSlice(outcome, std::move(fault));
}

void OpenPicture::setHash(UnitIndex unit, const PictureHash& hash) {
    if (state_->hash) {
        checkSecondHash(*state_->hash, hash, unit);
        return;
    }
    state_->hash = hash;
    state_->hash->componentCount = std::min(hash.componentCount, summary().format.componentCount());
    state_->hashUnit = unit;
}

} // namespace codeclens::hevc
