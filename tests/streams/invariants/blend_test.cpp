#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/blend_ray.h"
#include "analyzer/stages.h"
#include "decoder/core/math.h"
#include "decoder/core/stages.h"
#include "tests/streams/stream_test.h"

namespace codeclens::test {

namespace {

/// Visits each luma sample of each blend, with its position in the picture.
template <typename Visit>
void forEachBlendedSample(const PictureEvents& events, const Visit& visit) {
    for (const BlendRecord& blend : events.blends) {
        const Rect& area = events.blocks[blend.block].area;
        for (int i = 0; i < area.area() && !testing::Test::HasFailure(); ++i) {
            const Point offset{i % area.w, i / area.w};
            const std::optional<BlendArithmetic> sample = blendArithmetic(events, blend, offset);
            ASSERT_TRUE(sample);
            visit(sample.value_or(BlendArithmetic()), area.origin() + offset);
        }
    }
}

TEST_P(StreamTest, PredictorsAndMaskGiveTheBlend) {
    std::size_t samples = 0;
    forEachPicture([&](const PictureSummary& summary, const InspectedPicture& picture) {
        forEachBlendedSample(*picture.events, [&](const BlendArithmetic& sample, Point at) {
            ASSERT_EQ(clipSample(sample.unclipped, summary.format.bitDepth), sample.blended) << at.x << ", " << at.y;
            ++samples;
        });
    });
    for (const BlendTool& tool : codec.blendTools) {
        if (std::ranges::count(GetParam().tools, tool.term.name) > 0) {
            EXPECT_GT(samples, 0U);
        }
    }
}

TEST_P(StreamTest, ABlendHasTheGallerysMaskAndStoresItsOwnMotion) {
    forEachPicture(
        [&](const PictureSummary& /*summary*/, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const BlendRecord& blend : events.blends) {
                const BlockRecord& block = events.blocks[blend.block];
                ASSERT_LT(blend.index, blend.tool->maskCount);
                const BlendMask mask =
                    blend.tool->mask(withRamp(*blend.tool, maskOf(blend), rampOf(blend)), block.area.size());
                ASSERT_EQ(mask.weightLine.has_value(), blend.weightLine.has_value());
                ASSERT_TRUE(std::ranges::equal(mask.weights, blend.lumaWeights.of(events.weights))) << blend.block;
                ASSERT_EQ(mask.line.degrees, blend.line.degrees);
                for (const ExclusionRecord& exclusion : recordsOfBlock(events.blendExclusions, blend.block))
                    ASSERT_NE(exclusion.tool->name, blend.tool->term.name);
                for (const MotionRecord& stored : block.motion.of(events.motion))
                    ASSERT_NE(storedPart(blend, stored.motion), StoredPart::Other);
            }
        },
        Detail::Blocks);
}

TEST_P(StreamTest, EachSamplesRayLandsOnItsWeight) {
    std::size_t rays = 0;
    forEachPicture(
        [&](const PictureSummary& /*summary*/, const InspectedPicture& picture) {
            const PictureEvents& events = *picture.events;
            for (const BlendRecord& blend : events.blends) {
                const WeightLine line = blend.weightLine.value_or(WeightLine());
                const Size size = events.blocks[blend.block].area.size();
                for (int i = 0; blend.weightLine && i < size.area(); ++i, ++rays) {
                    const WeightRay ray = rayOf(line, {i % size.w, i / size.w});
                    ASSERT_GE(ray.position, line.begin) << "block " << blend.block;
                    ASSERT_LT(ray.position, line.begin + line.length) << "block " << blend.block;
                    ASSERT_EQ(ray.weight, blend.lumaWeights.of(events.weights)[i]) << "block " << blend.block;
                }
            }
        },
        Detail::Blocks);
    if (std::ranges::count(GetParam().tools, "awp") > 0) {
        EXPECT_GT(rays, 0U);
    }
}

TEST_P(StreamTest, ARefinedVectorIsItsBasePlusOneStepAlongAnAxis) {
    forEachPicture(
        [&](const PictureSummary& /*summary*/, const InspectedPicture& picture) {
            for (const BlendRecord& blend : picture.events->blends) {
                for (std::size_t part = 0; part < 2 && hasBaseVectors(blend); ++part) {
                    const Point step = blend.refinements[part];
                    Motion sum = blend.bases[part];
                    sum.vector[listOf(sum)] = sum.vector[listOf(sum)] + step;
                    ASSERT_EQ(sum, blend.parts[part]) << "block " << blend.block;
                    ASSERT_EQ(step.x * step.y, 0);
                    ASSERT_THAT(std::abs(step.x + step.y), testing::AnyOf(0, 1, 2, 4, 8, 16));
                }
            }
        },
        Detail::Blocks);
}

TEST_P(StreamTest, BlendPlusResidualGivesTheUnfilteredSamples) {
    PictureStore store(stream);
    std::size_t withResidual = 0;
    forEachPicture([&](const PictureSummary& summary, const InspectedPicture& picture) {
        if (picture.events->blends.empty())
            return;
        const StagedPicture staged(stream, store, summary.index);
        const PictureStages& stages = *staged.events().stages;
        forEachBlendedSample(*picture.events, [&](const BlendArithmetic& sample, Point at) {
            const int predicted = stages.prediction().plane(Luma).at(at.x, at.y);
            ASSERT_TRUE(stages.mappedLuma() || predicted == sample.blended) << at.x << ", " << at.y;
            ASSERT_EQ(clipSample(predicted + sample.residual, summary.format.bitDepth),
                      stages.snapshots().front().frame.plane(Luma).at(at.x, at.y))
                << at.x << ", " << at.y;
            withResidual += std::size_t(sample.residual != 0);
        });
    });
    if (GetParam().path.stem() == "unfiltered" || GetParam().path.stem() == "high_awp_only_ra") {
        EXPECT_GT(withResidual, 0U);
    }
}

} // namespace

} // namespace codeclens::test
