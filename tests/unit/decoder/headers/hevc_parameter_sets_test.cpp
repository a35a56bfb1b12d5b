#include "tests/unit/decoder/headers/hevc_units.h"

#include <gmock/gmock.h>

namespace codeclens::test::hevc_units {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

HevcStream indexUnder(const SpsOptions& sps, const PpsOptions& pps = {}) {
    return HevcStream(
        {spsUnit(sps), ppsUnit(pps), segmentUnit({.type = NalType::IdrWithRadl, .tiles = pps.tiles.has_value()})});
}

/// 25 pictures a second, and one schedule for all units, with 8-bit delays.
BitString vuiWithBuffer(int bitRateIn64s, int sizeIn16s, int timeScale = 25) {
    BitString vui =
        BitString().bits("0000 0000 1").u(32, 1).u(32, timeScale).bits("0 1 1 0 0").u(8, 0).u(5, 23).u(5, 7).u(5, 7);
    return vui.flag(true).ue(0).ue(0).ue(bitRateIn64s - 1).ue(sizeIn16s - 1).bits("1 0");
}

TEST(HevcParameterSets, APredictedSetIsAnEarlierOneShifted) {
    // {-1, -3, +2} and the picture itself, less 3, are {-4, -6, -1, -3}: the second is dropped, and the third only
    // kept.
    BitString sets = BitString().ue(2).ue(2).ue(1).ue(0).flag(true).ue(1).flag(true).ue(1).flag(true);
    sets.flag(true).flag(true).ue(2).bits("1 00 01 1");
    const hevc::ShortTermSet predicted = indexUnder({.shortTermSets = sets}).slices(0).sps->shortTermSets.at(1);
    EXPECT_EQ(predicted, (hevc::ShortTermSet{{{-1, false}, {-3, true}, {-4, true}}, {}}));
}

TEST(HevcParameterSets, ScalingMatricesAreCodedCopiedOrDefault) {
    BitString lists;
    for (int matrix = 0; matrix < 20; ++matrix) {
        const bool coded = matrix == 0 || matrix == 13; // 4x4 intra luma and 16x16 intra Cb.
        lists.flag(coded);
        if (matrix == 13)
            lists.se(92);
        for (int i = 0; coded && i < (matrix == 0 ? 16 : 64); ++i)
            lists.se(1);
        if (!coded)
            lists.ue(matrix == 14 ? 1 : 0);
    }
    const hevc::PictureSlices picture = indexUnder({.scalingLists = lists}).slices(0);
    const hevc::ScalingLists& found = *picture.segments.at(0).header.scalingLists();
    EXPECT_THAT(std::span(found[0][0].values).first(16),
                ElementsAre(9, 11, 14, 18, 10, 13, 17, 21, 12, 16, 20, 23, 15, 19, 22, 24));
    for (const hevc::ScalingMatrix& matrix : {found[2][Cb], found[2][Cr], found[3][Cb]})
        EXPECT_THAT((std::array{matrix.dc, matrix.values[0], matrix.values[8], matrix.values[63]}),
                    ElementsAre(100, 101, 102, 164));
    EXPECT_EQ(found[3][0].values[63], 115);
    EXPECT_EQ(found[3][3].values[63], 91);
}

TEST(HevcParameterSets, WhatIsNotSupportedIsRefusedByNameAtItsBit) {
    const std::vector<std::tuple<SpsOptions, std::string, std::string>> cases{
        {{.profile = 9}, "screen content", "general_profile_idc"},
        {{.profile = 4, .extension = "0001 0000 101"}, "screen content", "sps_scc_extension_flag"},
        {{.profile = 4, .lumaDepth = 10, .chromaDepth = 10, .extension = "1000 0000 000010000"},
         "Extended precision",
         "extended_precision_processing_flag"},
        {{.profile = 5, .extension = "1000 0000 000000001"}, "bypass alignment", "cabac_bypass_alignment_enabled_flag"},
        {{.profile = 4, .lumaDepth = 16, .chromaDepth = 16}, "bit depth of 16", "bit_depth_luma_minus8"},
        {{.profile = 4, .chromaDepth = 14}, "bit depth of 14", "bit_depth_chroma_minus8"},
        {{.profile = 4, .chromaFormat = 3, .separatePlanes = true}, "colour planes", "separate_colour_plane_flag"}};
    for (const auto& [sps, words, element] : cases) {
        const HevcStream stream = indexUnder(sps);
        ASSERT_THAT(stream.messages(Severity::Unsupported), ElementsAre(HasSubstr(words)));
        EXPECT_EQ(stream.blamed(0), element);
        EXPECT_FALSE(stream.pictures.at(0).decodable);
    }
    EXPECT_TRUE(indexUnder({.profile = 4, .chromaFormat = 0, .lumaDepth = 12}).pictures.at(0).decodable);
}

TEST(HevcParameterSets, TheMainProfileIgnoresExtensions) {
    const HevcStream stream = indexUnder({.extension = "0111 1111 0010011"}, {.extension = "1111 1111 0000000001"});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_FALSE(stream.slices(0).segments.at(0).header.pps->range.chromaQpOffsetListEnabled);
    EXPECT_TRUE(stream.pictures[0].decodable);
}

TEST(HevcParameterSets, TheRangeExtensionHasChromaQpOffsets) {
    // Cross-component prediction; depth 1; two entries of (1, -1) and (0, 2); SAO scales of 2 and 1.
    const HevcStream stream({spsUnit({.profile = 4, .chromaFormat = 3, .lumaDepth = 12, .chromaDepth = 12}),
                             ppsUnit({.extension = "1000 0000 1 1 010 010 010 011 1 00100 011 010"}),
                             nalHeader(NalType::IdrNoLeading).bits("1 0 1 0 011 1 1 1").trailingBits().stored()});
    const hevc::SliceHeader slice = stream.slices(0).segments.at(0).header;
    EXPECT_THAT(slice.pps->range.chromaQpOffsetList, ElementsAre(std::array{0, 1, -1}, std::array{0, 0, 2}));
    EXPECT_EQ(slice.pps->range.log2SaoOffsetScaleLuma, 2);
    EXPECT_TRUE(slice.cuChromaQpOffsetEnabled);
}

TEST(HevcParameterSets, EachLevelLimitIsAWarningAtItsElement) {
    const std::vector<std::tuple<HevcStream, std::string, std::string>> cases{
        {indexUnder({.size = {256, 152}}), "38912 luma samples in a picture, where level 1.0 allows 36864",
         "pic_width_in_luma_samples"},
        {indexUnder({.size = {544, 16}}), "544 luma samples along a side, where level 1.0 allows 543",
         "pic_width_in_luma_samples"},
        {indexUnder({.size = {176, 144}, .dpbSize = 9}), "9 pictures of this size", "sps_max_dec_pic_buffering_minus1"},
        {indexUnder({.size = {176, 144}, .vui = vuiWithBuffer(1, 1)}), "633600 luma samples a second",
         "vui_time_scale"},
        {indexUnder({.vui = vuiWithBuffer(2201, 1)}), "140864 bits a second, where level 1.0 allows 140800",
         "bit_rate_value_minus1"},
        {indexUnder({.vui = vuiWithBuffer(2200, 24'063)}), "385008 bits in the coded picture buffer",
         "cpb_size_value_minus1"},
        {indexUnder({}, {.tiles = Size{2, 1}}), "2 tile columns", "num_tile_columns_minus1"}};
    for (const auto& [stream, words, element] : cases) {
        ASSERT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr(words)));
        EXPECT_EQ(stream.blamed(0), element);
    }
    EXPECT_THAT(indexUnder({.size = {256, 144}, .vui = vuiWithBuffer(2200, 24'062, 15)}).diagnostics, IsEmpty());
    EXPECT_EQ(HevcStream({spsUnit({.size = {544, 16}}), spsUnit({.size = {544, 16}})}).diagnostics.size(), 1U);
}

TEST(HevcParameterSets, TooManySlicesAreAWarningAtTheFirstThatIsOneTooMany) {
    Units units{spsUnit({.size = {128, 64}}), ppsUnit(), segmentUnit(kIdr)};
    for (int address = 1; address < 20; ++address)
        units.push_back(nalHeader(kIdr.type).bits("0 0 1 1").u(5, address).trailingBits().stored());
    const HevcStream stream(units);
    ASSERT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr("17 or more slices")));
    EXPECT_EQ(stream.diagnostics[0].unit, 18U);
    EXPECT_EQ(stream.diagnostics[0].area, (Rect{0, 32, 16, 16}));
}

TEST(HevcTiming, RemovalTimesCountOnPastAWrapAndRestartAtAJoin) {
    Units units{spsUnit({.vui = vuiWithBuffer(1000, 2000)}), ppsUnit()};
    const auto addPicture = [&](int ticks, bool startsPeriod) {
        if (startsPeriod)
            units.push_back(seiUnit(0, BitString().ue(0).bits("0 0").u(8, 0).u(24, 45'000).u(24, 9000)));
        units.push_back(seiUnit(1, BitString().u(8, (ticks - 1) % 256).u(8, 0)));
        units.push_back(segmentUnit(kIdr));
    };
    for (const auto& [ticks, startsPeriod] :
         {std::pair{1, true}, {100, false}, {250, false}, {275, true}, {25, false}, {1, true}})
        addPicture(ticks, startsPeriod);
    const HevcStream stream(units);
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_THAT(stream.pictures[0].sequence->frameRate, testing::Optional(testing::FieldsAre(25, 1)));
    const std::array<std::array<double, 2>, 6> expected{
        {{0.5, 0}, {4.5, 3.9}, {10.5, 9.9}, {11.5, 11}, {12.5, 11.9}, {0.5, 0}}};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const Removal removal = stream.buffers.at(i).removal.value_or(Removal{});
        EXPECT_EQ(removal.schedule, (DeliverySchedule{64'000, 32'000, true}));
        EXPECT_NEAR(removal.time, expected[i][0], 1e-9) << i;
        EXPECT_NEAR(removal.earliestArrival, expected[i][1], 1e-9) << i;
        EXPECT_EQ(removal.restarts, i == 0 || i == 5);
    }
}

TEST(HevcTiming, TheVpsGivesTheRateWhereTheSpsDoesNot) {
    BitString vps =
        nalHeader(NalType::Vps).u(4, 0).bits("11").u(9, 0).flag(true).u(16, 0xFFFF).u(8, 1).u(32, 0).u(48, 0).u(8, 30);
    vps.flag(true).ue(0).ue(0).ue(0).u(6, 0).ue(0).flag(true).u(32, 1001).u(32, 60'000).flag(false).ue(0).flag(false);
    const HevcStream stream({vps.trailingBits().stored(), spsUnit(), ppsUnit(), segmentUnit(kIdr)});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_THAT(stream.pictures[0].sequence->frameRate, testing::Optional(testing::FieldsAre(60'000, 1001)));
}

TEST(HevcTiming, ATimeCodeHasOptionalPartsAndASignedOffset) {
    const BitString payload =
        BitString().u(2, 1).bits("1 0 00100 0 0 0").u(9, 17).flag(true).u(6, 59).flag(false).u(5, 4).bits("1101");
    const std::vector<SyntaxRecord> records = HevcStream({seiUnit(136, payload)}).trace(0);
    EXPECT_THAT(valuesOf(records, "seconds_value"), ElementsAre(59));
    EXPECT_THAT(valuesOf(records, "minutes_value"), IsEmpty());
    EXPECT_THAT(valuesOf(records, "time_offset_value"), ElementsAre(-3));
}

} // namespace
} // namespace codeclens::test::hevc_units
