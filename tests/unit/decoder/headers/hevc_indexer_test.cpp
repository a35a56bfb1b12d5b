#include "decoder/avs3/sequence/indexer.h"
#include "decoder/vvc/sequence/indexer.h"
#include "tests/unit/decoder/headers/hevc_units.h"

#include <gmock/gmock.h>

#include <random>

namespace codeclens::test::hevc_units {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<int> pocsOf(const std::vector<hevc::Reference>& list) {
    std::vector<int> pocs(list.size());
    std::transform(list.begin(), list.end(), pocs.begin(), [](const hevc::Reference& entry) { return entry.poc; });
    return pocs;
}

TEST(HevcIndexer, PocsRunPastTheirLowBitsAndOrderTheOutput) {
    const HevcStream stream = indexSegments({kIdr, {.poc = 8}, {.poc = 4}, {.poc = 12}, {.poc = 18}, {.poc = 15}});
    EXPECT_THAT(stream.pocs(), ElementsAre(0, 8, 4, 12, 18, 15));
    EXPECT_THAT(stream.outputPocs(), ElementsAre(0, 4, 8, 12, 15, 18));
    EXPECT_THAT(stream.diagnostics, IsEmpty());
}

TEST(HevcIndexer, OnlyReferencePicturesOfTheLowestSublayerAnchorThePoc) {
    // From 1, the low bits of 14 would read as -2.
    for (const SegmentOptions& between :
         {SegmentOptions{.type = NalType::TrailN, .poc = 1}, SegmentOptions{.poc = 1, .temporalId = 1},
          SegmentOptions{.type = NalType::RadlR, .poc = 1}})
        EXPECT_THAT(indexSegments({kIdr, {.poc = 7}, between, {.poc = 14}}).pocs(), ElementsAre(0, 7, 1, 14));
    EXPECT_THAT(indexSegments({kIdr, {.poc = 7}, {.poc = 1}, {.poc = 14}}).pocs(), ElementsAre(0, 7, 1, -2));
}

TEST(HevcIndexer, ListsRepeatTheirDefaultOrderOrAreSpelledOut) {
    const HevcStream stream = indexSegments({kIdr,
                                             {.poc = 8, .references = {0}},
                                             {.poc = 2, .references = {0, 8}},
                                             {.poc = 4, .references = {2, 8}, .longTermPoc = 0, .listLength = 4},
                                             {.poc = 6, .references = {4, 2, 8}, .order = {2, 2, 0}}});
    const hevc::SliceSegment repeated = std::move(stream.slices(3).segments.at(0));
    EXPECT_THAT(pocsOf(repeated.references[0]), ElementsAre(2, 8, 0, 2));
    EXPECT_THAT(pocsOf(repeated.references[1]), ElementsAre(8, 2, 0, 8));
    EXPECT_THAT(repeated.references[0][2], FieldsAre(0, true, 2));
    EXPECT_THAT(stream.pictures[3].references, ElementsAre(2, 1, 0));
    EXPECT_THAT(pocsOf(stream.slices(4).segments.at(0).references[0]), ElementsAre(8, 8, 4));
    EXPECT_THAT(stream.diagnostics, IsEmpty());
}

TEST(HevcIndexer, HighBitsTellLongTermPicturesApart) {
    const HevcStream stream = indexSegments({kIdr,
                                             {.poc = 8, .references = {0}},
                                             {.poc = 16, .references = {8, 0}},
                                             {.poc = 17, .references = {16}, .longTermPoc = 0, .longTermMsb = true}});
    EXPECT_THAT(stream.pictures[3].references, ElementsAre(2, 0));
    EXPECT_EQ(heldText(stream.buffers[3]), "0L (8*) 16*");
    EXPECT_EQ(stream.buffers[3].capacity, 6);
}

TEST(HevcIndexer, AMissingReferenceIsAnErrorOnlyWhereItIsUsed) {
    const HevcStream stream = indexSegments({kIdr,
                                             {.poc = 4, .references = {0}, .kept = {6}},
                                             {.poc = 5, .references = {4}},
                                             {.poc = 6, .references = {0}}});
    ASSERT_THAT(stream.messages(Severity::Error), ElementsAre("The reference picture with POC 0 is missing"));
    EXPECT_EQ(stream.blamed(0), "short_term_ref_pic_set_sps_flag");
    EXPECT_EQ(stream.diagnostics[0].area, (Rect{0, 0, 16, 16}));
    EXPECT_THAT(stream.slices(3).segments.at(0).references[0],
                ElementsAre(FieldsAre(0, false, hevc::Reference::kMissing)));
    EXPECT_EQ(stream.buffers[3].lists.at(0).picture, kAbsentPicture);
}

std::vector<SegmentOptions> openGroup(NalType start) {
    return {{.type = start, .poc = 8, .kept = {4}},
            {.type = NalType::RaslN, .poc = 6, .references = {4, 8}},
            {.type = NalType::RadlN, .poc = 7, .references = {8}},
            {.poc = 9, .references = {8}}};
}

HevcStream indexAfterTwoPictures(const std::vector<SegmentOptions>& between, const std::vector<SegmentOptions>& rest) {
    std::vector<SegmentOptions> all{kIdr, {.poc = 4, .references = {0}}};
    all.insert(all.end(), between.begin(), between.end());
    all.insert(all.end(), rest.begin(), rest.end());
    return indexSegments(all);
}

TEST(HevcIndexer, SkippedLeadingPicturesAreExplained) {
    const HevcStream stream = indexSegments(openGroup(NalType::Cra));
    EXPECT_THAT(stream.outputPocs(), ElementsAre(7, 8, 9));
    EXPECT_FALSE(stream.pictures[1].decodable);
    EXPECT_TRUE(stream.pictures[2].decodable && stream.pictures[2].exact);
    ASSERT_EQ(stream.diagnostics.size(), 1U);
    EXPECT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr("before the random access point")));
    EXPECT_EQ(stream.diagnostics[0].picture, 1U);
    EXPECT_THAT(stream.buffers[0].held, ElementsAre(FieldsAre(kAbsentPicture, 4, ReferenceMarking::ShortTerm, false)));
}

TEST(HevcIndexer, WhatComesBeforeARandomAccessPointDecidesOnItsLeadingPictures) {
    EXPECT_THAT(indexAfterTwoPictures({}, openGroup(NalType::Cra)).outputPocs(), ElementsAre(0, 4, 6, 7, 8, 9));
    EXPECT_THAT(indexAfterTwoPictures({}, openGroup(NalType::BlaWithLeading)).outputPocs(), ElementsAre(0, 4, 7, 8, 9));
    EXPECT_THAT(indexAfterTwoPictures({{.type = NalType::EndOfBitstream}}, openGroup(NalType::Cra)).outputPocs(),
                ElementsAre(0, 4, 7, 8, 9));
    // Two pictures may wait, and C.5.2.2 has this CRA picture drop them.
    EXPECT_THAT(indexAfterTwoPictures({{.type = NalType::EndOfSequence}}, openGroup(NalType::Cra)).outputPocs(),
                ElementsAre(7, 8, 9));
}

TEST(HevcIndexer, FlagsKeepPicturesFromTheOutput) {
    const SegmentOptions dropping{.type = NalType::IdrNoLeading, .noOutputOfPriorPics = true};
    EXPECT_THAT(indexAfterTwoPictures({{.poc = 5}}, {dropping}).outputs, ElementsAre(0, 3));
    EXPECT_THAT(indexAfterTwoPictures({{.poc = 5}}, {kIdr}).outputs, ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(indexAfterTwoPictures({{.poc = 5, .output = false}}, {{.poc = 6}}).outputPocs(), ElementsAre(0, 4, 6));
}

TEST(HevcIndexer, ACaptureShowsWhatNeedsNothingEarlier) {
    const HevcStream stream({segmentUnit({.poc = 1, .references = {0}}), spsUnit(), ppsUnit(),
                             segmentUnit({.poc = 2, .references = {1}}), segmentUnit({.poc = 3, .references = {2}}),
                             segmentUnit({.poc = 4}), segmentUnit({.poc = 5, .references = {4}}),
                             segmentUnit({.type = NalType::Cra, .poc = 6})});
    EXPECT_THAT(stream.outputPocs(), ElementsAre(4, 5, 6));
    EXPECT_TRUE(stream.pictures[1].decodable && !stream.pictures[1].exact);
    EXPECT_THAT(stream.messages(Severity::Error), IsEmpty());
    EXPECT_THAT(stream.messages(Severity::Warning),
                ElementsAre(HasSubstr("PPS 0 has not been sent"), HasSubstr("middle of a group")));
}

TEST(HevcIndexer, OutputStartsAtARecoveryPoint) {
    Units units{spsUnit(), ppsUnit(), seiUnit(6, BitString().se(2).bits("10"))};
    for (int poc = 3; poc <= 6; ++poc)
        units.push_back(segmentUnit({.poc = poc, .references = {poc - 1}}));
    EXPECT_THAT(HevcStream(units).outputPocs(), ElementsAre(5, 6));
}

TEST(HevcIndexer, DependentSegmentsTakeOverTheirSlicesHeader) {
    const HevcStream stream({spsUnit(), ppsUnit(), ppsUnit({.id = 1, .qp = 40}), segmentUnit(kIdr),
                             segmentUnit({.poc = 1, .references = {0}}), segmentUnit({.address = 2, .dependent = true}),
                             segmentUnit({.poc = 1, .references = {0}, .address = 4, .ppsId = 1}),
                             segmentUnit({.address = 7, .dependent = true, .ppsId = 1})});
    std::vector<std::array<int, 4>> found;
    for (const hevc::SliceSegment& segment : stream.slices(1).segments) {
        found.push_back({segment.header.segmentAddress, segment.header.sliceAddress, segment.header.sliceQpY,
                         int(segment.references[1].size())});
        EXPECT_EQ(segment.rbsp.bytes()[segment.header.dataOffset], 0xAB);
    }
    EXPECT_THAT(found, ElementsAre(std::array{0, 0, 29, 1}, std::array{2, 0, 29, 1}, std::array{4, 4, 43, 1},
                                   std::array{7, 4, 43, 1}));
    EXPECT_THAT(stream.diagnostics, IsEmpty());
}

TEST(HevcIndexer, SegmentsFollowTheTileScan) {
    // Two tiles of 2x2 CTUs: 4 is in the first, and 2 starts the second.
    const auto index = [](int second, int third) {
        return HevcStream({spsUnit({.level = 90}), ppsUnit({.tiles = Size{2, 1}}),
                           segmentUnit({.type = NalType::Cra, .tiles = true}),
                           segmentUnit({.type = NalType::Cra, .address = second, .tiles = true}),
                           segmentUnit({.type = NalType::Cra, .address = third, .tiles = true})});
    };
    EXPECT_THAT(index(4, 2).diagnostics, IsEmpty());
    EXPECT_THAT(index(4, 2).slices(0).layout->tileScanToRaster, ElementsAre(0, 1, 4, 5, 2, 3, 6, 7));
    EXPECT_THAT(index(2, 4).messages(Severity::Error), ElementsAre(HasSubstr("does not start after")));
    EXPECT_EQ(index(2, 4).slices(0).segments.size(), 2U);
}

TEST(HevcIndexer, APictureOutlivesItsFirstSegment) {
    const HevcStream stream =
        indexSegments({kIdr, {.poc = 1, .references = {0}, .address = 4}, {.poc = 2, .references = {1}}});
    EXPECT_THAT(stream.outputPocs(), ElementsAre(0, 1, 2));
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre("The picture's first slice segment is missing"));
}

TEST(HevcIndexer, APpsMayComeBeforeItsSpsAndOutliveIt) {
    const HevcStream stream({ppsUnit({.spsId = 3}), spsUnit({.id = 3}), spsUnit({.size = {16, 16}}), segmentUnit(kIdr),
                             spsUnit({.id = 3}), segmentUnit({.poc = 1, .references = {0}}),
                             spsUnit({.id = 3, .size = {32, 64}}), segmentUnit(kIdr), spsUnit({.id = 3}),
                             segmentUnit({.poc = 1, .references = {0}})});
    EXPECT_EQ(stream.pictures[1].sequence, stream.pictures[0].sequence);
    EXPECT_EQ(stream.slices(1).layout->format.size, (Size{64, 32}));
    EXPECT_EQ(stream.slices(2).layout->format.size, (Size{32, 64}));
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre(HasSubstr("POC 0 has another size")));
    EXPECT_THAT(stream.pictures[3].references, IsEmpty());
}

TEST(HevcIndexer, OtherLayersAndReservedTypesAreListedOnly) {
    const auto junk = [](int type, int layer) { return nalHeader(NalType(type), layer).u(32, 0x80000001).stored(); };
    const HevcStream stream({spsUnit(), junk(33, 1), ppsUnit(), segmentUnit(kIdr), junk(19, 1), junk(62, 0),
                             junk(63, 0), junk(22, 0), junk(36, 1), segmentUnit({.poc = 1, .references = {0}})});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_THAT(stream.outputPocs(), ElementsAre(0, 1));
    EXPECT_EQ(stream.pictures[0].units.size(), 9U);
    EXPECT_EQ(stream.summaries[4].type->name, "IDR_W_RADL");
    EXPECT_EQ(stream.summaries[4].role, UnitRole::Other);
    EXPECT_THAT(std::string(stream.summaries[5].type->meaning), HasSubstr("Dolby Vision"));
}

TEST(HevcIndexer, DamageNeverBreaksWhatSlicesPromise) {
    const Units sound = sampleUnits("demo.265");
    ASSERT_GT(sound.size(), 100U);
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat
    for (int round = 0; round < 150; ++round) {
        Units units(sound.begin(), sound.begin() + 60);
        for (int flip = 0; flip < 8; ++flip) {
            ByteVector& unit = units[random() % units.size()];
            unit[random() % std::min<std::size_t>(unit.size(), 24)] ^= std::uint8_t(1U << random() % 8);
        }
        const HevcStream stream(units);
        for (const PictureSummary& picture : stream.pictures) {
            const hevc::PictureSlices slices = stream.slices(picture.index);
            int last = -1;
            for (const hevc::SliceSegment& segment : slices.segments)
                ASSERT_LT(std::exchange(last, slices.layout->rasterToTileScan.at(segment.header.segmentAddress)),
                          slices.layout->rasterToTileScan.at(segment.header.segmentAddress));
            for (const PictureIndex reference : picture.references)
                ASSERT_EQ(stream.pictures[reference].format, picture.format);
        }
    }
}

TEST(Recognition, EachCodecKnowsOnlyItsOwnWithOrWithoutParameterSets) {
    const std::array recognisers{vvc::recognises, avs3::recognises, hevc::recognises};
    const std::array names{"demo.266", "demo.avs3", "demo.265"};
    for (std::size_t codec = 0; codec < names.size(); ++codec) {
        const Units units = sampleUnits(names[codec]);
        for (const int skipped : {0, 8}) {
            const std::vector<Bytes> head(units.begin() + skipped, units.begin() + skipped + 24);
            for (std::size_t asked = 0; asked < names.size(); ++asked)
                EXPECT_EQ(recognisers[asked](head), asked == codec) << names[codec] << ' ' << skipped << ' ' << asked;
        }
    }
    const Units avc{{0x09, 0xF0},       {0x67, 0x64, 0, 0x1F}, {0x68, 0xEE},       {0x06, 0x05, 1},
                    {0x65, 0x88, 0x84}, {0x06, 0x01, 1},       {0x41, 0x9A, 0x24}, {0x01, 0x9E, 0x42}};
    EXPECT_FALSE(hevc::recognises(std::vector<Bytes>(avc.begin(), avc.end())));
    // The slices of a second layer read as VVC's.
    Units layered(12, nalHeader(NalType::TrailN, 1).u(8, 0xAB).stored());
    layered[0] = spsUnit();
    EXPECT_FALSE(vvc::recognises(std::vector<Bytes>(layered.begin(), layered.end())));
}

} // namespace
} // namespace codeclens::test::hevc_units
