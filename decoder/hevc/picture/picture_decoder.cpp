#include "decoder/hevc/picture/picture_decoder.h"

#include "decoder/core/picture_steps.h"
#include "decoder/core/slice_tracer.h"
#include "decoder/core/stages.h"
#include "decoder/core/trailing_rows.h"
#include "decoder/core/tree_records.h"
#include "decoder/hevc/filters/loop_filters.h"
#include "decoder/hevc/parse/slice_data.h"
#include "decoder/hevc/picture/block_reconstructor.h"
#include "decoder/hevc/tools.h"

namespace codeclens::hevc {

namespace {

/// Finds the picture behind each reference. A grey one stands in where there is none (8.3.3.2).
class ReferenceResolver {
public:
    ReferenceResolver(std::span<const DecodedPicturePtr> pictures, const PictureLayout& layout)
        : pictures_(pictures), grey_({{8, 8}, layout.format.chroma, layout.format.bitDepth}) {
        grey_.frame.fillGrey(grey_.frame.format().bounds());
        lowerToCodedDepths(grey_.frame, grey_.frame.format().bounds(), layout.depths);
    }

    SliceContext resolve(const SliceSegment& segment, std::int32_t poc) {
        SliceContext slice{segment, poc};
        for (int list = 0; list < 2; ++list) {
            for (std::size_t i = 0; i < segment.references[list].size(); ++i) {
                const Reference& reference = segment.references[list][i];
                const DecodedPicture* picture =
                    reference.slot == Reference::kMissing ? nullptr : pictures_[reference.slot].get();
                slice.pictures[list][i] = picture ? static_cast<const ReferencePicture*>(picture) : &grey_;
                slice.allReferencesPrecede = slice.allReferencesPrecede && reference.poc <= poc;
                anyDamaged_ = anyDamaged_ || !picture || picture->damaged;
            }
        }
        if (segment.header.temporalMvpEnabled && segment.header.type != SliceType::I)
            slice.collocated = slice.pictures[segment.header.collocatedFromL0 ? 0 : 1][segment.header.collocatedRefIdx];
        return slice;
    }

    [[nodiscard]] bool anyDamaged() const { return anyDamaged_; }

private:
    std::span<const DecodedPicturePtr> pictures_;
    ReferencePicture grey_; ///< Any size of grey predicts the same.
    bool anyDamaged_ = false;
};

/// Each filter finishes the picture before the next begins, so that there is a picture to record between them.
void filterOneByOne(const PictureState& state, const Sps& sps, PictureStages& stages) {
    const int rows = state.blocks.layout.sizeInCtus.h;
    stages.recordUnfiltered(state.picture.frame);
    for (int row = 0; row < rows; ++row)
        deblockRow(state, row);
    stages.recordFiltered(termOf(LoopFilter::Deblocking), state.picture.frame);
    SampleAdaptiveOffset sao(state);
    for (int row = 0; row < rows; ++row)
        sao.filterRow(row);
    if (sps.saoEnabled)
        stages.recordFiltered(termOf(LoopFilter::Sao), state.picture.frame);
}

class HevcParsedPicture : public ParsedPicture {
public:
    HevcParsedPicture(const PictureSummary& summary, std::span<const UnitData> units, PictureEvents& events)
        : exact_(summary.exact), headers_(readPictureSlices(summary, units, events.diagnostics)),
          blocks_(*headers_.layout) {
        reserveTrace(units, events);
        parseSliceData(summary, headers_, blocks_, events);
    }

    DecodedPicturePtr reconstruct(std::span<const DecodedPicturePtr> references, PictureEvents& events) override {
        const PictureLayout& layout = blocks_.layout;
        const auto picture = std::make_shared<ReferencePicture>(layout.format);
        PictureState state{blocks_, *picture, events};
        if (!blocks_.predictionUnits.empty()) {
            state.motion = MotionField(layout.format.size, blocks_.predictionUnits.size());
            state.interLumaCoded = Grid<std::uint8_t, 2>(layout.format.size);
            if (headers_.sps->temporalMvpEnabled)
                picture->motion = Grid<CollocatedMotion, 4>(layout.format.size);
        }
        // Coding units that did parse are drawn over this.
        for (int address = 0; address < layout.ctuCount(); ++address)
            if (!blocks_.ctus[address].complete)
                concealArea(picture->frame, blocks_.ctuArea(layout.ctuAt(address)), references, events);
        for (const Rect& area : events.concealed)
            lowerToCodedDepths(picture->frame, area, layout.depths);
        if (events.stages)
            events.stages->lowerToCodedDepths(layout.depths);

        ReferenceResolver resolver(references, layout);
        const std::size_t intraLists = events.candidateLists.size();
        reconstructAndFilter(state, resolver);
        mergeCandidateLists(events, intraLists);
        if (std::optional<PictureHash> hash = headers_.hash) {
            hash->depths = layout.depths;
            checkPictureHash(*picture, *hash, headers_.hashUnit, exact_, events);
        }
        if (layout.depths.luma != layout.depths.chroma) {
            picture->atCodedDepths = copyOf(picture->frame);
            raiseToFrameDepth(picture->frame, layout.depths);
            if (events.stages)
                events.stages->raiseToFrameDepth(layout.depths);
        }
        markDamage(*picture, resolver.anyDamaged(), events);
        return picture;
    }

private:
    void reconstructAndFilter(PictureState& state, ReferenceResolver& resolver) const {
        const auto reconstructor = std::make_unique<BlockReconstructor>(state);
        SampleAdaptiveOffset sao(state);
        TrailingRows filters(blocks_.layout.sizeInCtus, blocks_.ctuOrder, [&](int row) {
            deblockRow(state, row);
            if (row > 0)
                sao.filterRow(row - 1);
            if (row == blocks_.layout.sizeInCtus.h - 1)
                sao.filterRow(row);
        });
        std::optional<SliceContext> slice;
        for (const int address : blocks_.ctuOrder) {
            const SliceSegment& segment = *blocks_.ctus[address].segment;
            if (!slice || &slice->segment != &segment)
                slice.emplace(resolver.resolve(segment, headers_.poc));
            const Point position = blocks_.layout.ctuAt(address);
            reconstructor->reconstructCtu(*slice, position);
            if (!state.events.stages)
                filters.noteReconstructed(position.y);
        }
        if (state.events.stages)
            filterOneByOne(state, *headers_.sps, *state.events.stages);
        else
            filters.finish();
    }

    bool exact_;
    PictureSlices headers_;
    CodedBlocks blocks_;
};

} // namespace

std::unique_ptr<ParsedPicture> parsePicture(const PictureSummary& picture, std::span<const UnitData> units,
                                            PictureEvents& events) {
    return std::make_unique<HevcParsedPicture>(picture, units, events);
}

} // namespace codeclens::hevc
