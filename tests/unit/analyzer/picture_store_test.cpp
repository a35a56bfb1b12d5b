#include "analyzer/picture_cache.h"
#include "analyzer/picture_store.h"
#include "tests/unit/analyzer/fake_codec.h"

#include <gtest/gtest.h>

#include <latch>
#include <random>
#include <thread>

namespace codeclens::test {
namespace {

using Indices = std::vector<PictureIndex>;

std::size_t bytesOfFrames(std::size_t count) {
    return count * Frame(FakeCodec::kFormat).byteSize();
}

TEST(PictureStore, ParsesWithoutReferences) {
    FakeCodec codec(chainOf(10));
    PictureStore store(codec.open());
    const InspectedPicture picture = store.parse(9, Detail::Bins);
    EXPECT_EQ(picture.decoded, nullptr);
    EXPECT_EQ(picture.events->bins.size(), FakeCodec::kBinsPerPicture);
    EXPECT_EQ(store.parse(9, Detail::Blocks).events, picture.events);
    EXPECT_EQ(codec.parseCount(), 1);
    EXPECT_EQ(codec.takeReconstructed(), Indices{});
    EXPECT_FALSE(store.decode(9, Detail::Blocks).events->motion.empty());
}

TEST(PictureStore, DecodesOnePictureForAStepEitherWay) {
    FakeCodec codec(chainOf(100));
    PictureStore store(codec.open(), bytesOfFrames(20));
    store.decode(50, Detail::Blocks);
    EXPECT_EQ(codec.takeReconstructed().size(), 51U);
    for (const PictureIndex picture : {49, 48, 51, 52}) {
        EXPECT_EQ(firstSample(store.decode(picture, Detail::Blocks).decoded), codec.expectedSample(picture));
        EXPECT_EQ(codec.takeReconstructed(), Indices{picture});
    }
    store.decode(50, Detail::Blocks);
    store.decode(49, Detail::None);
    EXPECT_EQ(codec.takeReconstructed(), Indices{});
}

TEST(PictureStore, KeepsAReferenceThatStaysInUse) {
    std::vector<FakePicture> pictures(100, FakePicture{{0}});
    pictures[0] = {};
    FakeCodec codec(pictures);
    PictureStore store(codec.open(), bytesOfFrames(4));
    for (PictureIndex picture = 0; picture < 100; ++picture)
        store.decode(picture, Detail::None);
    EXPECT_EQ(codec.takeReconstructed().size(), 100U);
}

TEST(PictureStore, FollowsAVeryLongChainWithinItsBudget) {
    FakeCodec codec(chainOf(50'000));
    PictureStore store(codec.open(), bytesOfFrames(5));
    EXPECT_EQ(firstSample(store.decode(49'999, Detail::None).decoded), codec.expectedSample(49'999));
    EXPECT_LE(store.cachedBytes(), bytesOfFrames(5));
    EXPECT_LE(codec.liveFrames(), 5);
    EXPECT_LE(codec.mostLiveFrames(), 5 + 8);
}

TEST(PictureStore, CountsEventsAndDropsTheLeastRecentlyUsed) {
    constexpr std::size_t kEventBytes = FakeCodec::kBinsPerPicture * sizeof(BinRecord);
    const FakeCodec codec(chainOf(3));
    PictureStore store(codec.open(), kEventBytes * 5 / 2);
    for (const PictureIndex picture : {0, 1, 0, 2, 0})
        store.parse(picture, Detail::Bins);
    EXPECT_EQ(codec.parseCount(), 3);
    EXPECT_GE(store.cachedBytes(), 2 * kEventBytes);
    store.parse(1, Detail::Bins);
    EXPECT_EQ(codec.parseCount(), 4);
}

TEST(PictureStore, WorksWithoutAnyBudget) {
    const FakeCodec codec(hierarchyOf(2));
    PictureStore store(codec.open(), 0);
    EXPECT_EQ(firstSample(store.decode(16, Detail::Bins).decoded), codec.expectedSample(16));
    EXPECT_EQ(store.cachedBytes(), 0U);
    EXPECT_EQ(codec.liveFrames(), 0);
}

TEST(PictureStore, GivesNoSamplesForAnUndecodablePictureAndConcealsItAsAReference) {
    std::vector<FakePicture> pictures = chainOf(3);
    pictures[1].decodable = false;
    FakeCodec codec(pictures);
    PictureStore store(codec.open());
    const InspectedPicture picture = store.decode(1, Detail::Bins);
    EXPECT_EQ(picture.decoded, nullptr);
    EXPECT_NE(picture.events, nullptr);
    EXPECT_EQ(firstSample(store.decode(2, Detail::None).decoded), codec.expectedSample(2));
    EXPECT_EQ(codec.takeReconstructed(), Indices{2});
}

TEST(PictureStore, GoesOnFromWhereItWasCancelled) {
    FakeCodec codec(chainOf(100));
    PictureStore store(codec.open());
    std::stop_source source;
    const Task task{source.get_token(), [&source](std::uint64_t done, std::uint64_t total) {
                        EXPECT_EQ(total, 100U);
                        if (done == 60)
                            source.request_stop();
                    }};
    EXPECT_THROW(store.decode(99, Detail::None, task), Cancelled);
    codec.takeReconstructed();
    EXPECT_EQ(firstSample(store.decode(99, Detail::None).decoded), codec.expectedSample(99));
    EXPECT_LE(codec.takeReconstructed().size(), 40U);
}

TEST(PictureStore, ServesSeveralThreadsAtOnce) {
    const FakeCodec codec(hierarchyOf(8));
    PictureStore store(codec.open(), bytesOfFrames(12));
    const auto browse = [&](unsigned seed) {
        std::mt19937 random(seed);
        for (int step = 0; step < 100; ++step) {
            const auto picture = PictureIndex(random() % 65);
            EXPECT_EQ(firstSample(store.decode(picture, Detail(random() % 3)).decoded), codec.expectedSample(picture));
            EXPECT_LE(store.cachedBytes(), bytesOfFrames(12));
        }
    };
    const std::jthread other(browse, 1);
    browse(2);
}

TEST(PictureStore, DecodesAPictureOnceForTwoThreadsThatWantIt) {
    FakeCodec codec(chainOf(1));
    PictureStore store(codec.open());
    std::latch underWay(1);
    std::latch mayEnd(1);
    codec.onReconstruct = [&](PictureIndex) {
        underWay.count_down();
        mayEnd.wait();
    };
    std::jthread first([&] { store.decode(0, Detail::Bins); });
    underWay.wait();
    std::jthread second([&] { store.decode(0, Detail::Bins); });
    std::stop_source cancelled;
    cancelled.request_stop();
    EXPECT_THROW(store.decode(0, Detail::Bins, {cancelled.get_token()}), Cancelled);
    EXPECT_FALSE(store.has(0, Detail::None));
    mayEnd.count_down();
    first.join();
    second.join();
    EXPECT_EQ(codec.parseCount(), 1);
    EXPECT_TRUE(store.has(0, Detail::Bins));
}

TEST(PictureStore, KeepsFewOfThePicturesThatOnlyPassedBy) {
    const FakeCodec codec(chainOf(1000));
    PictureStore store(codec.open());
    store.decode(3, Detail::Bins);
    for (PictureIndex picture = 4; picture < 1000; ++picture)
        store.decode(picture, Detail::Blocks);
    EXPECT_LE(codec.liveFrames(), 1 + 64 + 1);
    EXPECT_TRUE(store.has(3, Detail::Bins));
    EXPECT_TRUE(store.has(940, Detail::Blocks));
}

class SharedBudget : public testing::Test {
protected:
    void SetUp() override { PictureCache::setSharedBudget(bytesOfFrames(20)); }
    void TearDown() override { PictureCache::setSharedBudget(PictureCache::kDefaultSharedBudget); }

    const FakeCodec codec{chainOf(40)};
};

TEST_F(SharedBudget, CoversAllStoresAndFollowsChanges) {
    PictureStore first(codec.open());
    first.decode(39, Detail::None);
    EXPECT_GT(codec.liveFrames(), 8);
    {
        PictureStore second(codec.open());
        second.decode(39, Detail::None);
        EXPECT_EQ(first.cachedBytes(), 0U);
        EXPECT_LE(codec.liveFrames(), 15);
        const PictureCache::Claim claim(bytesOfFrames(10));
        EXPECT_LE(codec.liveFrames(), 5);
        PictureCache::setSharedBudget(bytesOfFrames(16));
        EXPECT_LE(codec.liveFrames(), 2);
    }
    EXPECT_EQ(PictureCache::sharedBytes(), 0U);
}

TEST_F(SharedBudget, KeepsAPictureThatNearlyFillsIt) {
    const std::shared_ptr<const Stream> stream = Stream::open(CODECLENS_SOURCE_DIR "/resources/samples/demo.266");
    const InspectedPicture alone = PictureStore(stream).decode(0, Detail::Bins);
    PictureCache::setSharedBudget((alone.events->byteSize() + 4 * alone.decoded->byteSize()) / 3 * 4);
    PictureStore store(stream);
    store.decode(0, Detail::Bins);
    EXPECT_TRUE(store.has(0, Detail::Bins));
}

TEST_F(SharedBudget, CountsAPictureForAsLongAsItIsInUse) {
    PictureStore store(codec.open());
    const InspectedPicture shown = store.decode(0, Detail::None);
    store.decode(39, Detail::None);
    EXPECT_TRUE(store.has(0, Detail::None));
    EXPECT_FALSE(store.has(1, Detail::None));
}

} // namespace
} // namespace codeclens::test
