#include "decoder/vvc/parse/quantisation_group.h"

#include "decoder/vvc/tables/slice_element_table.h"

#include <fmt/core.h>

namespace codeclens::vvc {

void QuantisationGroup::enter(const TreeNode& node, const Neighbourhood& neighbours) {
    const SliceHeader::Derived& limits = slice_.header.derived;
    if (slice_.pps.cuQpDeltaEnabled && node.mayStartQpGroup && node.subdivision <= limits.cuQpDeltaSubdiv) {
        deltaCoded_ = false;
        qp_ = predict(node.area.origin(), neighbours);
    }
    if (node.mayStartChromaQpGroup && node.subdivision <= limits.cuChromaQpOffsetSubdiv) {
        chromaOffsetCoded_ = false;
        chromaOffsets_ = {};
    }
}

int QuantisationGroup::predict(Point origin, const Neighbourhood& neighbours) const {
    const int ctbMask = (1 << slice_.layout.ctbLog2Size) - 1;
    const auto qpAt = [&](Point p) { return int(blocks_.codingUnitAt(LumaChannel, p).qp[Luma]); };
    const bool leftInCtu = (origin.x & ctbMask) != 0;
    const bool aboveInCtu = (origin.y & ctbMask) != 0;
    if (!leftInCtu && !aboveInCtu && neighbours.ctu({0, 0})->startsRow && neighbours.ctu({0, -1}))
        return qpAt({origin.x, origin.y - 1});
    const int left = leftInCtu ? qpAt({origin.x - 1, origin.y}) : previousQp_;
    const int above = aboveInCtu ? qpAt({origin.x, origin.y - 1}) : previousQp_;
    return (left + above + 1) >> 1;
}

void QuantisationGroup::parseDelta(ElementReader& in) {
    if (!slice_.pps.cuQpDeltaEnabled || deltaCoded_)
        return;
    deltaCoded_ = true;
    const int size = in.binarised(el::cu_qp_delta_abs, [](auto bin) {
        int value = 0;
        while (value < 5 && bin(std::min(value, 1)))
            ++value;
        if (value < 5)
            return value;
        int bits = 0;
        for (; bits < 16 && bin(kBypass); ++bits)
            value += 1 << bits;
        while (bits-- > 0)
            value += int(bin(kBypass)) << bits;
        return value;
    });
    const int delta = size != 0 && in.bypassFlag(el::cu_qp_delta_sign_flag) ? -size : size;
    const int offset = slice_.sps.derived.qpBdOffset;
    if (delta < -32 - offset / 2 || delta > 31 + offset / 2)
        throw StreamError(fmt::format("CuQpDeltaVal is {}, outside {}..{}", delta, -32 - offset / 2, 31 + offset / 2));
    qp_ = (qp_ + delta + 64 + 2 * offset) % (64 + offset) - offset;
}

void QuantisationGroup::parseChromaOffset(ElementReader& in) {
    if (!slice_.header.cuChromaQpOffsetEnabled || chromaOffsetCoded_)
        return;
    chromaOffsetCoded_ = true;
    chromaOffsets_ = {};
    if (!in.flag(el::cu_chroma_qp_offset_flag))
        return;
    const int last = slice_.pps.chromaQpOffsetListLenMinus1;
    const int index = last > 0 ? in.truncatedUnary(el::cu_chroma_qp_offset_idx, last, [](int) { return 0; }) : 0;
    chromaOffsets_ = slice_.pps.chromaQpOffsetList[index];
}

void QuantisationGroup::assign(CodingUnit& cu) {
    if (cu.hasLuma)
        previousQp_ = qp_;
    const int luma = cu.hasLuma ? qp_ : blocks_.codingUnitAt(LumaChannel, cu.area.centre()).qp[Luma];
    cu.qp[Luma] = std::int8_t(luma);
    if (!cu.hasChroma)
        return;
    const Sps::Derived& sps = slice_.sps.derived;
    for (int i = 0; i < 3; ++i) {
        const int offset = slice_.pps.chromaQpOffsets[i] + slice_.header.chromaQpOffsets[i] + chromaOffsets_[i];
        cu.qp[Cb + i] = std::int8_t(clip(sps.chromaQpTable[i][luma] + offset, -sps.qpBdOffset, 63));
    }
}

} // namespace codeclens::vvc
