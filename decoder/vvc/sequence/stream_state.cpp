#include "decoder/vvc/sequence/stream_state.h"

#include "decoder/vvc/sequence/indexer.h"

namespace codeclens::vvc {

std::shared_ptr<const PictureHeader> StoredPictureHeader::parse() const {
    NalUnit unit = parseNalUnit(bytes, {.sets = sets});
    if (auto* header = std::get_if<PictureHeader>(&unit.content))
        return std::make_shared<PictureHeader>(std::move(*header));
    const auto* slice = std::get_if<SliceHeader>(&unit.content);
    return slice != nullptr ? slice->pictureHeader : nullptr;
}

std::vector<SyntaxRecord> traceUnit(const UnitData& unit) {
    const UnitState none;
    const auto* given = dynamic_cast<const UnitState*>(unit.state);
    const UnitState& state = given != nullptr ? *given : none;
    const UnitContext context{state.sets, state.pictureHeader ? state.pictureHeader->parse() : nullptr,
                              state.sei ? *state.sei : SeiContext{}};
    std::vector<SyntaxRecord> records;
    std::ignore = parseNalUnit(unit.bytes, context, &records);
    return records;
}

} // namespace codeclens::vvc
