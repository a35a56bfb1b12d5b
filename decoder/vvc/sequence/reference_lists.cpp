#include "decoder/vvc/sequence/reference_lists.h"

#include "decoder/core/scaling_ratio.h"

#include "decoder/core/syntax_reader.h"

namespace codeclens::vvc {
namespace {

using Kind = RefPicListEntry::Kind;

int referenceLayerId(const Vps* vps, int layerId, int ilrpIdx) {
    require(vps != nullptr, "An inter-layer reference needs a VPS that has not been sent");
    const VpsLayer* layer = vps->findLayer(layerId);
    require(layer != nullptr && ilrpIdx < int(layer->directRefLayers.size()),
            "ilrp_idx names a reference layer that the VPS does not give this layer");
    return vps->layers[layer->directRefLayers[ilrpIdx]].id;
}

Reference resolve(const ReferenceQuery& query, const PictureLayout& current,
                  std::span<const ReferencePicture> pictures) {
    Reference entry{
        .poc = query.poc, .longTerm = query.kind != Kind::ShortTerm, .interLayer = query.kind == Kind::InterLayer};
    const PictureLayout* layout = &current;
    if (const int slot = slotOf(query, pictures); slot >= 0) {
        entry.slot = slot;
        entry.poc = pictures[slot].poc;
        layout = pictures[slot].layout.get();
    }
    entry.size = layout->format.size;
    entry.scalingWindow = layout->scalingWindow;
    entry.scale = {scalingRatio(entry.scalingWindow.w, current.scalingWindow.w),
                   scalingRatio(entry.scalingWindow.h, current.scalingWindow.h)};
    entry.rprConstraintsActive = entry.size != current.format.size || entry.scalingWindow != current.scalingWindow ||
                                 layout->subpictures.size() != current.subpictures.size();
    return entry;
}

} // namespace

ReferenceQueries referenceQueries(const SliceHeader& slice, std::int32_t poc, const Vps* vps) {
    const int maxPocLsb = 1 << slice.pictureHeader->sps->derived.log2MaxPocLsb;
    ReferenceQueries queries;
    for (std::size_t list = 0; list < 2; ++list) {
        std::int64_t shortTermPoc = poc;
        queries[list].reserve(slice.refPicLists[list].entries.size());
        for (const RefPicListEntry& entry : slice.refPicLists[list].entries) {
            ReferenceQuery query{entry.kind, slice.nal.layerId, poc};
            if (entry.kind == Kind::InterLayer) {
                query.layerId = referenceLayerId(vps, slice.nal.layerId, entry.ilrpIdx);
            } else if (entry.kind == Kind::ShortTerm) {
                shortTermPoc += entry.deltaPocSt;
                query.poc = checkedReferencePoc(shortTermPoc);
            } else if (entry.deltaPocMsbCyclePresent) {
                query.poc =
                    checkedReferencePoc((poc & -maxPocLsb) - entry.deltaPocMsbCycleLt * maxPocLsb + entry.pocLsbLt);
            } else {
                query.poc = entry.pocLsbLt;
                query.pocMask = maxPocLsb - 1;
            }
            queries[list].push_back(query);
        }
    }
    return queries;
}

std::string_view whyUnusable(const PictureLayout& current, const PictureLayout& reference) {
    if (current.format.chroma != reference.format.chroma || current.format.bitDepth != reference.format.bitDepth)
        return "has another chroma format or bit depth";
    const Size own = current.scalingWindow.size();
    const Size other = reference.scalingWindow.size();
    if (other.w > 2 * own.w || other.h > 2 * own.h)
        return "is more than twice as large";
    if (own.w > 8 * other.w || own.h > 8 * other.h)
        return "is less than an eighth as large";
    return {};
}

std::array<std::vector<Reference>, 2> resolveReferences(const SliceHeader& slice, const ReferenceQueries& queries,
                                                        std::span<const ReferencePicture> pictures) {
    const PictureLayout& current = *slice.pictureHeader->layout;
    std::array<std::vector<Reference>, 2> lists;
    for (std::size_t list = 0; list < 2; ++list) {
        lists[list].reserve(std::size_t(slice.derived.numRefIdxActive[list]));
        for (int i = 0; i < slice.derived.numRefIdxActive[list]; ++i)
            lists[list].push_back(resolve(queries[list][i], current, pictures));
    }
    if (slice.type != SliceType::I && slice.pictureHeader->temporalMvpEnabled) {
        const Reference& collocated = lists[slice.collocatedFromL0 ? 0 : 1][slice.collocatedRefIdx];
        require(collocated.slot == Reference::kMissing ||
                    (collocated.size == current.format.size &&
                     pictures[collocated.slot].layout->ctbLog2Size == current.ctbLog2Size),
                "The collocated picture has another size or CTU size");
    }
    return lists;
}

} // namespace codeclens::vvc
