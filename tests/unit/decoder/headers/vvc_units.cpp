#include "tests/unit/decoder/headers/vvc_units.h"

#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

using vvc::NalType;

int entryCount(const PictureOptions& options) {
    return int(options.references.size()) + int(options.longTermLsb.has_value()) + int(options.interLayer);
}

void writePictureHeader(BitString& out, const PictureOptions& options) {
    const bool gdr = options.type == NalType::Gdr;
    const bool randomAccess = gdr || vvc::isIrap(options.type);
    out.flag(randomAccess).flag(false);
    if (randomAccess)
        out.flag(gdr);
    out.bits("1 1").ue(options.ppsId).u(4, options.poc & 15);
    if (gdr)
        out.ue(options.recoveryPocCount);
    out.flag(options.output).flag(false);
}

void writeReferenceLists(BitString& out, const PictureOptions& options) {
    const std::string_view sameLayer = options.layer > 0 ? "0" : "";
    out.ue(entryCount(options));
    int previous = options.poc;
    for (const int poc : options.references) {
        out.bits(sameLayer).flag(true).ue(std::abs(poc - previous) - 1).flag(poc < previous);
        previous = poc;
    }
    if (options.interLayer)
        out.flag(true).ue(0);
    if (options.longTermLsb)
        out.bits(sameLayer).flag(false).u(4, *options.longTermLsb).flag(false);
    out.ue(0); // list 1
}

ByteVector finishSlice(BitString& out, const PictureOptions& options) {
    out.ue(entryCount(options) > 0 ? 1 : 2);
    if (vvc::isIrap(options.type) || options.type == NalType::Gdr)
        out.flag(options.noOutputOfPriorPics);
    out.bits(options.alf ? "1 001 000 0 0" : "0");
    if (!vvc::isIdr(options.type))
        writeReferenceLists(out, options);
    if (entryCount(options) > 1)
        out.flag(true).ue(entryCount(options) - 1);
    return out.se(4).trailingBits().u(16, 0xABCD).stored();
}

} // namespace

BitString nalHeader(NalType type, int layer) {
    return BitString().u(8, layer).u(5, int(type)).u(3, 1);
}

ByteVector spsUnit(const SpsOptions& options) {
    BitString out = nalHeader(NalType::Sps);
    out.u(4, int(options.layered)).u(4, int(options.layered)).bits("000 01 00 1");
    out.u(7, 1).flag(false).u(8, 67).bits("1 0 0").align().u(8, 0); // Main 10, level 4.1
    out.bits("1 1 1").ue(options.size.w).ue(options.size.h).bits("0 0").ue(options.bitDepth - 8);
    out.bits("0 0 0000 0 00 00").ue(5).ue(options.maxReorder).ue(0);
    out.ue(0).flag(false).ue(1).ue(0).flag(false).ue(1).ue(0);  // partitioning
    out.bits("0 0 0 0 1").se(-9).ue(0).ue(9).ue(9 ^ 5);         // chroma QP from (17, 17) to (27, 22)
    out.bits("0 1 0 0 0 0 1").bits(options.layered ? "1" : ""); // loop filters and references
    out.bits("0 1").ue(0).bits("0 0 0 0 0 0 0").ue(0).bits("0 0 0 0 0").ue(0);
    out.bits("0 0 0 0 1 1 0 0 0 0 0 0 0 0 0 0");
    return out.bits(options.persistentRice ? "1 1 0000000 0 0 1 0" : "0").trailingBits().stored();
}

ByteVector ppsUnit(const PpsOptions& options) {
    BitString out = nalHeader(NalType::Pps);
    out.u(6, options.id).u(4, options.spsId).flag(options.mixedTypes).ue(options.size.w).ue(options.size.h);
    out.bits("0 0 1").flag(!options.twoSlices).flag(false);
    if (options.twoSlices)
        out.u(2, 0).ue(0).ue(0).ue(1).ue(1).bits("0 1 0").ue(1).ue(0).ue(0).flag(false);
    out.flag(false).ue(0).ue(0).bits("0 0 0 0").se(0).bits("0 0 0").bits(options.twoSlices ? "0 0 0 0" : "");
    return out.bits("0 0 0").trailingBits().stored();
}

ByteVector vpsUnit() {
    BitString out = nalHeader(NalType::Vps);
    out.u(4, 1).u(6, 1).bits("000 0").u(6, 0).u(6, 1).bits("0 0 1").u(2, 0).u(8, 0).align();
    out.u(7, 17).flag(false).u(8, 67).bits("1 1 0").align().u(8, 0);
    out.ue(0).ue(5).ue(2).ue(0).ue(128).ue(64).u(2, 1).ue(2);
    return out.bits("0 0").trailingBits().stored();
}

ByteVector alfApsUnit(NalType type, int coefficient) {
    BitString out = nalHeader(type).bits("000 00000 0 1 0").ue(0).ue(std::abs(coefficient)).flag(coefficient < 0);
    return out.bits("11111111111 0").trailingBits().stored();
}

ByteVector pictureUnit(const PictureOptions& options) {
    BitString out = nalHeader(options.type, options.layer).flag(true);
    writePictureHeader(out, options);
    return finishSlice(out, options);
}

ByteVector pictureHeaderUnit(const PictureOptions& options) {
    BitString out = nalHeader(NalType::PictureHeader);
    writePictureHeader(out, options);
    return out.trailingBits().stored();
}

ByteVector sliceUnit(const PictureOptions& options, int address) {
    BitString out = nalHeader(options.type).flag(false).u(1, address);
    return finishSlice(out, options);
}

vvc::PictureSlices IndexedStream::slices(PictureIndex picture) const {
    std::vector<Diagnostic> added;
    vvc::PictureSlices result = vvc::readPictureSlices(pictures[picture], dataOf(picture), added);
    EXPECT_TRUE(added.empty()) << added[0].message;
    return result;
}

} // namespace codeclens::test
