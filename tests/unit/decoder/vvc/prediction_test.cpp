#include "decoder/vvc/filters/loop_filters.h"
#include "decoder/vvc/motion/gpm_partition.h"
#include "decoder/vvc/prediction/block_copy_buffer.h"
#include "decoder/vvc/prediction/intra_geometry.h"

#include <gmock/gmock.h>

namespace codeclens::vvc {
namespace {

TEST(Vectors, RoundHalvesTowardsZeroAndWrapAt18Bits) {
    EXPECT_EQ(roundVector({6, -6}, 2), (Point{1, -1}));
    EXPECT_EQ(roundVector({7, -7}, 2), (Point{2, -2}));
    EXPECT_EQ(wrapVector({131072, -131073}), (Point{-131072, 131071}));
    EXPECT_EQ(clipVector({131072, -131073}), (Point{131071, -131072}));
}

TEST(Vectors, ScaleWithTheDistanceToTheReference) {
    EXPECT_EQ(scaleVector({64, -20}, 4, -2), (Point{-32, 10}));
    // A third is 85/256 here.
    EXPECT_EQ(scaleVector({3000, 0}, 3, 1), (Point{996, 0}));
}

TEST(MotionHistory, MovesARepeatToTheEndAndDropsTheOldest) {
    MotionHistory history;
    for (const int x : {1, 2, 3, 2, 4, 5, 6})
        history.push(uniMotion(0, 0, {x, 0}));
    std::vector<int> kept;
    for (const MotionInfo& entry : history.entries())
        kept.push_back(entry.vector[0].x);
    EXPECT_THAT(kept, testing::ElementsAre(3, 2, 4, 5, 6));
}

TEST(AffineModel, FourParametersDescribeARotation) {
    const AffineModel model({{uniMotion(0, 0, {10, 0}), uniMotion(0, 0, {10, 32})}, 2}, 0, {16, 16});
    EXPECT_EQ(model.at({8, 0}), (Point{10, 16}));
    EXPECT_EQ(model.at({0, 16}), (Point{-22, 0}));
}

TEST(IntraGeometry, OblongBlocksTradeDirectionsForWideAngles) {
    EXPECT_EQ(wideAngleMode(7, {16, 8}), 72);
    EXPECT_EQ(wideAngleMode(8, {16, 8}), 8);
    EXPECT_EQ(wideAngleMode(53, {4, 64}), -14);
    EXPECT_EQ(intraAngle(72), 64);
    EXPECT_EQ(intraAngle(-14), 512);
    EXPECT_EQ(intraAngle(34), -32);
}

TEST(GpmPartition, RampsAcrossItsLine) {
    // Partition 0 is vertical, an eighth of the width left of the centre.
    const BlendMask mask = gpmMask(0, {16, 8});
    EXPECT_THAT(std::vector(mask.weights.begin(), mask.weights.begin() + 10),
                testing::ElementsAre(0, 0, 0, 0, 1, 3, 5, 7, 8, 8));
    EXPECT_EQ(mask.line.x, 6);
    EXPECT_FLOAT_EQ(mask.line.degrees, 90);
    // Partition 10 runs through the centre, from top-left to bottom-right.
    EXPECT_FLOAT_EQ(gpmMask(10, {8, 8}).line.degrees, 135);
    EXPECT_EQ(GpmPartition(10, {8, 8}).weight({7, 7}), 4);
}

TEST(BlockCopyBuffer, NamesTheConstraintThatAVectorBreaks) {
    const PictureLayout layout{.format = {{512, 128}, ChromaFormat::Monochrome, 8}, .ctbLog2Size = 7};
    Frame frame(layout.format);
    frame.fillGrey(layout.format.bounds());
    frame.plane(Luma).at(70, 3) = 9;
    PictureEvents events;
    BlockCopyBuffer buffer(layout, events);
    const CodingUnit leftCtu{.area = {0, 0, 128, 128}, .hasChroma = false};
    buffer.beginBlock(0, leftCtu);
    buffer.store(leftCtu, frame);

    const CodingUnit block{.area = {128, 0, 8, 8}, .hasChroma = false};
    buffer.beginBlock(1, block);
    EXPECT_EQ(buffer.copy(block, {-60, 2}, frame), nullptr);
    EXPECT_EQ(frame.plane(Luma).at(130, 1), 9);
    // The left CTU's first 64x64 has just made room for this one's.
    EXPECT_EQ(buffer.copy(block, {-65, 0}, frame)->id, "ibc-invalid-samples");
    EXPECT_EQ(buffer.copy(block, {-7, 0}, frame)->id, "ibc-invalid-samples");
    EXPECT_EQ(buffer.copy(block, {-60, 121}, frame)->id, "ibc-ctu-row");
}

TEST(UnfilteredRow, KeepsTheLinesAboveAsTheyWereBeforeFiltering) {
    Frame frame({{8, 64}, ChromaFormat::Monochrome, 8});
    frame.fillGrey(frame.format().bounds());
    UnfilteredRow row(frame, Luma, 5, 4);
    row.capture(0);
    frame.plane(Luma).at(2, 31) = 1;
    row.capture(1);
    EXPECT_EQ(row.at({2, 32}).at(0, -1), 128);
}

} // namespace
} // namespace codeclens::vvc
