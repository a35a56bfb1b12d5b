#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/copy_buffer.h"
#include "analyzer/stages.h"
#include "decoder/core/element_roles.h"
#include "decoder/core/stages.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {

namespace {

TEST_P(StreamTest, EveryCopiedSourceLiesInTheLegalRegion) {
    std::size_t copies = 0;
    forEachPicture(
        [&](const PictureSummary& summary, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const BlockCopyRecord& copy : events.blockCopies) {
                const std::vector<Rect> legal = CopyBuffer(events, copy.block).legalRegion();
                const Rect source = sourceOf(events, copy);
                ASSERT_EQ(copy.violation, nullptr);
                ASSERT_EQ(coveredArea(source, legal), source.area()) << "block " << copy.block;
                // A region that took in everything would pass the above.
                ASSERT_EQ(coveredArea(events.blocks[copy.block].area, legal), 0) << "block " << copy.block;
                for (const Rect& part : legal)
                    ASSERT_TRUE(summary.format.bounds().contains(part));
                ++copies;
            }
        },
        Detail::Blocks);
    if (std::ranges::count(GetParam().tools, "ibc") > 0) {
        EXPECT_GT(copies, 0U);
    }
}

TEST_P(StreamTest, EachPieceOfAStringEqualsItsSourceBeforeTheFilters) {
    if (std::ranges::count(GetParam().tools, "string") == 0)
        GTEST_SKIP() << "It has no strings.";
    PictureStore store(stream);
    std::size_t samples = 0;
    for (const PictureEntry& entry : stream->index().pictures) {
        const StagedPicture picture(stream, store, entry.summary.index);
        const auto luma = picture.events().stages->snapshots().front().frame.plane(Luma);
        for (const BlockRecord& block : picture.events().blocks) {
            if (block.mode != PredictionMode::String)
                continue;
            for (const MotionRecord& piece : block.motion.of(picture.events().motion)) {
                const Point vector{piece.motion.vector[0].x / 4, piece.motion.vector[0].y / 4};
                ASSERT_TRUE(block.area.contains(piece.area));
                for (int i = 0; i < piece.area.area(); ++i, ++samples) {
                    const Point to = piece.area.origin() + Point{i % piece.area.w, i / piece.area.w};
                    ASSERT_TRUE(entry.summary.format.bounds().contains(to + vector));
                    ASSERT_EQ(luma.at(to.x, to.y), luma.at(to.x + vector.x, to.y + vector.y));
                }
            }
        }
    }
    // Some streams have equal-value strings alone.
    EXPECT_TRUE(samples > 0 || std::ranges::count(GetParam().tools, "evs") > 0);
}

TEST_P(StreamTest, ACopiedBlocksResidualHasItsFlags) {
    forEachPicture([&](const PictureSummary& /*summary*/, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const BlockCopyRecord& copy : events.blockCopies) {
            const std::span<const TransformRecord> transforms =
                events.blocks[copy.block].transforms.of(events.transforms);
            const auto saysLumaIsCoded = [&](RecordIndex flag) {
                const SyntaxRecord& record = events.syntax[flag];
                return codedFlagRoleOf(*record.element) == CodedFlagRole::Luma && record.value != 0;
            };
            ASSERT_EQ(std::ranges::count_if(codedFlagsOf(events, copy.block), saysLumaIsCoded),
                      std::ranges::count_if(transforms, [](const auto& t) { return t.component == Luma && t.coded; }))
                << "block " << copy.block;
        }
    });
}

TEST_P(StreamTest, CopiedBlocksFollowWhatTheLensSaysOfThem) {
    if (codec.id != "vvc")
        GTEST_SKIP() << "These are VVC's rules.";
    forEachPicture([&](const PictureSummary& summary, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const BlockCopyRecord& copy : events.blockCopies) {
            const BlockRecord& block = events.blocks[copy.block];
            ASSERT_NE(block.channels, Channels::ChromaOnly);
            ASSERT_EQ(smallBlockRule(events, copy.block) != nullptr, block.area.area() <= 16);
            if (copy.chromaVector) {
                const FrameFormat& format = summary.format;
                ASSERT_EQ(*copy.chromaVector,
                          (Point{copy.vector.x >> format.shiftX(Cb), copy.vector.y >> format.shiftY(Cb)}));
            }
            const std::vector<RecordIndex> flags = codedFlagsOf(events, copy.block);
            ASSERT_FALSE(flags.empty());
            const std::span<const TransformRecord> transforms = block.transforms.of(events.transforms);
            const bool open =
                std::ranges::count(transforms, Luma, &TransformRecord::component) > 1 ||
                std::ranges::any_of(transforms, [](const auto& t) { return t.component != Luma && t.coded; });
            for (const RecordIndex flag : flags) {
                if (events.syntax[flag].element->name == "tu_y_coded_flag") {
                    ASSERT_EQ(events.syntax[flag].origin, open ? SyntaxOrigin::Parsed : SyntaxOrigin::Inferred);
                }
            }
        }
    });
}

} // namespace

} // namespace codeclens::test
