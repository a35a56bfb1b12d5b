#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/candidate_lists.h"
#include "analyzer/naming.h"
#include "tests/streams/stream_test.h"

#include <map>

namespace codeclens::test {
namespace {

bool sameCandidate(const Candidate& a, const Candidate& b) {
    return a.intraMode == b.intraMode && a.pointCount == b.pointCount &&
           std::equal(a.points.begin(), a.points.begin() + a.pointCount, b.points.begin());
}

bool usesList(const Motion& motion, int list) {
    return motion.reference[list] >= 0;
}

/// For single-list motions of a block. A picture can be in both lists.
bool sameTarget(const PictureEvents& events, RecordIndex block, const Candidate& a, const Candidate& b) {
    const auto targetOf = [&](const Motion& motion) {
        const std::size_t list = listOf(motion);
        std::optional<std::int32_t> poc;
        for (const ReferenceRecord& reference : events.references)
            if (reference.slice == events.ctus[events.blocks[block].ctu].slice && reference.list == list &&
                reference.index == motion.reference[list])
                poc = reference.poc;
        return std::pair(poc, motion.vector[list]);
    };
    return targetOf(a.points[0]).first && targetOf(a.points[0]) == targetOf(b.points[0]);
}

Candidate plusDifference(Candidate sum, const Candidate& difference) {
    for (int point = 0; point < difference.pointCount; ++point)
        for (int list = 0; list < 2; ++list)
            sum.points[point].vector[list] = sum.points[point].vector[list] + difference.points[point].vector[list];
    return sum;
}

Candidate withOnlyList(Candidate candidate, int list) {
    candidate.points[0].reference[1 - list] = -1;
    candidate.points[0].vector[1 - list] = {};
    return candidate;
}

/// Whether `rounded` is a nearest multiple of one of the steps.
bool isRoundingOf(Point rounded, Point exact, std::initializer_list<int> steps) {
    const auto byStep = [&](int step) {
        return rounded.x % step == 0 && rounded.y % step == 0 && std::abs(rounded.x - exact.x) <= step / 2 &&
               std::abs(rounded.y - exact.y) <= step / 2;
    };
    return std::ranges::any_of(steps, byStep);
}

bool variesBySubblock(const CandidateListRecord& list) {
    return list.adjustment && list.adjustment->id.ends_with("per-subblock");
}

/// The corners count in a finer unit than the records do, so each recorded term is rounded.
bool hasFineCorners(const CandidateListRecord& list) {
    return list.adjustment && list.adjustment->id == "fine-corners";
}

bool nearlySame(const Candidate& a, const Candidate& b) {
    const auto near = [](Point p, Point q) { return std::abs(p.x - q.x) <= 1 && std::abs(p.y - q.y) <= 1; };
    return std::ranges::equal(a.points, b.points, [&](const Motion& p, const Motion& q) {
        return p.reference == q.reference && std::ranges::equal(p.vector, q.vector, near);
    });
}

/// An adjustment that is not known here fails.
bool followsFromEntry(const CandidateListRecord& list, const CandidateStep& entry, const Candidate& difference,
                      const Candidate& result) {
    const Candidate sum = plusDifference(entry.candidate, difference);
    if (hasFineCorners(list))
        return nearlySame(result, sum);
    const std::string_view adjustment = list.adjustment ? list.adjustment->id : "";
    if (adjustment.empty() || adjustment == "scaled-offset" || adjustment == "awp-refinement" || variesBySubblock(list))
        return sameCandidate(result, sum);
    if (adjustment == "no-small-bi")
        return usesList(sum.points[0], 1) && sameCandidate(result, withOnlyList(sum, 0));
    if (const int parity = entry.position % 2; adjustment == "gpm-parity")
        return sameCandidate(result, withOnlyList(sum, usesList(sum.points[0], parity) ? parity : 1 - parity));
    const std::size_t used = listOf(sum.points[0]);
    const Point rounded = result.points[0].vector[used] - difference.points[0].vector[used];
    const Point exact = entry.candidate.points[0].vector[used];
    if (adjustment == "ibc-rounded")
        return isRoundingOf(rounded, exact, {16, 64});
    return adjustment == "rounded" && isRoundingOf(rounded, exact, {2, 4, 8, 16});
}

/// Whether a vector is the model's at a place in the block, but for rounding. A translation is the same everywhere.
bool isModelVector(Point vector, const Candidate& model, int list, const Rect& block, Point place,
                   double tolerance = 0.5) {
    const Point origin = model.points[0].vector[list];
    if (model.pointCount == 1)
        return vector == origin;
    const auto slope = [&](int point, int side) {
        const Point change = model.points[point].vector[list] - origin;
        return std::array{double(change.x) / side, double(change.y) / side};
    };
    const std::array across = slope(1, block.w);
    const std::array down = model.pointCount == 3 ? slope(2, block.h) : std::array{-across[1], across[0]};
    const Point at = place - block.origin();
    return std::abs(origin.x + across[0] * at.x + down[0] * at.y - vector.x) <= tolerance &&
           std::abs(origin.y + across[1] * at.x + down[1] * at.y - vector.y) <= tolerance;
}

/// AVS3 takes a sub-block's vector at its centre, or at the corner of the model that it holds.
Point anchorOf(const Rect& subblock, const Rect& block, int cornerCount) {
    if (subblock.origin() == block.origin())
        return block.origin();
    if (subblock.y == block.y && subblock.right() == block.right())
        return {block.right(), block.y};
    if (cornerCount == 3 && subblock.x == block.x && subblock.bottom() == block.bottom())
        return {block.x, block.bottom()};
    return subblock.centre();
}

/// In VVC, an affine model that spreads too far gives all sub-blocks the vector of the block's centre.
bool givesVector(const CodecDescription& codec, const CandidateListRecord& from, const Candidate& result, int list,
                 const Rect& block, const MotionRecord& record) {
    const Point vector = record.motion.vector[list];
    if (codec.id == "avs3" && result.pointCount > 1) {
        // The vector is rounded to 1/16 sample and then to 1/4. Rounded corners are off by up to half a unit each,
        // and the error of their slope grows down the block.
        const Point anchor = anchorOf(record.area, block, result.pointCount);
        const double tolerance = 0.625 + (hasFineCorners(from) ? 0.5 + double(anchor.y - block.y) / block.w : 0);
        return result.points[0].reference[list] == record.motion.reference[list] &&
               isModelVector(vector, result, list, block, anchor, tolerance);
    }
    return result.pointCount > 0 && result.points[0].reference[list] == record.motion.reference[list] &&
           (isModelVector(vector, result, list, block, record.area.centre()) ||
            isModelVector(vector, result, list, block, block.centre()));
}

testing::AssertionResult partsGiveMotion(const PictureEvents& events, const CandidateListRecord& list) {
    const auto parts = partsOf(events, indexOf(events, *entryAt(events, list, list.chosen[0])));
    const auto same = [](const CandidatePart& part, const MotionRecord& record) {
        return part.area == record.area && part.motion == record.motion;
    };
    if (std::ranges::equal(parts, events.blocks[list.block].motion.of(events.motion), same))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << "the sub-blocks of " << list.list->name << " are not the block's";
}

testing::AssertionResult listsGiveMotion(const CodecDescription& codec, const PictureEvents& events,
                                         RecordIndex index) {
    const BlockRecord& block = events.blocks[index];
    const std::span<const CandidateListRecord> lists = recordsOfBlock(events.candidateLists, index);
    if (lists.empty() || block.motion.size() == 0)
        return testing::AssertionFailure() << "it has no list, or no motion";
    if (variesBySubblock(lists[0]))
        return partsGiveMotion(events, lists[0]);
    // Each sub-block of a blend stores one part's motion, or both.
    const bool blend = lists[0].chosen[1] >= 0;
    for (const MotionRecord& record : block.motion.of(events.motion)) {
        for (int list = 0; list < 2; ++list) {
            bool given = false;
            bool promised = false;
            for (const CandidateListRecord& each : lists) {
                if (!areaOf(events, each).contains(record.area))
                    continue;
                for (const Candidate& result : each.result) {
                    given = given || givesVector(codec, each, result, list, block.area, record);
                    promised = promised || usesList(result.points[0], list);
                }
            }
            if (usesList(record.motion, list) ? !given : promised && !blend)
                return testing::AssertionFailure()
                       << lists[0].list->name << " does not give the vector of list " << list;
        }
    }
    return testing::AssertionSuccess();
}

TEST_P(StreamTest, TheChosenCandidateGivesTheListsResult) {
    std::size_t choices = 0;
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CandidateListRecord& list : events.candidateLists) {
            for (std::size_t slot = 0; slot < 2 && list.chosen[slot] >= 0; ++slot, ++choices) {
                const CandidateStep* entry = entryAt(events, list, list.chosen[slot]);
                ASSERT_TRUE(entry &&
                            followsFromEntry(list, *entry, differenceOf(events, list, slot), list.result[slot]))
                    << list.list->name << " of block " << list.block;
            }
            for (const CandidateStep& step : list.steps.of(events.candidateSteps))
                ASSERT_TRUE(list.chosen[0] >= 0 || !sameCandidate(step.candidate, list.result[0]))
                    << "block " << list.block << " codes a value outside its list that is in it";
        }
    });
    EXPECT_GT(choices, 0);
}

TEST_P(StreamTest, AListsResultIsTheBlocksMotionOrIntraMode) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        ASSERT_TRUE(std::is_sorted(events.candidateLists.begin(), events.candidateLists.end(),
                                   [](const auto& a, const auto& b) { return a.block < b.block; }));
        for (RecordIndex index = 0; index < events.blocks.size(); ++index) {
            const BlockRecord& block = events.blocks[index];
            const auto lists = recordsOfBlock(events.candidateLists, index);
            if (block.mode != PredictionMode::Intra && block.channels == Channels::ChromaOnly) {
                ASSERT_TRUE(lists.empty()) << "block " << index << " should take its motion from luma";
                ASSERT_EQ(block.motion.size(), 1U) << "block " << index;
                ASSERT_EQ(events.motion[block.motion.begin].area, block.area);
                ASSERT_EQ(events.motion[block.motion.begin].motion,
                          events.motion[events.blocks[index - 1].motion.end - 1].motion);
            } else if (block.mode == PredictionMode::Inter || block.mode == PredictionMode::Ibc) {
                ASSERT_TRUE(listsGiveMotion(codec, events, index)) << "block " << index;
            } else if (!lists.empty()) {
                ASSERT_EQ(lists[0].result[0].intraMode, block.lumaIntra.mode) << "block " << index;
                ASSERT_EQ(codec.lumaIntraOf(block.lumaIntra.mode, block.area.size()).degrees, block.lumaIntra.degrees);
                if (const BlendRecord* blend = blendOf(events, index)) {
                    ASSERT_EQ(lists.size(), 2U) << "block " << index;
                    ASSERT_EQ(lists[1].result[0].intraMode, blend->intraParts[1].mode) << "block " << index;
                }
            } else if (block.lumaIntra.kind == IntraPrediction::Kind::Angular) {
                ASSERT_THAT(toolsOf(block, codec), testing::Contains("bdpcm")) << "block " << index << " has no list";
            }
        }
    });
}

// A list that stopped at its block's choice would be shorter than others of its kind.
TEST_P(StreamTest, CandidateListsAreComplete) {
    std::size_t entriesPastTheChoice = 0;
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        std::map<const Term*, int> lengths;
        for (const CandidateListRecord& list : picture.events->candidateLists) {
            int length = 0;
            for (const CandidateStep& step : list.steps.of(picture.events->candidateSteps)) {
                if (step.outcome == CandidateStep::Outcome::Added) {
                    ASSERT_EQ(step.position, length++) << "block " << list.block;
                }
            }
            ASSERT_EQ(length, lengths.emplace(list.list, length).first->second) << "block " << list.block;
            entriesPastTheChoice += std::size_t(list.chosen[0] >= 0 && length > list.chosen[0] + 1);
        }
    });
    EXPECT_GT(entriesPastTheChoice, 0);
}

TEST_P(StreamTest, ARejectedCandidateHasAReasonOrEqualsItsOriginal) {
    std::size_t duplicates = 0;
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        for (const CandidateListRecord& list : picture.events->candidateLists) {
            const auto steps = list.steps.of(picture.events->candidateSteps);
            for (auto step = steps.begin(); step != steps.end(); ++step) {
                ASSERT_EQ(step->reason != nullptr, step->outcome == CandidateStep::Outcome::Unavailable);
                if (step->outcome != CandidateStep::Outcome::Duplicate)
                    continue;
                ++duplicates;
                const auto isOriginal = [&](const CandidateStep& earlier) {
                    return earlier.source == step->duplicateOf &&
                           (sameCandidate(earlier.candidate, step->candidate) ||
                            (list.list->name == "awp" &&
                             sameTarget(*picture.events, list.block, earlier.candidate, step->candidate)));
                };
                ASSERT_TRUE(std::any_of(steps.begin(), step, isOriginal))
                    << step->source->name << " of block " << list.block;
            }
        }
    });
    EXPECT_GT(duplicates, 0);
}

TEST_P(StreamTest, AHistoryTableChangesOnlyByItsBlocksMotion) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const CandidateListRecord& list : events.candidateLists) {
            const auto before = list.historyBefore.of(events.history);
            const auto after = list.historyAfter.of(events.history);
            const HistoryChange change = historyChange(before, after);
            if (change.appended || change.moved) {
                ASSERT_TRUE(after.back() == events.motion.at(events.blocks[list.block].motion.begin).motion);
            } else {
                ASSERT_TRUE(std::equal(before.begin(), before.end(), after.begin(), after.end()));
            }
        }
    });
}

} // namespace
} // namespace codeclens::test
