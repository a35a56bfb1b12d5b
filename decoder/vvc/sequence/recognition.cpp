#include "decoder/vvc/headers/nal_unit.h"
#include "decoder/vvc/sequence/indexer.h"

namespace codeclens::vvc {

// Without a sound SPS, the unit headers must decide. The first byte of a base layer unit is 0, which H.264 never has
// and AVS3 has in at most a third of its units. HEVC has it in some slices, but its second byte always reads as
// TRAIL_NUT.
bool recognises(std::span<const Bytes> units) {
    constexpr std::size_t kManyUnits = 8;
    const ParameterSets none;
    std::size_t plausible = 0;
    std::size_t baseLayer = 0;
    std::size_t telling = 0;
    bool anySps = false;
    for (const Bytes bytes : units) {
        if (bytes.size() > 2 && bytes[0] == 0x42 && bytes[1] == 1)
            return false; // An SPS of HEVC, whose slices of higher layers would pass the tests below.
        const NalUnit unit = parseNalUnit(bytes, {.sets = none});
        if (!unit.nal || unit.nal->ignored())
            continue;
        if (std::holds_alternative<Sps>(unit.content) && unit.isSound())
            return true;
        ++plausible;
        if (unit.nal->layerId == 0) {
            ++baseLayer;
            telling += unit.nal->type != NalType::Trail ? 1 : 0;
            anySps = anySps || (unit.nal->type == NalType::Sps && unit.nal->temporalId == 0);
        }
    }
    if (5 * plausible < 4 * units.size() || 4 * baseLayer < units.size())
        return false;
    return anySps || telling >= 2 || (baseLayer == units.size() && baseLayer >= kManyUnits);
}

} // namespace codeclens::vvc
