#include "tests/unit/decoder/headers/vvc_units.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using vvc::NalType;

const PictureOptions kIdr{.type = NalType::IdrNoLeading};

IndexedStream indexPictures(const std::vector<PictureOptions>& pictures) {
    Units units{spsUnit(), ppsUnit(), ppsUnit({.id = 1, .size = {64, 32}}), ppsUnit({.id = 2, .size = {32, 32}})};
    for (const PictureOptions& picture : pictures)
        units.push_back(picture.type == NalType::EndOfSequence ? nalHeader(picture.type).stored()
                                                               : pictureUnit(picture));
    return IndexedStream(units);
}

TEST(VvcIndexer, PocsRunPastTheirLowBitsAndOrderTheOutput) {
    const IndexedStream stream = indexPictures({kIdr, {.poc = 8}, {.poc = 4}, {.poc = 12}, {.poc = 18}, {.poc = 15}});
    EXPECT_THAT(stream.pocs(), ElementsAre(0, 8, 4, 12, 18, 15));
    EXPECT_THAT(stream.outputPocs(), ElementsAre(0, 4, 8, 12, 15, 18));
}

TEST(VvcIndexer, AHiddenPictureIsStillAReference) {
    const IndexedStream stream = indexPictures({kIdr, {.poc = 1, .output = false}, {.poc = 2, .references = {1}}});
    EXPECT_THAT(stream.outputPocs(), ElementsAre(0, 2));
    EXPECT_THAT(stream.pictures[2].references, ElementsAre(1));
}

TEST(VvcIndexer, NoOutputOfPriorPicsDropsThePicturesThatWait) {
    const PictureOptions idr{.type = NalType::IdrNoLeading, .poc = 9, .noOutputOfPriorPics = true};
    EXPECT_THAT(indexPictures({kIdr, {.poc = 1}, {.poc = 2}, {.poc = 3}, idr}).outputPocs(), ElementsAre(0, 1, 9));
}

TEST(VvcIndexer, RaslPicturesAreSkippedOnlyWhereASequenceStarts) {
    const PictureOptions cra{.type = NalType::Cra, .poc = 4};
    const PictureOptions rasl{.type = NalType::Rasl, .poc = 3, .references = {4, 0}};
    const IndexedStream start = indexPictures({cra, rasl});
    EXPECT_THAT(start.diagnostics, IsEmpty());
    EXPECT_THAT(start.outputPocs(), ElementsAre(4));
    EXPECT_FALSE(start.pictures.at(1).exact);

    PictureOptions keepingCra = cra;
    keepingCra.references = {0};
    EXPECT_THAT(indexPictures({kIdr, keepingCra, rasl}).outputPocs(), ElementsAre(0, 3, 4));
    EXPECT_THAT(indexPictures({kIdr, {.type = NalType::EndOfSequence}, cra, rasl}).outputPocs(), ElementsAre(0, 4));
}

TEST(VvcIndexer, OutputStartsAtTheRecoveryPoint) {
    const IndexedStream stream =
        indexPictures({{.type = NalType::Gdr, .poc = 5, .references = {4}, .recoveryPocCount = 2},
                       {.poc = 6, .references = {5}},
                       {.poc = 7, .references = {6}}});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_THAT(stream.outputPocs(), ElementsAre(7));
    EXPECT_TRUE(stream.pictures[0].randomAccess);
    EXPECT_EQ(stream.slices(0).slices.at(0).references[0].at(0).slot, vvc::Reference::kMissing);
}

TEST(VvcIndexer, APictureThatNoListKeptIsGone) {
    const IndexedStream stream = indexPictures({kIdr, {.poc = 1}, {.poc = 2, .references = {1, 0}}});
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre("The reference picture with POC 0 is missing"));
    EXPECT_EQ(stream.diagnostics.at(0).picture, 2U);
}

TEST(VvcIndexer, ALongTermEntryFindsItsPictureByTheLowBits) {
    const IndexedStream stream =
        indexPictures({kIdr, {.poc = 7}, {.poc = 14}, {.poc = 18}, {.poc = 20, .longTermLsb = 2}});
    const vvc::Reference reference = stream.slices(4).slices.at(0).references[0].at(0);
    EXPECT_TRUE(reference.longTerm);
    EXPECT_EQ(reference.poc, 18);
    EXPECT_EQ(stream.pictures[4].references.at(reference.slot), 3U);
}

TEST(VvcIndexer, ResampledReferencesHaveTheirScaleWithinItsLimits) {
    const IndexedStream stream =
        indexPictures({kIdr, {.poc = 1, .references = {0}, .ppsId = 1}, {.poc = 2, .references = {0}, .ppsId = 2}});
    const vvc::Reference halved = stream.slices(1).slices.at(0).references[0].at(0);
    EXPECT_EQ(halved.scale, (Point{2 * vvc::kUnitScale, 2 * vvc::kUnitScale}));
    EXPECT_TRUE(halved.rprConstraintsActive);
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre(HasSubstr("more than twice as large")));
    EXPECT_THAT(stream.pictures[2].references, IsEmpty());
    EXPECT_THAT(stream.pictures[1].refusedReferences, IsEmpty());
    EXPECT_THAT(stream.pictures[2].refusedReferences, ElementsAre(testing::Field(&RefusedReference::picture, 0U)));
}

TEST(VvcIndexer, LostSlicesAndHeadersAreNamed) {
    const PictureOptions next{.poc = 1};
    const IndexedStream stream({spsUnit(), ppsUnit({.twoSlices = true}), pictureHeaderUnit(kIdr), sliceUnit(kIdr, 0),
                                sliceUnit(kIdr, 1), sliceUnit(next, 0), pictureHeaderUnit(next), sliceUnit(next, 1),
                                pictureHeaderUnit(kIdr), sliceUnit(kIdr, 0), sliceUnit(kIdr, 0),
                                pictureHeaderUnit(next)});
    EXPECT_THAT(stream.messages(Severity::Error),
                ElementsAre("The slice's picture header is missing", HasSubstr("4 of the picture's 8 CTUs"),
                            HasSubstr("overlaps"), "No slice follows the picture header"));
    EXPECT_THAT(stream.pictures.at(0).units, ElementsAre(0, 1, 2, 3, 4));
    EXPECT_THAT(stream.slices(1).slices.at(0).header.derived.ctuAddresses, ElementsAre(2, 3, 6, 7));
    EXPECT_EQ(stream.slices(2).slices.size(), 1U);
}

TEST(VvcIndexer, AnIdrSliceInAMixedPictureStartsNoSequence) {
    const PictureOptions trail{.poc = 1, .references = {0}, .ppsId = 1};
    const IndexedStream stream({spsUnit(), ppsUnit(), ppsUnit({.id = 1, .mixedTypes = true, .twoSlices = true}),
                                pictureUnit(kIdr), pictureHeaderUnit(trail), sliceUnit(kIdr, 0), sliceUnit(trail, 1)});
    ASSERT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_FALSE(stream.pictures.at(1).randomAccess);
    EXPECT_EQ(stream.pictures[1].type, PictureType::P);
    EXPECT_THAT(stream.pictures[1].references, ElementsAre(0));
}

TEST(VvcIndexer, ReservedUnitsAreIgnored) {
    const ByteVector reserved = nalHeader(NalType(5)).u(16, 0xFFFF).stored();
    const IndexedStream stream({spsUnit(), ppsUnit(), pictureUnit(kIdr), pictureHeaderUnit({.poc = 1}), reserved});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(stream.pictures.size(), 1U);
    EXPECT_EQ(valuesOf(stream.trace(4), "rbsp_byte"), Values{2});
}

TEST(VvcIndexer, ACaptureMayStartAnywhere) {
    const ByteVector early = pictureUnit({.poc = 3});
    const IndexedStream stream({early, early, spsUnit(), ppsUnit(), pictureUnit(kIdr)});
    EXPECT_THAT(stream.messages(Severity::Error), IsEmpty());
    EXPECT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr("PPS 0 has not been sent")));
    EXPECT_THAT(IndexedStream({early}).messages(Severity::Error), ElementsAre(HasSubstr("No picture can be decoded")));
}

TEST(VvcIndexer, OnlyTheHighestLayerPresentIsOutput) {
    const Units sets{vpsUnit(), spsUnit(), ppsUnit(), spsUnit({.layered = true}), ppsUnit({.id = 1, .spsId = 1})};
    Units units = sets;
    units.push_back(pictureUnit(kIdr));
    units.push_back(pictureUnit({.type = NalType::Cra, .interLayer = true, .layer = 1, .ppsId = 1}));
    const IndexedStream stream(units);
    ASSERT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_THAT(stream.outputs, ElementsAre(1));
    EXPECT_THAT(stream.pictures[1].references, ElementsAre(0));
    const vvc::Reference reference = stream.slices(1).slices.at(0).references[0].at(0);
    EXPECT_TRUE(reference.interLayer && reference.longTerm);

    Units baseOnly = sets;
    baseOnly.push_back(pictureUnit({.type = NalType::IdrNoLeading, .ppsId = 1}));
    EXPECT_THAT(IndexedStream(baseOnly).outputs, ElementsAre(0));
}

} // namespace
} // namespace codeclens::test
