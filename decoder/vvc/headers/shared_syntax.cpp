#include "decoder/vvc/headers/shared_syntax.h"

#include "decoder/vvc/headers/parameter_sets.h"

#include <fmt/core.h>

namespace codeclens::vvc {

WindowOffsets parseConformanceWindow(SyntaxReader& in, const WindowElements& elements, Size picture) {
    return {in.ue(elements[0], {0, picture.w}), in.ue(elements[1], {0, picture.w}), in.ue(elements[2], {0, picture.h}),
            in.ue(elements[3], {0, picture.h})};
}

PartitionLimits parsePartitionLimits(SyntaxReader& in, const PartitionElements& elements, const Sps& sps, bool chroma,
                                     const PartitionLimits& inherited) {
    const int ctb = sps.derived.ctbLog2Size;
    const int minCb = sps.derived.minCbLog2Size;
    const int upTo64 = std::min(6, ctb);
    const int minQt = minCb + in.ue(elements.minQt, {0, upTo64 - minCb});
    const int depth = in.ue(elements.maxMttDepth, {0, 2 * (ctb - minCb)});
    const int bt = in.ueIf(depth != 0, elements.maxBt, {0, (chroma ? upTo64 : ctb) - minQt},
                           ceilLog2(inherited.maxBtSize / inherited.minQtSize));
    const int tt =
        in.ueIf(depth != 0, elements.maxTt, {0, upTo64 - minQt}, ceilLog2(inherited.maxTtSize / inherited.minQtSize));
    return {1 << minQt, 1 << std::min(minQt + bt, ctb), 1 << std::min(minQt + tt, upTo64), depth};
}

std::vector<int> parseVirtualBoundaries(SyntaxReader& in, const Element& count, const Element& position, int side) {
    std::vector<int> positions(std::size_t(in.ue(count, {0, side <= 8 ? 0 : 3})));
    for (int i = 0; i < int(positions.size()); ++i)
        positions[i] = 8 * (in.ue(position[i], {0, ceilDiv(side, 8) - 2}) + 1);
    return positions;
}

void parseDeblockingOffsets(SyntaxReader& in, const DeblockingOffsetElements& elements, const Pps& pps,
                            DeblockingParameters& deblocking) {
    for (std::size_t c = 0; c < 3; ++c) {
        const bool present = c == Luma || pps.chromaToolOffsetsPresent;
        deblocking.betaOffsetDiv2[c] = in.seIf(present, elements[2 * c], {-12, 12}, deblocking.betaOffsetDiv2[Luma]);
        deblocking.tcOffsetDiv2[c] = in.seIf(present, elements[2 * c + 1], {-12, 12}, deblocking.tcOffsetDiv2[Luma]);
    }
}

void parseDeblockingOverride(SyntaxReader& in, const Element& disabled, const DeblockingOffsetElements& offsets,
                             const Pps& pps, DeblockingParameters& deblocking) {
    // The only reason to override a filter that is off is to switch it on.
    deblocking.disabled = in.flagIf(!pps.deblocking.disabled, disabled);
    if (!deblocking.disabled)
        parseDeblockingOffsets(in, offsets, pps, deblocking);
}

AlfParameters parseAlfParameters(SyntaxReader& in, const AlfElements& elements, const Sps& sps,
                                 const ParameterSets& sets, std::string& apsFault) {
    const auto parseAps = [&](ElementRef element, std::string_view filters, auto hasFilters) {
        const int id = in.u(3, element);
        auto aps = sets.alf(id);
        if (!aps)
            apsFault = notSent("ALF APS", id);
        else if (!hasFilters(*aps))
            apsFault = fmt::format("ALF APS {} has no {} filters", id, filters);
        return aps;
    };

    AlfParameters alf;
    alf.enabled[Luma] = in.flag(elements.enabled);
    if (!alf.enabled[Luma])
        return alf;
    alf.lumaAps.resize(std::size_t(in.u(3, elements.lumaApsCount)));
    for (int i = 0; i < int(alf.lumaAps.size()); ++i)
        alf.lumaAps[i] =
            parseAps(elements.lumaApsId[i], "luma", [](const AlfAps& aps) { return aps.lumaFilterSignalled; });
    alf.enabled[Cb] = in.flagIf(sps.hasChroma(), elements.cbEnabled);
    alf.enabled[Cr] = in.flagIf(sps.hasChroma(), elements.crEnabled);
    if (alf.enabled[Cb] || alf.enabled[Cr])
        alf.chromaAps = parseAps(elements.chromaApsId, "chroma", [](const AlfAps& aps) { return !aps.chroma.empty(); });
    for (std::size_t c = 0; c < 2; ++c) {
        alf.ccEnabled[c] = in.flagIf(sps.ccalfEnabled, elements.ccEnabled[c]);
        if (alf.ccEnabled[c]) {
            alf.ccAps[c] = parseAps(elements.ccApsId[c], "cross-component",
                                    [c](const AlfAps& aps) { return !aps.crossComponent[c].empty(); });
        }
    }
    return alf;
}

int parseQpDelta(SyntaxReader& in, const Element& element, const Sps& sps, const Pps& pps) {
    const int initQp = 26 + pps.initQpMinus26;
    return in.se(element, {-sps.derived.qpBdOffset - initQp, 63 - initQp});
}

void parseHeaderExtension(SyntaxReader& in, const Element& length, const Element& data) {
    const int count = in.ue(length, {0, 256});
    for (int i = 0; i < count; ++i)
        in.u(8, data[i]);
}

} // namespace codeclens::vvc
