#include "decoder/core/syntax_reader.h"
#include "tests/unit/decoder/headers/vvc_units.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using vvc::NalType;

const PictureOptions kIdrSlice{.type = NalType::IdrNoLeading};

TEST(VvcParameterSets, GiveThePictureItsValues) {
    const IndexedStream stream({spsUnit(), ppsUnit(), pictureUnit(kIdrSlice)});
    ASSERT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(stream.pictures[0].format, (FrameFormat{{128, 64}, ChromaFormat::Yuv420, 10}));
    EXPECT_EQ(stream.pictures[0].sequence->profile, "Main 10");
    EXPECT_EQ(stream.pictures[0].sequence->level, "4.1");
    const vvc::PictureSlices picture = stream.slices(0);
    const vvc::Slice& slice = picture.slices.at(0);
    EXPECT_EQ(slice.header.derived.sliceQpY, 30);
    EXPECT_EQ(slice.rbsp.bytes()[slice.header.derived.dataOffset], 0xAB);
    const vvc::ChromaQpTable& table = picture.sps->derived.chromaQpTable[1];
    EXPECT_THAT((std::array{table[-12], table[17], table[18], table[19], table[27], table[63]}),
                ElementsAre(-12, 17, 18, 18, 22, 58));
}

TEST(VvcParameterSets, APpsMayComeBeforeItsSpsAndOutliveIt) {
    const IndexedStream stream(
        {ppsUnit(), spsUnit(), pictureUnit(kIdrSlice), spsUnit({.bitDepth = 8}), pictureUnit(kIdrSlice)});
    ASSERT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(stream.slices(0).layout->format.bitDepth, 10);
    EXPECT_EQ(stream.slices(1).layout->format.bitDepth, 8);
}

TEST(VvcParameterSets, RepeatsShareOneState) {
    const IndexedStream stream(
        {spsUnit(), ppsUnit(), pictureUnit(kIdrSlice), spsUnit(), ppsUnit(), pictureUnit(kIdrSlice)});
    EXPECT_EQ(stream.summaries[2].state, stream.summaries[5].state);
}

TEST(VvcParameterSets, ASuffixApsWaitsForTheNextPicture) {
    const PictureOptions first{.type = NalType::IdrNoLeading, .alf = true};
    const PictureOptions second{.poc = 1, .alf = true};
    const IndexedStream stream({spsUnit(), ppsUnit({.twoSlices = true}), pictureHeaderUnit(first),
                                alfApsUnit(NalType::PrefixAps, 5), sliceUnit(first, 0),
                                alfApsUnit(NalType::SuffixAps, -7), sliceUnit(first, 1), pictureHeaderUnit(second),
                                sliceUnit(second, 0), sliceUnit(second, 1)});
    ASSERT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(stream.slices(0).slices.at(1).header.alf.lumaAps.at(0)->luma[24].coefficients[0], 5);
    EXPECT_EQ(stream.slices(1).slices.at(0).header.alf.lumaAps.at(0)->luma[24].coefficients[0], -7);
}

TEST(VvcParameterSets, AMissingApsCostsTheSliceButNotThePicture) {
    const IndexedStream stream({spsUnit(), ppsUnit(), pictureUnit({.type = NalType::IdrNoLeading, .alf = true})});
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre("ALF APS 0 has not been sent"));
    EXPECT_THAT(stream.slices(0).slices, IsEmpty());
}

TEST(VvcParameterSets, RangeExtensionsAreRefusedByNameButTraced) {
    const IndexedStream stream({spsUnit({.bitDepth = 12, .persistentRice = true}), ppsUnit(), pictureUnit(kIdrSlice)});
    EXPECT_THAT(stream.messages(Severity::Unsupported),
                ElementsAre(HasSubstr("12-bit samples, persistent Rice adaptation")));
    EXPECT_FALSE(stream.pictures.at(0).decodable);
    EXPECT_EQ(valuesOf(stream.trace(2), "sh_qp_delta"), Values{4});
}

TEST(VvcParameterSets, HugePicturesAreRefused) {
    const IndexedStream stream({spsUnit({.size = {16384, 16384}})});
    EXPECT_THAT(stream.messages(Severity::Unsupported), ElementsAre(HasSubstr("16384x16384")));
}

TEST(VvcParameterSets, APpsMustFitItsSps) {
    const IndexedStream stream({spsUnit(), ppsUnit({.size = {256, 64}}), pictureUnit(kIdrSlice)});
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre(HasSubstr("PPS 0 does not fit SPS 0")));
    EXPECT_THAT(stream.pictures, IsEmpty());
}

TEST(VvcParameterSets, AFaultHasItsBitAndKeepsTheTrace) {
    const IndexedStream stream({nalHeader(NalType::Sps).bits("0000 0000 000 01 11").trailingBits().stored()});
    ASSERT_EQ(stream.diagnostics.size(), 1U);
    EXPECT_EQ(stream.diagnostics[0].message, "sps_log2_ctu_size_minus5 is 3, outside its range of 0 to 2");
    EXPECT_EQ(stream.diagnostics[0].bitOffset, 29U);
    EXPECT_EQ(valuesOf(stream.trace(0), "sps_chroma_format_idc"), Values{1});
}

TEST(VvcParameterSets, LmcsCodewordsMustFitTheBitDepth) {
    vvc::LmcsAps lmcs{.minBinIdx = 1, .maxBinIdx = 14};
    lmcs.deltaCw[3] = -20;
    EXPECT_TRUE(lmcs.fits(10));
    EXPECT_FALSE(lmcs.fits(8));
    lmcs.deltaCw[3] = 129;
    EXPECT_FALSE(lmcs.fits(10));
}

TEST(VvcParameterSets, ScalingListsAreRebuiltInRasterOrder) {
    BitString bits;
    bits.bits("0 0").se(2).se(1).se(1).se(1); // 10, 11, 12, 13 along the diagonals
    bits.bits("0 1").ue(1).se(-1).se(0).se(0).se(0);
    for (int id = 2; id < vvc::ScalingListAps::kMatrices; ++id)
        bits.bits(id == 2 || id == 8 ? "1" : "1 1");
    const Rbsp rbsp(bits.stored());
    SyntaxReader in(rbsp);
    const vvc::ScalingListAps lists = vvc::parseScalingListData(in, true);
    const auto firstFour = [&](int id) { return ByteVector(lists.matrices[id].data(), &lists.matrices[id][4]); };
    EXPECT_THAT(firstFour(0), ElementsAre(10, 12, 11, 13));
    EXPECT_THAT(firstFour(1), ElementsAre(9, 11, 10, 12));
    EXPECT_THAT(lists.matrices[27], testing::Each(16));
    EXPECT_THAT(lists.dc, testing::Each(16));
}

} // namespace
} // namespace codeclens::test
