#include "analyzer/frame_bytes.h"
#include "analyzer/naming.h"
#include "analyzer/output_frames.h"
#include "analyzer/picture_store.h"
#include "tests/streams/stream_test.h"

#include <fmt/format.h>

extern "C" {
#include <libavutil/md5.h>
}

#include <numeric>
#include <set>

namespace codeclens::test {
namespace {

std::vector<std::uint8_t> packedSamplesOf(const Frame& frame, const Rect& window) {
    std::vector<std::uint8_t> bytes;
    packFrame(frame, window, bytes);
    return bytes;
}

std::vector<std::uint8_t> packedSamplesOf(const InspectedPicture& picture) {
    return packedSamplesOf(picture.decoded->frame, picture.decoded->frame.format().bounds());
}

TEST_P(StreamTest, DecodesAsTheReferenceDecoderDoes) {
    for (const Diagnostic& diagnostic : stream->index().diagnostics)
        EXPECT_EQ(diagnostic.severity, Severity::Warning) << diagnostic.message;
    std::vector<DecodedPicturePtr> pictures;
    forEachPicture(
        [&](const PictureSummary&, const InspectedPicture& picture) {
            for (const Diagnostic& diagnostic : picture.events->diagnostics)
                EXPECT_EQ(diagnostic.severity, Severity::Warning) << diagnostic.message;
            pictures.push_back(picture.decoded);
        },
        Detail::None);
    ASSERT_EQ(pictures.size(), stream->index().pictures.size());

    std::vector<std::uint8_t> output;
    for (const OutputFrame& frame : outputFrames(stream->index())) {
        const Frame& first = pictures[frame.first->index]->frame;
        const std::vector<std::uint8_t> bytes =
            frame.secondField
                ? packedSamplesOf(weaveFields(first, pictures[frame.secondField->index]->frame), frame.window())
                : packedSamplesOf(first, frame.window());
        output.insert(output.end(), bytes.begin(), bytes.end());
    }
    std::array<std::uint8_t, 16> digest{};
    av_md5_sum(digest.data(), output.data(), output.size());
    EXPECT_EQ(fmt::format("{:02x}", fmt::join(digest, "")), GetParam().md5);
}

TEST_P(StreamTest, UsesTheToolsThatItIsThereFor) {
    std::set<std::string> used;
    forEachPicture(
        [&](const PictureSummary&, const InspectedPicture& picture) {
            for (const BlockRecord& block : picture.events->blocks) {
                used.emplace(nameOf(block.mode));
                for (const std::string_view tool : toolsOf(block, codec))
                    used.emplace(tool);
            }
            for (const FilterRecord& filter : picture.events->filters)
                if (filter.choice != 0)
                    used.emplace(filter.filter->name);
        },
        Detail::Blocks);
    ASSERT_FALSE(GetParam().tools.empty());
    EXPECT_THAT(used, testing::IsSupersetOf(GetParam().tools));
}

TEST_P(StreamTest, RecordingAndJumpingChangeNoSample) {
    PictureStore store(stream);
    const auto last = PictureIndex(stream->index().pictures.size() - 1);
    store.decode(last, Detail::None);
    forEachPicture([&](const PictureSummary& summary, const InspectedPicture& picture) {
        EXPECT_TRUE(packedSamplesOf(picture) == packedSamplesOf(store.decode(summary.index, Detail::None)));
    });
}

TEST_P(StreamTest, BlocksCoverThePictureOnceInEachTree) {
    forEachPicture(
        [&](const PictureSummary& summary, const InspectedPicture& picture) {
            for (const Channels other : {Channels::LumaOnly, Channels::ChromaOnly}) {
                const Size size = summary.format.size;
                std::vector<int> covered(size.area());
                for (const BlockRecord& block : picture.events->blocks) {
                    const Rect area = block.area.intersected(summary.format.bounds());
                    for (int i = 0; block.channels != other && i < area.area(); ++i)
                        ++covered[(area.y + i / area.w) * size.w + area.x + i % area.w];
                }
                EXPECT_EQ(std::count(covered.begin(), covered.end(), 1), size.area());
            }
        },
        Detail::Blocks);
}

/// The 1 that ends an arithmetic code before PCM samples belongs to no element.
constexpr double kStopBitCost = 1;

TEST_P(StreamTest, CostsAgreeFromBinsUpToCtus) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CtuRecord& ctu : events.ctus) {
            double binBits = 0;
            for (const BinRecord& bin : ctu.bins.of(events.bins))
                binBits += bin.bits();
            double rootBits = 0;
            int pcmBlocks = 0;
            for (const SyntaxRecord& record : ctu.syntax.of(events.syntax)) {
                rootBits += record.parent == kNoRecord ? record.bits : 0;
                binBits += isRawBits(record) ? record.bits : 0;
                pcmBlocks += int(record.element->name == "pcm_sample");
            }
            EXPECT_NEAR(rootBits, binBits, 0.01 + binBits / 1000);
            EXPECT_NEAR(ctu.bits, binBits + pcmBlocks * kStopBitCost, 0.01 + binBits / 1000);
        }
        for (const BlockRecord& block : events.blocks) {
            const bool pcm = testing::Value(toolsOf(block, codec), testing::Contains("pcm"));
            EXPECT_NEAR(block.bits, events.syntax.at(block.syntax).bits + (pcm ? kStopBitCost : 0),
                        0.01 + block.bits / 1000);
        }
    });
}

TEST_P(StreamTest, ElementsLieInOrderInsideTheirParentsAndTheirUnit) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CtuRecord& ctu : events.ctus) {
            const SyntaxRecord unit{.bitSpan = 8 * stream->index().units[ctu.unit].size};
            std::uint32_t previous = 0;
            for (const SyntaxRecord& record : ctu.syntax.of(events.syntax)) {
                const SyntaxRecord& parent = record.parent == kNoRecord ? unit : events.syntax[record.parent];
                ASSERT_GE(record.bitOffset, std::max(previous, parent.bitOffset)) << record.element->name;
                ASSERT_LE(record.bitOffset + record.bitSpan, parent.bitOffset + parent.bitSpan) << record.element->name;
                previous = record.bitOffset;
            }
        }
    });
}

} // namespace
} // namespace codeclens::test
