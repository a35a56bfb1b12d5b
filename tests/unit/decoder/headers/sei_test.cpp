#include "decoder/core/sei/sei_messages.h"
#include "tests/unit/decoder/headers/vvc_units.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using vvc::NalType;

BitString message(SeiType type, const BitString& payload) {
    return BitString().u(8, int(type)).u(8, payload.byteCount()).append(payload);
}

ByteVector seiUnit(const BitString& messages, NalType type = NalType::PrefixSei) {
    return nalHeader(type).append(messages).trailingBits().stored();
}

BitString lightLevel() {
    return message(SeiType::ContentLightLevel, BitString().u(16, 1000).u(16, 400));
}

TEST(VvcSei, ADamagedPayloadDoesNotHideTheNext) {
    const IndexedStream stream(
        {seiUnit(message(SeiType::MasteringDisplay, BitString().u(24, 0x123456)).append(lightLevel()))});
    EXPECT_THAT(stream.messages(Severity::Warning), ElementsAre(HasSubstr("mdcv_display_primaries_y[0]")));
    EXPECT_EQ(valuesOf(stream.trace(0), "clli_max_content_light_level"), Values{1000});
}

TEST(VvcSei, AnUnknownPayloadIsBytes) {
    const IndexedStream stream({seiUnit(BitString().u(16, 0xFF10).u(8, 3).u(24, 0xABCDEF).append(lightLevel()))});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(valuesOf(stream.trace(0), "payloadType"), (Values{271, 144}));
    EXPECT_EQ(valuesOf(stream.trace(0), "sei_payload"), Values{3});
}

TEST(VvcSei, APayloadLongerThanItsUnitIsAnError) {
    const IndexedStream stream({seiUnit(BitString().u(8, 5).u(8, 99).u(8, 1))});
    EXPECT_THAT(stream.messages(Severity::Error), ElementsAre(HasSubstr("99 bytes")));
}

TEST(VvcSei, ANestedHashIsNotThePictures) {
    const BitString hash = message(SeiType::DecodedPictureHash, BitString().u(8, 1).u(8, 0x80).u(16, 0xBEEF));
    const BitString nested =
        message(SeiType::ScalableNesting, BitString().bits("0 1 1").ue(0).ue(0).u(1, 0).ue(0).align().append(hash));
    const ByteVector idr = pictureUnit({.type = NalType::IdrNoLeading});
    const IndexedStream stream(
        {spsUnit(), ppsUnit(), idr, seiUnit(nested, NalType::SuffixSei), idr, seiUnit(hash, NalType::SuffixSei)});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(valuesOf(stream.trace(3), "dph_sei_picture_crc"), Values{0xBEEF});
    EXPECT_FALSE(stream.slices(0).hash);
    const vvc::PictureSlices second = stream.slices(1);
    EXPECT_EQ(second.hash.value_or(PictureHash{}).digests[Luma], (Digest{0xBE, 0xEF}));
    EXPECT_EQ(second.hashUnit, 5U);
}

TEST(VvcSei, PictureTimingTakesItsLengthsFromTheBufferingPeriod) {
    BitString period = BitString().bits("1 0").u(5, 7).u(5, 4).u(5, 10).bits("0 0 0").u(5, 0).u(3, 0).ue(0);
    period.u(8, 90).u(8, 10).flag(false).trailingBits();
    const ByteVector timing = seiUnit(message(SeiType::PictureTiming, BitString().u(5, 3).u(11, 1234).u(8, 0)));
    const IndexedStream stream({timing, seiUnit(message(SeiType::BufferingPeriod, period)), timing});
    EXPECT_THAT(stream.diagnostics, IsEmpty());
    EXPECT_EQ(valuesOf(stream.trace(0), "sei_payload"), Values{3});
    EXPECT_EQ(valuesOf(stream.trace(2), "pt_dpb_output_delay"), Values{1234});
}

} // namespace
} // namespace codeclens::test
