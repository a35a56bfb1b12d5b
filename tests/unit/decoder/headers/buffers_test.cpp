#include "decoder/avs3/sequence/indexer.h"
#include "tests/unit/decoder/headers/vvc_units.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

TEST(VvcBuffers, PicturesAreHeldForReferenceOrForOutput) {
    const IndexedStream stream(
        {spsUnit(), ppsUnit(), pictureUnit({.type = vvc::NalType::IdrNoLeading}),
         pictureUnit({.poc = 8, .references = {0}}), pictureUnit({.poc = 4, .references = {0, 8}}),
         pictureUnit({.poc = 6, .references = {4}, .longTermLsb = 0}), pictureUnit({.poc = 7, .references = {8}})});
    EXPECT_EQ(heldText(stream.buffers.at(2)), "0* 8*");
    EXPECT_EQ(heldText(stream.buffers.at(3)), "0L (8*) 4*");
    EXPECT_THAT(stream.buffers[3].lists, ElementsAre(FieldsAre(2, 4, 0, 0, false), FieldsAre(0, 0, 0, 0, true)));
    ASSERT_THAT(stream.messages(Severity::Error), ElementsAre("The reference picture with POC 8 is missing"));
    EXPECT_EQ(elementAt(stream.trace(6), stream.diagnostics.back().bitOffset), "num_ref_entries");
}

TEST(VvcBuffers, APictureTooLargeForItsLevelDrawsOneWarning) {
    const ByteVector sps = spsUnit({.size = {8192, 4352}});
    const IndexedStream stream({sps, sps});
    ASSERT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr("35651584 luma samples in a picture")));
    EXPECT_EQ(elementAt(stream.trace(0), stream.diagnostics[0].bitOffset), "sps_pic_width_max_in_luma_samples");
}

TEST(Avs3Buffers, PicturesLeaveAFullBufferAtTheFrameRate) {
    const IndexedUnits stream(avs3::createIndexer, sampleUnits("demo.avs3"));
    ASSERT_EQ(stream.buffers.size(), stream.pictures.size());
    const std::vector<SyntaxRecord> header = avs3::traceUnit(stream.data(0));
    const auto size = double(16'384 * valuesOf(header, "bbv_buffer_size").at(0));
    const auto rate =
        double(400 * (valuesOf(header, "bit_rate_upper").at(0) << 18 | valuesOf(header, "bit_rate_lower").at(0)));
    const Ratio frames = stream.pictures[0].sequence->frameRate.value_or(Ratio{});
    for (const PictureBuffers& buffers : stream.buffers) {
        EXPECT_NEAR(buffers.removal.value_or(Removal{}).time,
                    size / rate + double(buffers.picture) * frames.denominator / frames.numerator, 1e-9);
        for (const PictureIndex reference : stream.pictures[buffers.picture].references)
            EXPECT_THAT(buffers.held, testing::Contains(FieldsAre(reference, stream.pictures[reference].poc,
                                                                  ReferenceMarking::ShortTerm, testing::_)));
    }
    EXPECT_EQ(heldText(stream.buffers[0]), "");
    EXPECT_THAT(stream.diagnostics, testing::IsEmpty());
}

TEST(Avs3Buffers, ALowLevelDoesNotAllowTheSamplesRate) {
    Units units = sampleUnits("demo.avs3");
    units[0][2] = 0x10; // level_id
    const IndexedUnits stream(avs3::createIndexer, {units[0], units[0]});
    ASSERT_THAT(stream.messages(Severity::Warning),
                ElementsAre(HasSubstr("bits a second, where level 0x10 allows 1500000"), HasSubstr("allows 1507328")));
    EXPECT_EQ(elementAt(avs3::traceUnit(stream.data(0)), stream.diagnostics[1].bitOffset), "bbv_buffer_size");
}

} // namespace
} // namespace codeclens::test
