#include "tests/unit/decoder/headers/hevc_units.h"

#include "decoder/core/bit_reader.h"

#include <gtest/gtest.h>

namespace codeclens::test::hevc_units {
namespace {

constexpr int kPocLsbMask = 15;

void appendExtension(BitString& bits, const std::string& extension) {
    bits.flag(!extension.empty()).bits(extension).trailingBits();
}

void appendReferenceSet(BitString& bits, const SegmentOptions& options) {
    std::array<BitString, 2> sides;
    std::array<int, 2> counts{};
    std::array<int, 2> last{options.poc, options.poc};
    for (const std::vector<int>* pocs : {&options.references, &options.kept}) {
        for (const int poc : *pocs) {
            const int side = poc < options.poc ? 0 : 1;
            sides[side].ue(std::abs(poc - last[side]) - 1).flag(pocs == &options.references);
            last[side] = poc;
            ++counts[side];
        }
    }
    bits.flag(false).ue(counts[0]).ue(counts[1]).append(sides[0]).append(sides[1]);
    bits.ue(options.longTermPoc ? 1 : 0);
    if (options.longTermPoc) {
        bits.u(4, *options.longTermPoc & kPocLsbMask).flag(true).flag(options.longTermMsb);
        if (options.longTermMsb)
            bits.ue(options.poc / 16 - *options.longTermPoc / 16);
    }
}

void appendSliceParameters(BitString& bits, const SegmentOptions& options) {
    const int used = hevc::isIrap(options.type) ? 0 : int(options.references.size()) + (options.longTermPoc ? 1 : 0);
    bits.flag(true).ue(used > 0 ? 0 : 2).flag(options.output);
    if (!hevc::isIdr(options.type))
        appendReferenceSet(bits.u(4, options.poc & kPocLsbMask), options);
    if (used > 0) {
        const int length = options.listLength > 0 ? options.listLength : used;
        bits.flag(true).ue(length - 1).ue(length - 1);
        if (used > 1) {
            bits.flag(!options.order.empty());
            for (const int entry : options.order)
                bits.u(ceilLog2(used), entry);
            bits.flag(false);
        }
        bits.flag(false).ue(0); // mvd_l1_zero_flag, five_minus_max_num_merge_cand
    }
    bits.se(3);
}

} // namespace

BitString nalHeader(NalType type, int layer, int temporalId) {
    return BitString().u(7, std::uint64_t(type)).u(6, layer).u(3, temporalId + 1);
}

ByteVector spsUnit(const SpsOptions& options) {
    BitString bits = nalHeader(NalType::Sps);
    bits.u(4, 0).u(3, 0).flag(true).u(8, options.profile).u(32, 0).u(48, 0).u(8, options.level);
    bits.ue(options.id).ue(options.chromaFormat);
    if (options.chromaFormat == 3)
        bits.flag(options.separatePlanes);
    bits.ue(options.size.w).ue(options.size.h).flag(false).ue(options.lumaDepth - 8).ue(options.chromaDepth - 8).ue(0);
    bits.flag(true).ue(options.dpbSize - 1).ue(options.maxReorder).ue(0);
    bits.ue(0).ue(1).ue(0).ue(2).ue(0).ue(0).flag(options.scalingLists.has_value());
    if (options.scalingLists)
        bits.flag(true).append(*options.scalingLists);
    bits.bits("000").append(options.shortTermSets).flag(true).ue(0).bits("00").flag(options.vui.has_value());
    appendExtension(bits.append(options.vui.value_or(BitString())), options.extension);
    return bits.stored();
}

ByteVector ppsUnit(const PpsOptions& options) {
    BitString bits = nalHeader(NalType::Pps);
    bits.ue(options.id).ue(options.spsId).bits("1 1 001 0 0").ue(0).ue(0).se(options.qp - 26).bits("000").se(0).se(0);
    bits.bits("0000").flag(options.tiles.has_value()).flag(false);
    if (options.tiles)
        bits.ue(options.tiles->w - 1).ue(options.tiles->h - 1).bits("1 1");
    appendExtension(bits.bits("000 1").ue(0).flag(false), options.extension);
    return bits.stored();
}

ByteVector segmentUnit(const SegmentOptions& options) {
    BitString bits = nalHeader(options.type, 0, options.temporalId);
    if (!hevc::isSlice(options.type))
        return bits.stored();
    bits.flag(options.address == 0);
    if (hevc::isIrap(options.type))
        bits.flag(options.noOutputOfPriorPics);
    bits.ue(options.ppsId);
    if (options.address > 0)
        bits.flag(options.dependent).u(3, options.address);
    if (!options.dependent)
        appendSliceParameters(bits, options);
    if (options.tiles)
        bits.ue(0);
    return bits.trailingBits().u(8, 0xAB).stored();
}

ByteVector seiUnit(int payloadType, BitString payload) {
    payload.trailingBits();
    return nalHeader(NalType::PrefixSei)
        .u(8, payloadType)
        .u(8, payload.byteCount())
        .append(payload)
        .trailingBits()
        .stored();
}

hevc::PictureSlices HevcStream::slices(PictureIndex picture) const {
    std::vector<Diagnostic> added;
    hevc::PictureSlices result = hevc::readPictureSlices(pictures.at(picture), dataOf(picture), added);
    EXPECT_TRUE(added.empty()) << added[0].message;
    return result;
}

HevcStream indexSegments(const std::vector<SegmentOptions>& segments) {
    Units units{spsUnit(), ppsUnit()};
    for (const SegmentOptions& segment : segments)
        units.push_back(segmentUnit(segment));
    return HevcStream(units);
}

} // namespace codeclens::test::hevc_units
