#include "decoder/hevc/sequence/picture_slices.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/nal_unit.h"
#include "decoder/hevc/sequence/open_picture.h"
#include "decoder/hevc/sequence/reference_lists.h"

namespace codeclens::hevc {
namespace {

std::array<std::vector<Reference>, 2> resolveLists(const SliceHeader& slice, std::int32_t poc,
                                                   const std::vector<StoredPicture>& pictures) {
    static_assert(Reference::kMissing == -1, "as slotOf has it");
    const auto queries = referenceListsOf(slice, poc);
    std::array<std::vector<Reference>, 2> lists;
    for (std::size_t list = 0; list < 2; ++list) {
        for (const ReferenceQuery& query : queries[list]) {
            const int slot = slotOf(query, pictures);
            lists[list].push_back(
                {slot >= 0 ? pictures[slot].poc : query.poc, query.kind == ReferenceKind::LongTerm, slot});
        }
    }
    return lists;
}

} // namespace

PictureSlices readPictureSlices(const PictureSummary& picture, std::span<const UnitData> units,
                                std::vector<Diagnostic>& diagnostics) {
    const auto& state = dynamic_cast<const PictureState&>(*picture.state);
    PictureSlices result{state.sps, state.layout, picture.poc, state.hash, state.hashUnit};
    result.segments.reserve(state.segments.size());
    SegmentOrder order;
    for (const UnitData& unit : units) {
        if (!std::binary_search(state.segments.begin(), state.segments.end(), unit.index))
            continue;
        // The bytes are read anew from the file, and so need not be those that the index saw.
        try {
            NalUnit parsed = parseNalUnit(unit.bytes, dynamic_cast<const UnitContext&>(*unit.state));
            auto* header = std::get_if<SliceHeader>(&parsed.content);
            require(parsed.outcome == ParseOutcome::Parsed && header != nullptr, "Its header does not parse");
            order.add(*header, *state.sps, *state.layout);
            if (header->dependent)
                static_cast<SliceParameters&>(*header) =
                    static_cast<const SliceParameters&>(result.segments.back().header);
            auto references = resolveLists(*header, picture.poc, state.references);
            result.segments.push_back({unit.index, Rbsp(unit.bytes), std::move(*header), std::move(references)});
        } catch (const StreamError&) {
            order.noteLoss();
            diagnostics.push_back({.message = "The slice has changed since the file was opened",
                                   .unit = unit.index,
                                   .picture = picture.index});
        }
    }
    return result;
}

} // namespace codeclens::hevc
