#include "analyzer/lenses/candidate_lists.h"

#include <gmock/gmock.h>

namespace codeclens {
namespace {

using testing::ElementsAre;

std::vector<Motion> historyOf(std::initializer_list<int> horizontal) {
    std::vector<Motion> table;
    for (const int x : horizontal)
        table.push_back({{Point{x, 0}, Point{}}, {0, -1}});
    return table;
}

TEST(HistoryChange, TellsNewMotionFromRepeatedMotion) {
    const HistoryChange pushed = historyChange(historyOf({1, 2, 3}), historyOf({2, 3, 4}));
    EXPECT_THAT(pushed.destinations, ElementsAre(std::nullopt, 0, 1));
    EXPECT_TRUE(pushed.appended && !pushed.moved);

    const HistoryChange repeated = historyChange(historyOf({1, 2, 3}), historyOf({1, 3, 2}));
    EXPECT_THAT(repeated.destinations, ElementsAre(0, 2, 1));
    EXPECT_TRUE(repeated.moved && !repeated.appended);

    const HistoryChange same = historyChange(historyOf({1, 2}), historyOf({1, 2}));
    EXPECT_FALSE(same.appended || same.moved);
    EXPECT_TRUE(historyChange({}, historyOf({1})).appended);
    EXPECT_FALSE(historyChange({}, {}).appended);
}

TEST(CandidateSteps, LookBesideABlockOnlyAtItsLeftAndTop) {
    const auto beside = [](Point sample) { return looksBeside({.neighbour = sample}, {16, 16, 8, 8}); };
    for (const Point sample : {Point{15, 15}, Point{15, 24}, Point{24, 15}, Point{23, 15}})
        EXPECT_TRUE(beside(sample)) << sample.x << ',' << sample.y;
    for (const Point sample : {Point{24, 24}, Point{20, 20}, Point{15, 25}, Point{14, 20}})
        EXPECT_FALSE(beside(sample)) << sample.x << ',' << sample.y;
}

TEST(CandidateLists, BelongToThePredictionUnitsInOrder) {
    const Motion first{{}, {0, -1}};
    const Motion second{{}, {-1, 0}};
    const Motion both{{}, {0, 0}};
    PictureEvents events;
    events.blocks.push_back({.area = {0, 0, 16, 16}, .mode = PredictionMode::Inter, .motion = {0, 4}});
    events.motion = {{{0, 0, 8, 8}, both}, {{8, 0, 8, 8}, first}, {{0, 8, 8, 8}, second}, {{8, 8, 8, 8}, both}};
    // Two lists for the first unit, one for each of the next two, and a merge list for the last.
    for (const Motion& result : {first, second, first, second, both})
        events.candidateLists.push_back({.result = {Candidate{{result}, 1}}});
    std::vector<Point> corners;
    for (const CandidateListRecord& list : events.candidateLists)
        corners.push_back(areaOf(events, list).origin());
    EXPECT_THAT(corners, ElementsAre(Point{0, 0}, Point{0, 0}, Point{8, 0}, Point{0, 8}, Point{8, 8}));
}

} // namespace
} // namespace codeclens
