#include "decoder/vvc/picture/picture_decoder.h"

#include "decoder/core/picture_steps.h"
#include "decoder/core/slice_tracer.h"
#include "decoder/core/tree_records.h"
#include "decoder/vvc/filters/loop_filters.h"
#include "decoder/vvc/parse/slice_data.h"
#include "decoder/vvc/picture/slice_reconstructor.h"

#include <functional>

namespace codeclens::vvc {

namespace {

/// Finds the picture behind each reference, and makes a grey one where there is none (8.3.4.2).
class ReferenceResolver {
public:
    ReferenceResolver(std::span<const DecodedPicturePtr> pictures, const FrameFormat& format)
        : pictures_(pictures), format_(format) {}

    ResolvedReferences resolve(const Slice& slice) {
        ResolvedReferences resolved;
        for (int list = 0; list < 2; ++list)
            for (const Reference& reference : slice.references[list])
                resolved[list].push_back(&find(reference));
        return resolved;
    }

    [[nodiscard]] bool anyDamaged() const { return anyDamaged_; }

private:
    const ReferencePicture& find(const Reference& reference) {
        if (reference.slot != Reference::kMissing && pictures_[reference.slot]) {
            anyDamaged_ = anyDamaged_ || pictures_[reference.slot]->damaged;
            return static_cast<const ReferencePicture&>(*pictures_[reference.slot]);
        }
        anyDamaged_ = true;
        // One for each POC, since deblocking tells references apart. Any size of grey predicts the same.
        const auto [entry, isNew] =
            standIns_.try_emplace(reference.poc, FrameFormat{{8, 8}, format_.chroma, format_.bitDepth});
        if (isNew)
            entry->second.frame.fillGrey(entry->second.frame.format().bounds());
        return entry->second;
    }

    std::span<const DecodedPicturePtr> pictures_;
    FrameFormat format_;
    std::map<std::int32_t, ReferencePicture> standIns_;
    bool anyDamaged_ = false;
};

class VvcParsedPicture : public ParsedPicture {
public:
    VvcParsedPicture(const PictureSummary& summary, std::span<const UnitData> units, PictureEvents& events)
        : exact_(summary.exact), headers_(readPictureSlices(summary, units, events.diagnostics)),
          blocks_(*headers_.layout) {
        reserveTrace(units, events);
        slices_.reserve(headers_.slices.size());
        for (std::size_t i = 0; i < headers_.slices.size(); ++i) {
            const SliceContext& slice = slices_.emplace_back(headers_, int(i));
            if (events.detail != Detail::None)
                recordReferences(summary, slice, events);
            parseSliceData(slice, blocks_, events);
        }
    }

    DecodedPicturePtr reconstruct(std::span<const DecodedPicturePtr> references, PictureEvents& events) override {
        const PictureLayout& layout = *headers_.layout;
        const auto picture = std::make_shared<ReferencePicture>(layout.format);
        picture->hasSubpictures = layout.subpictures.size() > 1;
        if (!std::all_of(slices_.begin(), slices_.end(), std::mem_fn(&SliceContext::isIntra)))
            picture->motion = CollocatedField(layout.format.size);

        ReferenceResolver resolver(references, layout.format);
        std::vector<ResolvedReferences> resolved;
        for (const Slice& slice : headers_.slices)
            resolved.push_back(resolver.resolve(slice));
        std::optional<LumaMapping> lumaMapping;
        for (const Slice& slice : headers_.slices)
            if (slice.header.lmcsUsed && !lumaMapping)
                lumaMapping.emplace(*slice.header.lmcsAps, layout.format.bitDepth);
        MotionDeriver motion(blocks_, events);
        const PictureState state{headers_, slices_, resolved, blocks_, motion, lumaMapping ? &*lumaMapping : nullptr,
                                 *picture, events};

        concealDamagedCtus(state, references);
        const std::size_t intraLists = events.candidateLists.size();
        reconstructCtus(state);
        mergeCandidateLists(events, intraLists);
        if (headers_.hash)
            checkPictureHash(*picture, *headers_.hash, headers_.hashUnit, exact_, events);
        markDamage(*picture, resolver.anyDamaged(), events);
        return picture;
    }

private:
    static void recordReferences(const PictureSummary& summary, const SliceContext& slice, PictureEvents& events) {
        for (std::uint8_t list = 0; list < 2; ++list) {
            std::uint8_t index = 0;
            for (const Reference& reference : slice.slice.references[list]) {
                ReferenceRecord record{std::uint16_t(slice.index), list, index++, reference.poc, reference.scale};
                if (reference.slot != Reference::kMissing)
                    record.picture = summary.references[reference.slot];
                record.resampled = reference.rprConstraintsActive;
                record.interLayer = reference.interLayer;
                events.references.push_back(record);
            }
        }
    }

    /// Coding units that did parse are drawn over that.
    void concealDamagedCtus(const PictureState& state, std::span<const DecodedPicturePtr> references) const {
        for (CtuAddress address = 0; address < blocks_.ctus.size(); ++address)
            if (!blocks_.ctus[address].complete)
                concealArea(state.picture.frame, blocks_.ctuArea(blocks_.layout.ctuAt(address)), references,
                            state.events);
    }

    void reconstructCtus(const PictureState& state) const {
        LoopFilters filters(state);
        std::unique_ptr<SliceReconstructor> reconstructor;
        int slice = Ctu::kNoSlice;
        for (const CtuAddress address : blocks_.ctuOrder) {
            if (blocks_.ctus[address].slice != slice) {
                slice = blocks_.ctus[address].slice;
                reconstructor = std::make_unique<SliceReconstructor>(state, slice);
            }
            reconstructor->reconstructCtu(blocks_.layout.ctuAt(address));
            filters.noteReconstructed(blocks_.layout.ctuAt(address));
        }
        filters.finish();
    }

    bool exact_;
    PictureSlices headers_;
    std::vector<SliceContext> slices_;
    CodedBlocks blocks_;
};

} // namespace

std::unique_ptr<ParsedPicture> parsePicture(const PictureSummary& picture, std::span<const UnitData> units,
                                            PictureEvents& events) {
    return std::make_unique<VvcParsedPicture>(picture, units, events);
}

} // namespace codeclens::vvc
