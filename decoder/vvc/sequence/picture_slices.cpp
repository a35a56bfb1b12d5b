#include "decoder/vvc/sequence/picture_slices.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/sequence/stream_state.h"

namespace codeclens::vvc {
namespace {

std::vector<CtuAddress> ctuAddressesOf(const std::vector<Rect>& tileParts, int widthInCtus) {
    std::vector<CtuAddress> addresses;
    for (const Rect& part : tileParts) {
        for (int y = part.y; y < part.bottom(); ++y) {
            for (int x = part.x; x < part.right(); ++x)
                addresses.push_back(CtuAddress(y * widthInCtus + x));
        }
    }
    return addresses;
}

Slice readSlice(const UnitData& unit, const PictureSlices& picture, const PictureState& state) {
    const ParameterSets& sets = dynamic_cast<const UnitState&>(*unit.state).sets;
    NalUnit parsed = parseNalUnit(unit.bytes, {sets, picture.header});
    auto* header = std::get_if<SliceHeader>(&parsed.content);
    // The bytes are read anew from the file, and so need not be those that the index saw.
    require(parsed.outcome == ParseOutcome::Parsed && header != nullptr &&
                header->pictureHeader->layout == picture.layout,
            "The slice has changed since the file was opened");
    header->derived.ctuAddresses = ctuAddressesOf(header->derived.tileParts, picture.layout->sizeInCtus.w);
    const ReferenceQueries queries = referenceQueries(*header, picture.poc, sets.vps(picture.sps->vpsId).get());
    auto references = resolveReferences(*header, queries, state.references);
    return {unit.index, Rbsp(unit.bytes), std::move(*header), std::move(references)};
}

void claimCtus(const Slice& slice, std::vector<bool>& claimed) {
    for (const CtuAddress address : slice.header.derived.ctuAddresses) {
        require(!claimed[address], "The slice has changed since the file was opened");
        claimed[address] = true;
    }
}

} // namespace

PictureSlices readPictureSlices(const PictureSummary& picture, std::span<const UnitData> units,
                                std::vector<Diagnostic>& diagnostics) {
    const auto& state = dynamic_cast<const PictureState&>(*picture.state);
    const std::shared_ptr<const PictureHeader> header = state.header->parse();
    PictureSlices result{header->sps, header->pps, header->layout, header, picture.poc, state.hash, state.hashUnit};
    result.slices.reserve(state.slices.size());
    std::vector<bool> claimed(std::size_t(result.layout->sizeInCtus.area()));
    for (const UnitData& unit : units) {
        if (!std::binary_search(state.slices.begin(), state.slices.end(), unit.index))
            continue;
        try {
            Slice slice = readSlice(unit, result, state);
            claimCtus(slice, claimed);
            slice.header.pictureHeader = header;
            result.slices.push_back(std::move(slice));
        } catch (const StreamError& error) {
            diagnostics.push_back({.message = error.what(), .unit = unit.index, .picture = picture.index});
        }
    }
    return result;
}

} // namespace codeclens::vvc
