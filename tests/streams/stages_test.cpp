#include "analyzer/block_numbers.h"
#include "analyzer/naming.h"
#include "analyzer/replay.h"
#include "tests/streams/stream_test.h"

#include <numeric>
#include <set>

namespace codeclens::test {
namespace {

using Kind = SampleStage::Kind;

std::vector<std::int32_t> samplesOf(const Frame& frame, const Rect& lumaArea) {
    std::vector<std::int32_t> all;
    for (int c = 0; c < frame.format().componentCount(); ++c)
        std::ranges::copy(gridOf(frame.plane(Component(c)), frame.format().scaled(lumaArea, Component(c))).values,
                          std::back_inserter(all));
    return all;
}

bool usesAnyOf(const BlockRecord& block, const CodecDescription& codec, const std::set<std::string_view>& tools) {
    return std::ranges::any_of(toolsOf(block, codec), [&](std::string_view tool) { return tools.contains(tool); });
}

void expectSumIsUnfiltered(const StagedPicture& picture) {
    const FrameFormat& format = picture.format();
    for (int i = 0; i < format.componentCount(); ++i) {
        const auto valuesOf = [&](Kind kind) {
            return picture.numbers(picture.stage(kind), Component(i), format.scaled(format.bounds(), Component(i)))
                .values;
        };
        std::vector<std::int32_t> sum = valuesOf(Kind::Prediction);
        std::ranges::transform(sum, valuesOf(Kind::Residual), sum.begin(),
                               [&](int a, int b) { return std::clamp(a + b, 0, (1 << format.bitDepth) - 1); });
        EXPECT_TRUE(sum == valuesOf(Kind::Unfiltered)) << nameOf(Component(i));
    }
}

void expectFiltersLeadTo(const Frame& decoded, const StagedPicture& picture) {
    const Rect all = picture.format().bounds();
    const std::vector<std::int32_t> expected = samplesOf(decoded, all);
    EXPECT_TRUE(samplesOf(picture.frame(picture.stage(Kind::Final)), all) == expected);
    EXPECT_TRUE(samplesOf(picture.events().stages->snapshots().back().frame, all) == expected);
    // A filter that no CTU of a component uses must not be charged with a change there.
    for (const SampleStage& stage : picture.stages()) {
        const auto isNamed = [&](const Term& filter) { return filter.name == stage.filter->name; };
        if (stage.kind != Kind::Change || std::ranges::none_of(picture.codec().filters, isNamed))
            continue;
        for (const Component c : {Luma, Cb, Cr}) {
            const bool used = std::ranges::any_of(picture.events().filters, [&](const FilterRecord& record) {
                return isNamed(*record.filter) && record.component == c && record.choice != 0;
            });
            EXPECT_TRUE(used || stage.departures[c].nonZero == 0) << stage.name << ' ' << nameOf(c);
        }
    }
}

void expectLevelsAsParsed(const StagedPicture& picture, const PictureEvents& parsed) {
    std::multiset<std::array<int, 4>> expected;
    for (const TransformRecord& record : parsed.transforms) {
        const Rect area = picture.format().scaled(record.area, record.component);
        if (record.nonZeroLevels > 0 && record.transform->name != "pcm")
            expected.insert({record.component, area.x, area.y, record.nonZeroLevels});
    }
    std::multiset<std::array<int, 4>> recorded;
    std::int64_t negatives = 0;
    for (const TransformNumbers& block : picture.events().stages->transforms()) {
        if (block.step != TransformStep::Levels)
            continue;
        recorded.insert({block.component, block.area.x, block.area.y,
                         block.area.area() - int(std::ranges::count(block.values, 0))});
        negatives += std::ranges::count_if(block.values, [](int level) { return level < 0; });
    }
    EXPECT_TRUE(recorded == expected);
    EXPECT_EQ(negatives, std::ranges::count_if(parsed.syntax, [](const SyntaxRecord& row) {
                  return row.element->name.starts_with("coeff_sign") && row.value == 1;
              }));
}

double normOf(const std::vector<std::int32_t>& values) {
    double sum = 0;
    for (const double value : values)
        sum += value * value;
    return std::sqrt(sum);
}

/// Above 1 where a component has been rounded at a lower depth of its own, and is shown shifted up.
int roundingStepOf(const StagedPicture& picture, Component c) {
    const Frame& frame = picture.frame(picture.stage(Kind::Unfiltered));
    const Sample* row = frame.plane(c).row(0);
    const int width = picture.format().scaled(picture.format().bounds(), c).w;
    return 1 << std::countr_zero(
               std::accumulate(row, row + width, 1U << (picture.format().bitDepth - 8), std::bit_or()));
}

/// All three standards' transforms are nearly orthogonal, with a gain of sqrt(area) * 2^(bitDepth - 15).
void expectEnergyIsKept(const StagedPicture& picture, const BlockPart& part, const PartNumbers& numbers) {
    const auto scaled = std::ranges::find(numbers.grids, "scaled", &NamedGrid::name);
    if (scaled == numbers.grids.end() || part.transform->transform->name.find("skip") != std::string_view::npos)
        return;
    const auto residual =
        std::find_if(scaled, numbers.grids.end(), [](const NamedGrid& grid) { return !grid.coefficients; });
    const double root = std::sqrt(scaled->numbers.area.area());
    const double expected = std::ldexp(normOf(scaled->numbers.values) * root, picture.format().bitDepth - 15);
    EXPECT_NEAR(normOf(residual->numbers.values), expected,
                0.05 * expected + 0.6 * root * roundingStepOf(picture, part.component))
        << describe(part, picture.format());
}

/// Within a CTU, what lies right above and left of a block is available, unless constrained intra prediction bars it.
void expectNeighboursAreDecodedSamples(const StagedPicture& picture) {
    const Frame& frame = picture.frame(picture.stage(Kind::Unfiltered));
    const FrameFormat& format = frame.format();
    for (const CtuRecord& ctu : picture.events().ctus) {
        const auto expectSample = [&](Component c, Point p, Sample recorded) {
            const auto holds = [&](const BlockRecord& block) {
                return block.mode != PredictionMode::Inter && format.scaled(block.area, c).contains(p);
            };
            if (std::ranges::any_of(ctu.blocks.of(picture.events().blocks), holds)) {
                EXPECT_EQ(recorded, frame.plane(c).at(p.x, p.y)) << nameOf(c) << ' ' << p.x << ',' << p.y;
            }
        };
        for (const IntraReferences& lines : picture.events().stages->references()) {
            const Rect& area = lines.area;
            if (lines.filtered || !format.scaled(ctu.area, lines.component).contains(area))
                continue;
            const int first = lines.withCorner ? lines.distance : 0;
            for (int x = 0; !lines.above.empty() && x < area.w; ++x)
                expectSample(lines.component, {area.x + x, area.y - lines.distance}, lines.above.at(first + x));
            for (int y = 0; !lines.left.empty() && y < area.h; ++y)
                expectSample(lines.component, {area.x - lines.distance, area.y + y}, lines.left.at(first + y));
        }
    }
}

/// Returns whether the part is a plain copy of its footprint.
bool expectCopyEqualsFootprint(const StagedPicture& picture, const BlockPart& part, const PartNumbers& numbers) {
    const BlockRecord& block = picture.events().blocks[part.block];
    const NamedGrid& prediction = numbers.grids.front();
    if (numbers.footprints.size() != 1 || numbers.footprints[0].samples.area.size() != prediction.numbers.area.size() ||
        (prediction.mappedLuma && block.mode == PredictionMode::Inter) ||
        usesAnyOf(block, picture.codec(), {"weighted", "ciip", "affine", "resampled", "obmc", "interpf", "ipc"}))
        return false;
    // A fractional vector's footprint is larger than the block, unless the picture's edge cuts it.
    const Point vector = numbers.footprints[0].vector;
    if (vector.x % picture.codec().motionUnitsPerSample != 0 || vector.y % picture.codec().motionUnitsPerSample != 0)
        return false;
    EXPECT_EQ(numbers.footprints[0].samples.values, prediction.numbers.values) << describe(part, picture.format());
    return true;
}

void expectReplayBuildsTheCtu(const StagedPicture& picture, RecordIndex index) {
    const CtuRecord& ctu = picture.events().ctus[index];
    const Replay replay(picture, index);
    const auto expectAt = [&](const Replay& steps, ReplayStep::Kind end, Kind stage) {
        EXPECT_TRUE(samplesOf(steps.frameAt(steps.endOf(end)), ctu.area) ==
                    samplesOf(picture.frame(picture.stage(stage)), ctu.area))
            << nameOf(end);
    };
    EXPECT_TRUE(std::ranges::is_sorted(replay.steps(), {}, &ReplayStep::kind));
    EXPECT_THAT(samplesOf(replay.frameAt(replay.endOf(ReplayStep::Kind::Split)), ctu.area),
                testing::Each(1 << (picture.format().bitDepth - 1)));
    expectAt(replay, ReplayStep::Kind::Prediction, Kind::Prediction);
    expectAt(replay, ReplayStep::Kind::Residual, Kind::Unfiltered);
    expectAt(Replay(picture, index, Replay::Order::Blocks), ReplayStep::Kind::Residual, Kind::Unfiltered);
    expectAt(replay, ReplayStep::Kind::Filter, Kind::Final);

    EXPECT_THAT(replay.nodesAt(0), testing::IsEmpty());
    const std::vector<const SplitRecord*> nodes = replay.nodesAt(replay.endOf(ReplayStep::Kind::Split));
    for (const BlockRecord& block : ctu.blocks.of(picture.events().blocks))
        EXPECT_TRUE(block.area == ctu.area || std::ranges::count(nodes, block.area, &SplitRecord::area) > 0);
}

TEST_P(StreamTest, StagesAddUpToThePicture) {
    PictureStore store(stream);
    int copies = 0;
    forEachPicture([&](const PictureSummary& summary, const InspectedPicture& plain) {
        const StagedPicture picture(stream, store, summary.index);
        expectSumIsUnfiltered(picture);
        expectFiltersLeadTo(plain.decoded->frame, picture);
        expectLevelsAsParsed(picture, *plain.events);
        expectNeighboursAreDecodedSamples(picture);
        expectReplayBuildsTheCtu(picture, summary.index % picture.events().ctus.size());
        for (const BlockRecord& block : picture.events().blocks) {
            const Component c = block.channels == Channels::ChromaOnly ? Cb : Luma;
            for (const BlockPart& part : partsAt(picture, block.area.origin(), c)) {
                const PartNumbers numbers = numbersOf(picture, part, block.area.origin(), nullptr);
                expectEnergyIsKept(picture, part, numbers);
                copies += int(c == Luma && expectCopyEqualsFootprint(picture, part, numbers));
                if (c == Luma && block.mode == PredictionMode::Intra && !usesAnyOf(block, codec, {"pcm"})) {
                    EXPECT_FALSE(numbers.neighbours.empty()) << describe(part, picture.format());
                }
            }
        }
    });
    EXPECT_TRUE(copies > 0 || std::ranges::count(GetParam().tools, "ibc") == 0);
}

} // namespace
} // namespace codeclens::test
