#include "decoder/avs3/avs3_codec.h"
#include "tests/unit/decoder/avs3/decoded_stream.h"

#include <gmock/gmock.h>

#include <bitset>

namespace codeclens::avs3::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

void splice(std::span<std::uint8_t> unit, std::size_t offset, std::size_t count, std::string_view digits) {
    std::string bits;
    for (const std::uint8_t byte : unit)
        bits += std::bitset<8>(byte).to_string();
    bits.replace(offset, count, digits).resize(8 * unit.size(), '0');
    for (std::size_t i = 0; i < unit.size(); ++i)
        unit[i] = std::uint8_t(std::bitset<8>(bits, 8 * i, 8).to_ulong());
}

class Avs3Faults : public testing::Test {
protected:
    /// Replaces `count` bits, from the first header element with this name on. Its unit keeps its length.
    void rewrite(std::string_view name, std::size_t count, std::string_view digits) {
        for (const UnitData& unit : sound.units) {
            const std::vector<SyntaxRecord> trace = codec().traceUnit(unit);
            const auto found = std::ranges::find(trace, name, [](const SyntaxRecord& r) { return r.element->name; });
            if (found != trace.end())
                return splice(std::span(bytes).subspan(sound.offsetOf(unit.index), unit.bytes.size()), found->bitOffset,
                              count, digits);
        }
        FAIL() << "the stream has no " << name;
    }

    void expectRefusal(const std::string& feature) const {
        const DecodedStream stream(bytes, Detail::None);
        EXPECT_THAT(stream.messages(Severity::Unsupported), Contains(HasSubstr(feature)));
        EXPECT_FALSE(stream.pictures.empty());
        for (const DecodedStream::Picture& picture : stream.pictures)
            EXPECT_FALSE(picture.summary.decodable);
        EXPECT_GT(codec().traceUnit(stream.units.front()).size(), 50U);
    }

    ByteVector bytes = readFile("tests/streams/avs3/high_awp_only_ra.avs3");
    const DecodedStream sound{bytes, Detail::Blocks};
};

TEST_F(Avs3Faults, AnotherChromaFormatIsRefusedByName) {
    rewrite("chroma_format", 2, "10");
    expectRefusal("chroma format");
}

TEST_F(Avs3Faults, ALibraryStreamIsRefusedByName) {
    rewrite("library_stream_flag", 2, "1"); // The flag for library pictures is then absent.
    expectRefusal("library pictures");
}

TEST_F(Avs3Faults, APictureWithTheNeuralFilterIsRefusedByName) {
    // The first flag for the filter then falls on each picture header's stuffing bit.
    rewrite("nn_tools_set_hook", 8, "000000011");
    const DecodedStream stream(bytes, Detail::None);
    EXPECT_THAT(stream.messages(Severity::Unsupported), Contains(HasSubstr("neural loop filter")));
    EXPECT_FALSE(stream.pictures.at(0).summary.decodable);
}

TEST_F(Avs3Faults, AnotherProfileIsRefusedByName) {
    rewrite("profile_id", 8, "00110011");
    EXPECT_THAT(DecodedStream(bytes, Detail::None).messages(Severity::Unsupported), Contains(HasSubstr("0x33")));
}

TEST_F(Avs3Faults, AWrongSignatureIsAnError) {
    for (const DecodedStream::Picture& picture : sound.pictures)
        ASSERT_EQ(picture.decoded->hash, HashCheck::Matched);
    constexpr std::uint8_t kUserData = 0xB2;
    const auto signature =
        std::find_if(sound.units.begin(), sound.units.end(), [](const UnitData& u) { return u.bytes[0] == kUserData; });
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
