#include "tests/streams/stream_test.h"
#include "tests/support/scratch_folder.h"

#include <random>

namespace codeclens::test {
namespace {

std::vector<InspectedPicture> decodeAll(const Stream& stream, Detail detail) {
    std::vector<InspectedPicture> pictures;
    Pipeline pipeline(stream, {.end = 6, .detail = detail});
    while (std::optional<InspectedPicture> picture = pipeline.next())
        pictures.push_back(*picture);
    return pictures;
}

bool hasError(const std::vector<Diagnostic>& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& d) { return d.severity != Severity::Warning; });
}

std::string contentOf(const Stream& stream) {
    const std::vector<std::uint8_t> bytes = stream.read(0, stream.fileSize());
    return {bytes.begin(), bytes.end()};
}

TEST_P(StreamTest, ACutInsideASliceKeepsTheBlocksBeforeItAndNamesThePlace) {
    const PictureEvents whole = *decodeAll(*stream, Detail::Blocks).front().events;
    const SubstreamRecord& substream = *std::ranges::max_element(whole.substreams, {}, &SubstreamRecord::bytes);
    const std::uint64_t cut =
        stream->index().units[substream.unit].offset + substream.byteOffset + substream.bytes * 3 / 4;
    const ScratchFolder scratch;
    const auto damaged = Stream::open(scratch.write("cut", contentOf(*stream).substr(0, cut)));
    const std::vector<InspectedPicture> pictures = decodeAll(*damaged, Detail::Bins);
    ASSERT_EQ(pictures.size(), 1U);
    const PictureEvents& events = *pictures.front().events;

    ASSERT_GT(events.blocks.size(), whole.ctus[substream.ctus.begin].blocks.begin);
    ASSERT_LT(events.blocks.size(), whole.blocks.size());
    for (std::size_t i = 0; i < events.blocks.size(); ++i)
        EXPECT_EQ(events.blocks[i].area, whole.blocks[i].area) << "block " << i;
    ASSERT_TRUE(hasError(events.diagnostics));
    const Diagnostic& first = events.diagnostics.front();
    EXPECT_EQ(first.unit, substream.unit);
    EXPECT_NEAR(double(damaged->fileBit(first.unit, first.bitOffset)) / 8, double(cut), 2);
    ASSERT_TRUE(first.area);
    EXPECT_THAT(events.concealed, testing::Contains(events.ctus.back().area));
    EXPECT_TRUE(events.ctus.back().area.contains(*first.area));
    EXPECT_TRUE(pictures.front().decoded->damaged);
}

TEST_P(StreamTest, FlippedBitsNeverConcealAnythingInSilence) {
    const std::string original = contentOf(*stream);
    const ScratchFolder scratch;
    int noticed = 0;
    for (unsigned seed = 0; seed < 12; ++seed) {
        std::mt19937 random(seed);
        std::string bytes = original;
        for (int flips = 0; flips < 3; ++flips)
            bytes[16 + random() % (std::min<std::size_t>(bytes.size(), 8000) - 16)] ^= char(1 << random() % 8);
        const auto damaged = Stream::open(scratch.write("flipped", bytes));
        bool reported = hasError(damaged->index().diagnostics);
        for (const InspectedPicture& picture : decodeAll(*damaged, seed % 2 == 0 ? Detail::Bins : Detail::None)) {
            reported = reported || hasError(picture.events->diagnostics);
            EXPECT_TRUE(reported || picture.events->concealed.empty())
                << "seed " << seed << ", picture " << picture.index;
        }
        noticed += int(reported);
    }
    EXPECT_GT(noticed, 6);
}

} // namespace
} // namespace codeclens::test
