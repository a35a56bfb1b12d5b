#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/blend_ray.h"

#include <gmock/gmock.h>

namespace codeclens {

namespace {

using testing::ElementsAre;

constexpr BlendTool kThreeMasks{{"three"}, 3};

/// A 2x1 block of 10 bits, whose weights are 5 and 8.
PictureEvents tinyBlend() {
    PictureEvents events;
    events.blocks.push_back({.area = {40, 8, 2, 1}});
    events.weights = {5, 8};
    events.samples = {8192, 16500, 4096, 0, 416, 1023, -3, 0};
    events.blends.push_back({.tool = &kThreeMasks,
                             .index = 2,
                             .lumaWeights = {0, 2},
                             .predictors = {{{0, 2}, {2, 4}}},
                             .blended = {4, 6},
                             .residual = {6, 8},
                             .extraBits = 4});
    return events;
}

TEST(Blend, TheArithmeticOfASampleIsSpeltOut) {
    const PictureEvents events = tinyBlend();
    const auto textAt = [&](Point offset) {
        const std::optional<BlendArithmetic> arithmetic = blendArithmetic(events, events.blends[0], offset);
        return arithmetic ? describe(*arithmetic) : "none";
    };
    EXPECT_EQ(textAt({0, 0}), "(8192 × 5 + 4096 × 3 + 64) >> 7 = 416");
    EXPECT_EQ(textAt({1, 0}), "(16500 × 8 + 0 × 0 + 64) >> 7 = 1031, clipped to 1023");
    EXPECT_EQ(textAt({2, 0}), "none");
    EXPECT_THAT(centreOfPart(events, events.blends[0], 1), ElementsAre(0.5, 0.5));
}

TEST(Blend, ARayIsSpeltOut) {
    const WeightLine top{.side = WeightLine::Side::Top, .slopeShift = 1, .length = 48, .first = 8};
    EXPECT_EQ(describe(top), "along the top, 2 positions a sample: weight 0 up to position 8, and 8 from 16");
    EXPECT_EQ(describePosition(top, rayOf(top, {5, 3})), "2x + (2y >> 1) = 10 + 3 = 13");
    EXPECT_EQ(describeWeight(top, rayOf(top, {5, 3})), "clip(0, 8, position − 8) = clip(0, 8, 5) = 5");

    // The sample 5, 3 lies in the 4x4 whose centre is 6, 2.
    const WeightLine left{.direction = -1, .steepness = 8, .cellSize = 4, .begin = -32, .length = 64, .first = -3};
    EXPECT_EQ(describePosition(left, rayOf(left, {5, 3})), "2y − 2x = 4 − 12 = -8");
    EXPECT_EQ(describeWeight(left, rayOf(left, {5, 3})), "clip(0, 8, (position + 3) × 8) = clip(0, 8, -40) = 0");
    EXPECT_EQ(rampEnd(left), -2);
}

TEST(Blend, StoredMotionIsTracedToItsPart) {
    const Motion first{{{{4, 0}, {}}}, {0, -1}};
    const Motion second{{{{}, {-8, 2}}}, {-1, 1}};
    const BlendRecord blend{.parts = {first, second}};
    EXPECT_EQ(storedPart(blend, first), StoredPart::First);
    EXPECT_EQ(storedPart(blend, second), StoredPart::Second);
    EXPECT_EQ(storedPart(blend, {{{{4, 0}, {-8, 2}}}, {0, 1}}), StoredPart::Both);
    EXPECT_EQ(storedPart(blend, {{{{4, 0}, {}}}, {1, -1}}), StoredPart::Other);
}

TEST(Blend, MasksAndExclusionsAreCounted) {
    MaskUse use;
    use.add(tinyBlend());
    use.add(tinyBlend());
    PictureEvents fromSubset = tinyBlend();
    fromSubset.blends[0].maskIndex = 1;
    use.add(fromSubset);
    EXPECT_THAT(use.countsOf(kThreeMasks), ElementsAre(0, 1, 2));
    EXPECT_THAT(use.countsOf({{"other"}, 3}), ElementsAre(0, 0, 0));

    static constexpr Rule kRare{"rare"};
    static constexpr Rule kCommon{"common"};
    const std::vector<ExclusionRecord> exclusions{
        {0, nullptr, {&kRare}}, {1, nullptr, {&kCommon}}, {2, nullptr, {&kCommon}}};
    const std::vector<ExclusionCount> counts = countExclusions(exclusions);
    ASSERT_EQ(counts.size(), 2U);
    EXPECT_EQ(counts[0].first.reason.rule, &kCommon);
    EXPECT_EQ(counts[0].blocks, 2U);
}

} // namespace

} // namespace codeclens
