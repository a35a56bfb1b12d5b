#include "analyzer/output_queue.h"
#include "analyzer/pipeline.h"
#include "tests/unit/analyzer/fake_codec.h"

#include <gtest/gtest.h>

#include <latch>
#include <random>

namespace codeclens::test {
namespace {

using Indices = std::vector<PictureIndex>;

/// Checks the samples on the way.
Indices drain(const FakeCodec& codec, const PipelineRequest& request) {
    const auto stream = codec.open();
    Pipeline pipeline(*stream, request);
    Indices delivered;
    while (const std::optional<InspectedPicture> picture = pipeline.next()) {
        delivered.push_back(picture->index);
        if (picture->decoded) {
            EXPECT_EQ(firstSample(picture->decoded), codec.expectedSample(picture->index)) << picture->index;
        }
        EXPECT_EQ(picture->events->detail, picture->index < request.first ? Detail::None : request.detail);
    }
    return delivered;
}

TEST(Pipeline, DecodesAnyReferenceStructureInOrderWithAnyThreadCount) {
    std::mt19937 random(2);
    std::vector<FakePicture> pictures(300);
    Indices all;
    Indices decodable;
    for (PictureIndex picture = 0; picture < pictures.size(); ++picture) {
        for (PictureIndex distance = 1; distance <= std::min(picture, 12U); ++distance)
            if (random() % 5 == 0)
                pictures[picture].references.push_back(picture - distance);
        pictures[picture].decodable = random() % 20 != 0;
        all.push_back(picture);
        if (pictures[picture].decodable)
            decodable.push_back(picture);
    }
    FakeCodec codec(pictures);
    for (const unsigned threads : {1, 2, 8}) {
        EXPECT_EQ(drain(codec, {.threads = threads}), all);
        EXPECT_EQ(codec.takeReconstructed(), decodable);
    }
}

TEST(Pipeline, ReconstructsIndependentPicturesAtTheSameTime) {
    FakeCodec codec(std::vector<FakePicture>(3));
    std::latch allUnderWay(3);
    codec.onReconstruct = [&allUnderWay](PictureIndex) { allUnderWay.arrive_and_wait(); };
    EXPECT_EQ(drain(codec, {.threads = 3}).size(), 3U);
}

TEST(Pipeline, HoldsFewFramesHoweverLongTheStream) {
    FakeCodec codec(hierarchyOf(200));
    EXPECT_EQ(drain(codec, {.threads = 2}).size(), 1601U);
    EXPECT_LE(codec.mostLiveFrames(), 12);
    EXPECT_EQ(codec.liveFrames(), 0);
}

TEST(Pipeline, RunsOnlyThreePicturesAheadAt4320pHoweverManyThreads) {
    FakeCodec codec(std::vector<FakePicture>(200));
    codec.declaredFormat = {{8192, 4320}, ChromaFormat::Yuv420, 10};
    const auto stream = codec.open();
    Pipeline pipeline(*stream, {.threads = 32});
    for (int delivered = 1; pipeline.next(); ++delivered)
        ASSERT_LE(codec.parseCount(), delivered + 3);
    EXPECT_EQ(codec.parseCount(), 200);
}

TEST(Pipeline, DecodesOnlyWhatTheRequestedPicturesNeed) {
    FakeCodec codec(hierarchyOf(4));
    const Indices needed{0, 1, 9, 17, 18, 19, 20};
    EXPECT_EQ(drain(codec, {.first = 19, .end = 21, .detail = Detail::Bins}), needed);
    EXPECT_EQ(codec.takeReconstructed(), needed);
}

TEST(Pipeline, GoesNoFurtherThanTheRequestedStage) {
    FakeCodec codec(chainOf(10));
    EXPECT_EQ(drain(codec, {.first = 8, .stage = Stage::Indexed}), (Indices{8, 9}));
    EXPECT_EQ(codec.parseCount(), 0);
    EXPECT_EQ(drain(codec, {.first = 8, .stage = Stage::Parsed}), (Indices{8, 9}));
    EXPECT_EQ(codec.parseCount(), 2);
    EXPECT_EQ(codec.takeReconstructed(), Indices{});
}

TEST(Pipeline, DeliversThePicturesBeforeAFileWasCutAndThenSaysSo) {
    const FakeCodec codec(chainOf(50));
    const auto stream = codec.open();
    std::filesystem::resize_file(stream->path(), stream->index().units[21].offset + 1);
    Pipeline pipeline(*stream, {.threads = 4});
    for (PictureIndex picture = 0; picture < 20; ++picture)
        ASSERT_EQ(pipeline.next().value().index, picture);
    EXPECT_THROW(pipeline.next(), InputError);
}

TEST(Pipeline, StopsWhenCancelled) {
    FakeCodec codec(chainOf(1000));
    const auto stream = codec.open();
    std::stop_source source;
    codec.onReconstruct = [&source](PictureIndex picture) {
        if (picture == 10)
            source.request_stop();
    };
    const auto decodeAll = [&] {
        Pipeline pipeline(*stream, {.threads = 2}, {.stop = source.get_token()});
        while (pipeline.next()) {
        }
    };
    EXPECT_THROW(decodeAll(), Cancelled);
    EXPECT_LT(codec.parseCount(), 20);
    EXPECT_EQ(codec.liveFrames(), 0);
}

TEST(OutputQueue, GivesEachPictureAsSoonAsItsTurnHasCome) {
    std::vector<FakePicture> pictures(6);
    pictures[3].decodable = false;
    const FakeCodec codec(pictures, {0, 2, 3, 1, 5});
    const auto stream = codec.open();
    Pipeline pipeline(*stream, {});
    OutputQueue queue(stream->index());
    std::vector<Indices> outputAfterEach;
    while (std::optional<InspectedPicture> picture = pipeline.next()) {
        queue.push(std::move(*picture));
        outputAfterEach.emplace_back();
        while (const std::optional<InspectedPicture> output = queue.pop())
            outputAfterEach.back().push_back(output->index);
    }
    EXPECT_EQ(outputAfterEach, (std::vector<Indices>{{0}, {}, {2}, {1}, {}, {5}}));
}

} // namespace
} // namespace codeclens::test
