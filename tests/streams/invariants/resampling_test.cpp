#include "analyzer/lenses/resampling.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {

namespace {

TEST_P(StreamTest, EachScaleFollowsFromTheScalingWindows) {
    std::size_t scaled = 0;
    forEachPicture(
        [&](const PictureSummary& summary, const InspectedPicture& picture) {
            if (summary.scalingWindow.empty())
                return;
            const Size own = windowOf(summary, WindowKind::Scaling).area.size();
            for (const UsedReference& used : usedReferences(stream->index(), summary.index, *picture.events)) {
                ASSERT_TRUE(used.picture);
                const PictureSummary& reference = stream->index().pictures[used.picture.value_or(0)].summary;
                const Size other = windowOf(reference, WindowKind::Scaling).area.size();
                EXPECT_EQ(used.ratio.x, ((other.w << 14) + (own.w >> 1)) / own.w);
                EXPECT_EQ(used.ratio.y, ((other.h << 14) + (own.h >> 1)) / own.h);
                EXPECT_EQ(used.ratio, estimateRatios(summary, reference)[0].ratio);
                EXPECT_TRUE(ratioIsAllowed(other, own));
                EXPECT_EQ(used.interLayer, reference.layer != summary.layer);
                scaled += std::size_t(used.resampled);
            }
        },
        Detail::Blocks);
    if (std::ranges::count(GetParam().tools, "resampled") > 0) {
        EXPECT_GT(scaled, 0U);
    }
}

TEST_P(StreamTest, AFootprintLiesWhereTheWindowsAndTheVectorPutIt) {
    forEachPicture(
        [&](const PictureSummary& summary, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const ResampledRecord& record : events.resampled) {
                const ReferenceRecord* reference = referenceOf(events, record);
                ASSERT_TRUE(reference && reference->resampled && reference->picture);
                ASSERT_NEAR(stepOf(record.axes[0]), double(reference->scale.x) / kUnitRatio, 0.001);
                const std::span<const MotionRecord> motion = events.blocks[record.block].motion.of(events.motion);
                if (motion.size() != 1)
                    continue;
                const Point vector = motion[0].motion.vector[record.list];
                const Point from = record.area.origin() - summary.scalingWindow.origin();
                const Rect& to = stream->index().pictures[reference->picture.value_or(0)].summary.scalingWindow;
                const auto expected = [&](int corner, int distance, int units, int scale) {
                    return corner + (distance + double(units) / codec.motionUnitsPerSample) * scale / kUnitRatio;
                };
                ASSERT_NEAR(positionOf(record.axes[0], 0).value(), expected(to.x, from.x, vector.x, reference->scale.x),
                            0.04);
                ASSERT_NEAR(positionOf(record.axes[1], 0).value(), expected(to.y, from.y, vector.y, reference->scale.y),
                            0.04);
            }
        },
        Detail::Blocks);
}

} // namespace

} // namespace codeclens::test
