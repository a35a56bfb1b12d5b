#include "analyzer/lenses/resampling.h"
#include "tests/support/altered_sample.h"

#include <gmock/gmock.h>

namespace codeclens {

namespace {

using testing::ElementsAre;
using Origin = PictureWindow::Origin;

TEST(RatioWhatIf, EachWindowGivesItsOwnRatioAndOffset) {
    const PictureSummary current{
        .format = {{128, 64}}, .outputWindow = {0, 0, 120, 60}, .scalingWindow = {28, 14, 80, 40}};
    const PictureSummary reference{
        .format = {{288, 96}}, .outputWindow = {0, 0, 210, 75}, .scalingWindow = {0, 0, 120, 40}};
    const auto [scaling, conformance, coded] = estimateRatios(current, reference);
    // 1.5 and 1. The far corner lies 100 across and 50 down from the scaling window's corner.
    EXPECT_EQ(scaling.ratio, (Point{24576, 16384}));
    EXPECT_THAT(scaling.cornerOffset, ElementsAre(0, 0));
    // 1.75 and 1.25.
    EXPECT_EQ(conformance.ratio, (Point{28672, 20480}));
    EXPECT_THAT(conformance.cornerOffset, ElementsAre(25, 12.5));
    EXPECT_TRUE(conformance.allowed);
    // 2.25 and 1.5.
    EXPECT_EQ(coded.ratio, (Point{36864, 24576}));
    EXPECT_THAT(coded.cornerOffset, ElementsAre(75, 25));
    EXPECT_FALSE(coded.allowed);
}

TEST(RatioWhatIf, TheSamplesPaddingWouldMoveItsCornerByNineSamples) {
    // 640 / 426 is 24614 and 640 / 432 is 24273 in fixed point; 432 * (24273 - 24614) / 16384 = -8.9912.
    const auto stream = Stream::open(test::kSamplePath);
    const WhatIfReport report = kRatioFromOtherWindows.evaluate(*stream, {{1, 2}, {{"all", 0}}}, {});
    ASSERT_EQ(report.tables.at(0).rows.size(), 3U);
    const std::vector<ReportTable::Cell>& coded = report.tables[0].rows[2];
    EXPECT_EQ(std::get<std::int64_t>(coded[4]), 24273);
    EXPECT_NEAR(std::get<double>(coded[6]), -8.9912, 1e-4);
    EXPECT_EQ(std::get<double>(coded[7]), 0);

    const auto rowsOfPicture4 = [&](double all) {
        return kRatioFromOtherWindows.evaluate(*stream, {{4, 5}, {{"all", all}}}, {}).tables.at(0).rows.size();
    };
    EXPECT_EQ(rowsOfPicture4(0), 0U);
    EXPECT_EQ(rowsOfPicture4(1), 3 * stream->index().pictures[4].summary.references.size());
}

TEST(Resampling, WindowsTellWhereTheirOffsetsCameFrom) {
    PictureSummary picture{.format = {{128, 64}}, .outputWindow = {2, 4, 120, 52}, .scalingWindow = {2, 4, 120, 52}};
    EXPECT_THAT(windowOf(picture, WindowKind::Conformance).offsets, ElementsAre(2, 6, 4, 8));
    EXPECT_EQ(windowOf(picture, WindowKind::Conformance).origin, Origin::FromSequence);
    EXPECT_EQ(windowOf(picture, WindowKind::Scaling).origin, Origin::FromConformance);
    picture.outputWindow = picture.format.bounds();
    EXPECT_EQ(windowOf(picture, WindowKind::Conformance).origin, Origin::WholePicture);

    const test::ScratchFolder folder;
    const auto stream = Stream::open(folder.write("window.266", test::sampleWithScalingWindow({-8, 40, 20, 0})));
    const PictureWindow window = windowOf(stream->index().pictures[1].summary, WindowKind::Scaling);
    EXPECT_EQ(window.origin, Origin::Parsed);
    EXPECT_EQ(window.area, (Rect{-8, 20, 400, 220}));
    EXPECT_THAT(window.offsets, ElementsAre(-8, 40, 20, 0));
}

TEST(Resampling, ARatioOutsideItsRangeIsADiagnosticWithItsWindows) {
    struct Case {
        int width; ///< Of picture 1's scaling window, against 640.
        int ratio;
        std::string_view fault;
    };
    const test::ScratchFolder folder;
    for (const Case& c : {Case{320, 32768, ""}, Case{318, 32974, "is more than twice as large"}, Case{5120, 2048, ""},
                          Case{5122, 2047, "is less than an eighth as large"}}) {
        SCOPED_TRACE(c.width);
        const auto stream =
            Stream::open(folder.write("ratio.266", test::sampleWithScalingWindow({0, 432 - c.width, 0, 0})));
        const InspectedPicture picture = PictureStore(stream).parse(1, Detail::Blocks);
        const std::vector<UsedReference> references = usedReferences(stream->index(), 1, *picture.events);
        ASSERT_EQ(references.size(), 1U);
        EXPECT_EQ(references[0].picture, 0U);
        EXPECT_EQ(references[0].ratio.x, c.ratio);
        EXPECT_EQ(references[0].fault, c.fault);
        EXPECT_EQ(ratioIsAllowed({640, 360}, {c.width, 240}), c.fault.empty());
        const auto isItsError = [&](const Diagnostic& d) {
            return d.picture == 1U && d.severity == Severity::Error && d.message.ends_with(c.fault);
        };
        EXPECT_EQ(std::ranges::any_of(stream->index().diagnostics, isItsError), !c.fault.empty());
    }
}

TEST(Resampling, PositionsStepThroughTheReference) {
    // From -0.25 in steps of 1.5, and from 10 in steps of 0.5.
    const ResampledRecord record{.area = {0, 0, 4, 8}, .axes = {{{-256, 1536}, {10240, 512}}}};
    EXPECT_EQ(positionOf(record.axes[0], 0), (SamplePosition{-1, 12}));
    EXPECT_EQ(positionOf(record.axes[0], 3), (SamplePosition{4, 4}));
    EXPECT_EQ(footprintOf(record), (Rect{-1, 10, 7, 5}));
}

TEST(Resampling, ABlockReadsAnotherLayerThroughItsOwnSlicesList) {
    PictureEvents events;
    events.references = {
        {.slice = 0, .index = 0}, {.slice = 0, .index = 1, .interLayer = true}, {.slice = 1, .index = 1}};
    events.ctus = {{.slice = 0}, {.slice = 1}};
    events.motion = {{.motion = {{}, {0, -1}}}, {.motion = {{}, {1, -1}}}};
    events.blocks = {{.mode = PredictionMode::Inter, .ctu = 0, .motion = {0, 1}},
                     {.mode = PredictionMode::Inter, .ctu = 0, .motion = {1, 2}},
                     {.mode = PredictionMode::Inter, .ctu = 1, .motion = {1, 2}}};
    EXPECT_THAT((std::array{readsOtherLayer(events, 0), readsOtherLayer(events, 1), readsOtherLayer(events, 2)}),
                ElementsAre(false, true, false));
}

} // namespace

} // namespace codeclens
