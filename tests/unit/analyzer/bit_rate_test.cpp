#include "analyzer/bit_rate.h"
#include "analyzer/input/container_summary.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

StreamIndex picturesOf(const std::vector<std::uint64_t>& bytes, std::optional<Ratio> frameRate = {}) {
    const auto sequence = std::make_shared<SequenceSummary>(SequenceSummary{.frameRate = frameRate});
    StreamIndex index;
    for (const std::uint64_t size : bytes)
        index.pictures.push_back({.summary = {.sequence = sequence}, .bytes = size});
    return index;
}

/// A tick is a tenth of a second.
BitRate stamped(std::vector<Timestamps> times) {
    StreamIndex index = picturesOf(std::vector<std::uint64_t>(times.size(), 100));
    index.container =
        std::make_shared<ContainerSummary>(ContainerSummary{.timeBase = {1, 10}, .times = std::move(times)});
    return BitRate(index);
}

TEST(BitRate, FollowsTheFrameRate) {
    const BitRate rate(picturesOf({100, 0, 50, 400, 25}, Ratio{2, 1}));
    EXPECT_EQ(rate.timeSource(), TimeSource::FrameRate);
    EXPECT_DOUBLE_EQ(rate.duration(), 2.5);
    EXPECT_DOUBLE_EQ(rate.average(), 1840);
    EXPECT_THAT(rate.series(1), Pointwise(DoubleNear(1e-6), {800, 3600, 400}));
    EXPECT_DOUBLE_EQ(rate.upTo(3, 0), 6400);
    EXPECT_DOUBLE_EQ(rate.upTo(4, 1), 3400);
    EXPECT_DOUBLE_EQ(rate.upTo(3, 0.75), (200 + 3200) / 0.75);
    EXPECT_DOUBLE_EQ(rate.upTo(0, 1), 800);
    EXPECT_DOUBLE_EQ(rate.upTo(0, 60), 1840);
    EXPECT_THAT(rate.peak(1), testing::FieldsAre(3600, 3));
    EXPECT_THAT(rate.peak(2), testing::FieldsAre(2200, 3));
    EXPECT_EQ(rate.pictureAt(-1), 0U);
    EXPECT_EQ(rate.pictureAt(1.2), 2U);
    EXPECT_EQ(rate.pictureAt(99), 4U);
}

TEST(BitRate, SaysWhenItAssumesAFrameRate) {
    const BitRate rate(picturesOf({100}));
    EXPECT_EQ(rate.timeSource(), TimeSource::Assumed);
    EXPECT_DOUBLE_EQ(rate.average(), 20'000);
    EXPECT_EQ(stamped({{5, 5}}).timeSource(), TimeSource::Assumed);
}

TEST(BitRate, GivesTheLayersOfAnAccessUnitOneTime) {
    StreamIndex index = picturesOf({100, 300, 10, 30}, Ratio{1, 1});
    index.pictures[1].summary.layer = index.pictures[3].summary.layer = 1;
    EXPECT_THAT(BitRate(index).series(1), Pointwise(DoubleNear(1e-6), {3200, 320}));
}

TEST(BitRate, FollowsTimestampsThroughPausesButNotThroughBreaks) {
    const BitRate rate = stamped({{51, 50}, {52, 51}, {53, 52}, {83, 82}, {84, 83}, {1, 0}, {2, 1}, {9001, 9000}});
    EXPECT_EQ(rate.timeSource(), TimeSource::Timestamps);
    EXPECT_NEAR(rate.startOf(3), 3.2, 1e-9);
    EXPECT_NEAR(rate.duration(), 3.7, 1e-9);
}

TEST(BitRate, TakesDecodingTimesFromReorderedPresentationTimes) {
    const BitRate rate = stamped({{0}, {4}, {2}, {1}, {3}, {0}, {2}, {1}});
    for (PictureIndex picture = 0; picture < 8; ++picture)
        EXPECT_NEAR(rate.startOf(picture), picture / 10.0, 1e-9);
}

} // namespace
} // namespace codeclens::test
