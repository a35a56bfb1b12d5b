#include "analyzer/lenses/substream_delivery.h"
#include "tests/unit/analyzer/lenses/ctu_grid.h"

#include <gmock/gmock.h>

namespace codeclens {

namespace {

using testing::ElementsAre;

/// Each CTU has 10 bins and 10 bytes, and the rows are one CTU apart.
PictureWork evenWork(const test::CtuGrid& grid, PictureIndex picture = 0) {
    return {picture, ctuLayoutOf(grid.summary, grid.events), std::vector<CtuWork>(grid.events.ctus.size(), {10, 10}),
            1};
}

std::vector<double> startsOf(const PictureSchedule& schedule) {
    std::vector<double> starts;
    starts.reserve(schedule.ctus.size());
    for (const CtuTiming& ctu : schedule.ctus)
        starts.push_back(ctu.start);
    return starts;
}

TEST(WavefrontSchedule, ARowStaysBehindTheOneAbove) {
    PictureWork work = evenWork(test::CtuGrid({3, 2}));
    WavefrontScheduler scheduler({.threads = 2});
    EXPECT_THAT(startsOf(scheduler.add(work)), ElementsAre(0, 10, 20, 10, 20, 30));
    EXPECT_EQ(scheduler.speedUp(), 1.5);
    EXPECT_THAT(startsOf(WavefrontScheduler({.threads = 2, .lag = 2}).add(work)), ElementsAre(0, 10, 20, 20, 30, 40));
    work.ctus[1].bins = 50;
    EXPECT_THAT(startsOf(WavefrontScheduler({.threads = 2}).add(work)), ElementsAre(0, 10, 60, 10, 60, 70));
}

TEST(WavefrontSchedule, ARowWaitsForAFreeThread) {
    const PictureSchedule schedule = WavefrontScheduler({.threads = 2}).add(evenWork(test::CtuGrid({3, 3})));
    EXPECT_THAT(startsOf(schedule), ElementsAre(0, 10, 20, 10, 20, 30, 30, 40, 50));
    EXPECT_EQ(schedule.ctus[6].thread, 0);
}

TEST(WavefrontSchedule, TilesDoNotWaitForEachOther) {
    test::CtuGrid grid({2, 2});
    grid.events.ctus[2].tile = grid.events.ctus[3].tile = 1;
    EXPECT_THAT(startsOf(WavefrontScheduler({.threads = 2}).add(evenWork(grid))), ElementsAre(0, 10, 0, 10));
}

TEST(WavefrontSchedule, PicturesOverlapAsFarAsTheirMotionAllows) {
    const test::CtuGrid grid({3, 2});
    const auto secondPicture = [&](bool overlap, const Rect& read) {
        WavefrontScheduler scheduler({.threads = 4, .overlapPictures = overlap});
        scheduler.add(evenWork(grid));
        PictureWork work = evenWork(grid, 1);
        work.ctus[0].reads = {{0, read}};
        return startsOf(scheduler.add(work));
    };
    // The first picture's CTUs end at 10, 20, 30 and 20, 30, 40.
    EXPECT_THAT(secondPicture(true, {0, 0, 1, 1}), ElementsAre(10, 20, 30, 20, 30, 40));
    EXPECT_THAT(secondPicture(true, {0, 0, 2, 2}), ElementsAre(30, 40, 50, 40, 50, 60));
    EXPECT_THAT(secondPicture(false, {0, 0, 1, 1}), ElementsAre(40, 50, 60, 50, 60, 70));
}

TEST(WavefrontWork, ReadsFollowTheVectors) {
    test::CtuGrid grid({4, 4});
    PictureEvents& events = grid.events;
    events.references = {{.picture = 7}, {.list = 1, .picture = 8, .resampled = true}};
    // The 8x8 block at the origin points 20.25 samples down, and 100 to the left, out of the picture.
    events.motion = {{{0, 0, 8, 8}, {{Point{-400, 81}, Point{}}, {0, 0}}}};
    events.blocks = {{.area = {0, 0, 8, 8}, .mode = PredictionMode::Inter, .motion = {0, 1}}};
    // In the other list it reads every second sample from 20, 0 to 34, 14.
    events.resampled = {{.area = {0, 0, 8, 8}, .list = 1, .axes = {{{20 * 1024, 2048}, {0, 2048}}}}};
    const auto workWith = [&](int margin) {
        PictureWork work = pictureWork(grid.summary, events);
        addMotionReach(work, events, 4, margin, [&](PictureIndex) -> const PictureSummary& { return grid.summary; });
        return work;
    };
    EXPECT_THAT(workWith(0).ctus[0].reads, ElementsAre(ReferenceRead{7, {0, 1, 1, 1}}, ReferenceRead{8, {1, 0, 2, 1}}));
    EXPECT_THAT(workWith(5).ctus[0].reads, ElementsAre(ReferenceRead{7, {0, 0, 1, 3}}, ReferenceRead{8, {0, 0, 3, 2}}));
    EXPECT_EQ(workWith(5).reach, 12);
}

TEST(WavefrontWork, TheLagIsThatOfTheLoads) {
    test::CtuGrid grid({3, 2});
    EXPECT_EQ(pictureWork(grid.summary, grid.events).lag, std::nullopt);
    grid.events.contextSyncs = {{ContextSyncRecord::Action::Load, 3, 1}};
    EXPECT_EQ(pictureWork(grid.summary, grid.events).lag, 2);
    grid.events.contextSyncs[0].sourceCtu = 0;
    EXPECT_EQ(pictureWork(grid.summary, grid.events).lag, 1);
    grid.events.contextSyncs = {{ContextSyncRecord::Action::Init, 0}, {ContextSyncRecord::Action::Init, 3}};
    EXPECT_EQ(pictureWork(grid.summary, grid.events).lag, 2);
}

// A CTU takes one second to arrive, and two to decode.
constexpr DeliveryOptions kSlowChannel{
    .bitsPerSecond = 80, .binsPerSecond = 5, .threads = 2, .chunkBytes = 10, .headerBytes = 0};

TEST(SubstreamDelivery, InterleavingFeedsTheSecondRowSooner) {
    const DeliveryComparison both = compareDelivery(evenWork(test::CtuGrid({4, 2})), kSlowChannel);
    EXPECT_THAT(both.consecutive.arrivals, ElementsAre(1, 2, 3, 4, 5, 6, 7, 8));
    EXPECT_THAT(startsOf(both.consecutive.schedule), ElementsAre(1, 3, 5, 7, 5, 7, 9, 11));
    EXPECT_EQ(both.consecutive.stall, 3);
    EXPECT_EQ(both.consecutive.schedule.end, 13);
    EXPECT_THAT(both.interleaved.arrivals, ElementsAre(1, 2, 4, 6, 3, 5, 7, 8));
    EXPECT_EQ(both.interleaved.stall, 1);
    EXPECT_EQ(both.interleaved.schedule.end, 11);
}

TEST(SubstreamDelivery, EntryPointsAndChunkHeadersTakeTime) {
    PictureWork work = evenWork(test::CtuGrid({4, 2}));
    work.entryPointBits = 40;
    DeliveryOptions options = kSlowChannel;
    options.chunkBytes = 15;
    options.headerBytes = 5;
    const DeliveryComparison both = compareDelivery(work, options);
    EXPECT_EQ(both.consecutive.arrivals.front(), 1.5);
    EXPECT_EQ(both.consecutive.arrived, 8.5);
    // Each row is cut into 15, 15 and 10 bytes, which go in the order of rows 0, 0, 1, 1, 0, 1.
    EXPECT_THAT(both.interleaved.arrivals, ElementsAre(1.5, 3, 4, 9.5, 5.5, 7, 8, 11));
    EXPECT_EQ(both.interleaved.overheadBits, 240U);
    EXPECT_EQ(both.interleaved.arrived, 11);
}

} // namespace

} // namespace codeclens
