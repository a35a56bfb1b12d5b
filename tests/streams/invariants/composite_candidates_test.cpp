#include "analyzer/lenses/candidate_lists.h"
#include "tests/streams/stream_test.h"

// Candidates that are put together from several motions.

namespace codeclens::test {
namespace {

/// The luma motion of an earlier block at a position.
std::optional<Motion> earlierMotionAt(const PictureEvents& events, RecordIndex block, Point position) {
    while (block-- > 0) {
        const BlockRecord& other = events.blocks[block];
        if (other.channels == Channels::ChromaOnly || !other.area.contains(position))
            continue;
        for (const MotionRecord& record : other.motion.of(events.motion))
            if (other.mode == PredictionMode::Inter && record.area.contains(position))
                return record.motion;
    }
    return std::nullopt;
}

/// A merged model passes through the vectors of its corners. The fourth corner completes a parallelogram.
bool passesThrough(const Candidate& model, const CandidateCorner& corner, const Rect& block) {
    const bool right = corner.neighbour.x >= block.centre().x;
    const bool bottom = corner.neighbour.y >= block.centre().y;
    for (std::size_t list = 0; list < 2; ++list) {
        if (model.points[0].reference[list] < 0)
            continue;
        const auto at = [&](std::size_t point) { return model.points[point].vector[list]; };
        const Point expected = right && bottom ? at(1) + at(2) - at(0) : at(bottom ? 2 : std::size_t(right));
        // A model of two points that was built from the left corners keeps the top ones.
        const bool kept = !bottom || model.pointCount == 3;
        if (corner.motion.reference[list] != model.points[0].reference[list] ||
            (kept && corner.motion.vector[list] != expected))
            return false;
    }
    return true;
}

bool hasTool(const OwnStream& stream, std::string_view tool) {
    return std::ranges::count(stream.tools, tool) > 0;
}

TEST_P(StreamTest, AConstructedCandidatesCornersAreItsNeighboursMotion) {
    std::size_t spatial = 0;
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CandidateListRecord& list : events.candidateLists) {
            SCOPED_TRACE(testing::Message() << list.list->name << " of block " << list.block);
            const Rect& area = events.blocks[list.block].area;
            for (RecordIndex index = list.steps.begin; index < list.steps.end; ++index) {
                const CandidateStep& step = events.candidateSteps[index];
                const bool added = step.outcome == CandidateStep::Outcome::Added;
                const bool merged = added && step.source->name.starts_with("corners ");
                if (merged || (added && step.source->name == "constructed")) {
                    ASSERT_EQ(cornersOf(events, index).size(), step.candidate.pointCount);
                }
                for (const CandidateCorner& corner : cornersOf(events, index)) {
                    ASSERT_TRUE(!merged || passesThrough(step.candidate, corner, area)) << step.source->name;
                    if (corner.source->name == "temporal")
                        continue;
                    ASSERT_TRUE(liesBeside(corner.neighbour, area));
                    ASSERT_EQ(earlierMotionAt(events, list.block, corner.neighbour), corner.motion);
                    ++spatial;
                }
            }
        }
    });
    if (hasTool(GetParam(), "affine")) {
        EXPECT_GT(spatial, 0U);
    }
}

TEST_P(StreamTest, ACandidatesSubblocksTileItsBlock) {
    std::size_t chosen = 0;
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CandidateListRecord& list : events.candidateLists) {
            const Rect& area = events.blocks[list.block].area;
            for (RecordIndex index = list.steps.begin; index < list.steps.end; ++index) {
                const CandidateStep& step = events.candidateSteps[index];
                int covered = 0;
                for (const CandidatePart& part : partsOf(events, index)) {
                    ASSERT_TRUE(area.contains(part.area)) << "block " << list.block;
                    ASSERT_GE(std::ranges::max(part.motion.reference), 0) << "block " << list.block;
                    covered += part.area.area();
                }
                const std::string_view source = step.source->name;
                const bool mustVary = source == "sbtmvp" || source.starts_with("angle") || list.list->name == "etmvp";
                if (covered > 0 || (mustVary && step.outcome == CandidateStep::Outcome::Added)) {
                    ASSERT_EQ(covered, area.area()) << source << " of block " << list.block;
                }
                chosen += std::size_t(covered > 0 && isChosen(list, step));
            }
        }
    });
    if (hasTool(GetParam(), "sbtmvp") || hasTool(GetParam(), "mvap")) {
        EXPECT_GT(chosen, 0U);
    }
}

// Wherever the part of a list is told wrongly, its neighbours do not lie beside it.
TEST_P(StreamTest, TheListsOfABlockCoverItPartByPart) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (RecordIndex block = 0; block < events.blocks.size(); ++block) {
            Rect last;
            int covered = 0;
            for (const CandidateListRecord& list : recordsOfBlock(events.candidateLists, block)) {
                const Rect area = areaOf(events, list);
                covered += std::exchange(last, area) == area ? 0 : area.area();
                for (const CandidateStep& step : list.steps.of(events.candidateSteps))
                    ASSERT_TRUE(list.list->name != "mpm" || !step.neighbour || looksBeside(step, area)) << block;
            }
            ASSERT_THAT(covered, testing::AnyOf(0, events.blocks[block].area.area())) << "block " << block;
        }
    });
}

} // namespace
} // namespace codeclens::test
