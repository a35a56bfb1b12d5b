#include "decoder/avs3/avs3_codec.h"
#include "tests/unit/decoder/avs3/decoded_stream.h"

#include <gmock/gmock.h>

namespace codeclens::avs3::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

class Avs3Faults : public testing::Test {
protected:
    /// Inverts the last bit of the first header element with this name.
    void flip(std::string_view name) {
        for (const UnitData& unit : sound.units) {
            for (const SyntaxRecord& record : codec().traceUnit(unit)) {
                if (record.element->name == name) {
                    const std::size_t bit = 8 * sound.offsetOf(unit.index) + record.bitOffset + record.bitSpan - 1;
                    bytes[bit / 8] ^= std::uint8_t(0x80 >> bit % 8);
                    return;
                }
            }
        }
        FAIL() << "the stream has no " << name;
    }

    void expectRefusal(const std::string& feature) const {
        const DecodedStream stream(bytes, Detail::None);
        EXPECT_THAT(stream.messages(Severity::Unsupported), Contains(HasSubstr(feature)));
        EXPECT_EQ(stream.pictures.size(), sound.pictures.size());
        for (const DecodedStream::Picture& picture : stream.pictures)
            EXPECT_FALSE(picture.summary.decodable);
        EXPECT_GT(codec().traceUnit(stream.units.front()).size(), 50U);
    }

    ByteVector bytes = readFile("tests/streams/avs3/high_awp_only_ra.avs3");
    const DecodedStream sound{bytes, Detail::Blocks};
};

TEST_F(Avs3Faults, AnotherChromaFormatIsRefusedByName) {
    flip("chroma_format");
    expectRefusal("chroma format");
}

TEST_F(Avs3Faults, AnotherProfileIsRefusedByName) {
    flip("profile_id");
    EXPECT_THAT(DecodedStream(bytes, Detail::None).messages(Severity::Unsupported), Contains(HasSubstr("0x33")));
}

TEST_F(Avs3Faults, AWrongSignatureIsAnError) {
    for (const DecodedStream::Picture& picture : sound.pictures)
        ASSERT_EQ(picture.decoded->hash, HashCheck::Matched);
    constexpr std::uint8_t kUserData = 0xB2;
    const auto signature =
        std::find_if(sound.units.begin(), sound.units.end(), [](const auto& u) { return u.bytes[0] == kUserData; });
    bytes[sound.offsetOf(signature->index) + 6] ^= 0x10;
    const DecodedStream stream(bytes, Detail::None);
    EXPECT_EQ(stream.pictures[0].decoded->hash, HashCheck::Mismatched);
    EXPECT_EQ(stream.pictures[1].decoded->hash, HashCheck::Matched);
    EXPECT_THAT(stream.messages(Severity::Error), testing::SizeIs(1));
}

TEST_F(Avs3Faults, ACutKeepsTheBlocksBeforeItAndNamesThePlace) {
    const PictureEvents& whole = sound.pictures[0].events;
    const SubstreamRecord& patch = whole.substreams.back();
    const std::size_t kept = patch.byteOffset + patch.bytes / 2;
    bytes.resize(sound.offsetOf(patch.unit) + kept);
    const DecodedStream stream(bytes, Detail::Bins);
    const PictureEvents& events = stream.pictures.at(0).events;
    ASSERT_THAT(events.blocks.size(), testing::AllOf(testing::Gt(0U), testing::Lt(whole.blocks.size())));
    for (std::size_t i = 0; i < events.blocks.size(); ++i)
        EXPECT_EQ(events.blocks[i].area, whole.blocks[i].area);
    const Diagnostic& first = events.diagnostics.at(0);
    EXPECT_NEAR(double(first.bitOffset) / 8, double(kept), 2);
    EXPECT_TRUE(events.ctus.back().area.contains(first.area.value_or(Rect{-1, -1, 1, 1})));
    EXPECT_THAT(events.concealed, Contains(events.ctus.back().area));
    EXPECT_TRUE(stream.pictures[0].decoded->damaged);
}

} // namespace
} // namespace codeclens::avs3::test
