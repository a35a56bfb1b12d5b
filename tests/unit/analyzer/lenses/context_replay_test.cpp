#include "analyzer/lenses/context_replay.h"

#include "analyzer/lenses/arithmetic_step.h"
#include "analyzer/lenses/state_origin.h"
#include "tests/unit/analyzer/lenses/ctu_grid.h"

#include <gmock/gmock.h>

namespace codeclens {

namespace {

using SyncAction = ContextSyncRecord::Action;

constexpr int kEighth = 4096;

/// Two contexts that start at one half, plus an eighth for each step of QP. Each bin moves one by an eighth.
class EighthsModel : public ProbabilityModel {
public:
    [[nodiscard]] std::vector<ContextState> initialStates(ContextSeed seed) const override {
        const auto p = std::uint16_t((4 + seed.qp) * kEighth);
        return {{p, p}, {p, p}};
    }
    [[nodiscard]] int p1(ContextState state) const override { return state.fastP1; }
    [[nodiscard]] ContextState updated(ContextIndex /*context*/, ContextState state, bool bin) const override {
        const auto p = std::uint16_t(state.fastP1 + (bin ? kEighth : -kEighth));
        return {p, p};
    }
};

/// The cost of bins whose values had these probabilities, in eighths.
double costOf(std::initializer_list<double> eighths) {
    double bits = 0;
    for (const double p : eighths)
        bits -= std::log2(p / 8);
    return bits;
}

/// Three CTUs with a 1 each, above three with a 0, coded with inheritance after one CTU.
class ContextReplayTest : public testing::Test {
protected:
    ContextReplayTest() {
        constexpr std::array kCodedEighths{4, 5, 6, 5, 4, 3};
        for (RecordIndex i = 0; i < 6; ++i) {
            grid.events.ctus[i].bins = {i, i + 1};
            grid.events.bins.push_back({.p1 = std::uint16_t(kCodedEighths[i] * kEighth),
                                        .range = 400,
                                        .chosenRange = 200,
                                        .value = std::uint8_t(i < 3)});
        }
        grid.events.contextSyncs = {
            {SyncAction::Init, 0}, {SyncAction::Save, 0}, {SyncAction::Load, 3, 0}, {SyncAction::Save, 3}};
    }

    ReplayCosts add() { return replay.add(grid.summary, grid.events); }

    test::CtuGrid grid{{3, 2}};
    EighthsModel model;
    ContextReplay replay{model};
};

constexpr double kExact = 1e-9;

TEST_F(ContextReplayTest, EachPolicyStartsTheSecondRowElsewhere) {
    // The first row leaves 5, 6 and 7 eighths behind.
    const ReplayCosts costs = add();
    EXPECT_NEAR(costs.bitsOf(ContextPolicy::NoRowReset), costOf({4, 5, 6, 1, 2, 3}), kExact);
    EXPECT_NEAR(costs.bitsOf(ContextPolicy::ResetRows), costOf({4, 5, 6, 4, 5, 6}), kExact);
    EXPECT_NEAR(costs.bitsOf(ContextPolicy::InheritAfterOne), costOf({4, 5, 6, 3, 4, 5}), kExact);
    EXPECT_NEAR(costs.bitsOf(ContextPolicy::InheritAfterTwo), costOf({4, 5, 6, 2, 3, 4}), kExact);
    // The middle CTU starts from 0.75 * 5 + 0.25 * 7, and the last has nothing above and to its right.
    EXPECT_NEAR(costs.bitsOf(ContextPolicy::BlendAboveRight), costOf({4, 5, 6, 2, 2.5, 3.5}), kExact);
    EXPECT_EQ(costs.bitsOf(ContextPolicy::Own), costs.bitsOf(ContextPolicy::InheritAfterOne));
    EXPECT_EQ(costs.mismatches, 0U);
    EXPECT_EQ(costs.codedBits, 6);
    // 4.186 bits against 8.508.
    EXPECT_NEAR(costs.change(ContextPolicy::ResetRows, ContextPolicy::NoRowReset), -50.80, 0.01);
}

TEST_F(ContextReplayTest, TemporalPoliciesDrawOnThePreviousPicture) {
    const ReplayCosts first = add();
    EXPECT_EQ(first.bitsOf(ContextPolicy::PreviousPicture), first.bitsOf(ContextPolicy::InheritAfterTwo));
    EXPECT_EQ(first.bitsOf(ContextPolicy::BlendColocated), first.bitsOf(ContextPolicy::InheritAfterTwo));
    // Its CTUs left 5, 6, 7, 5, 4 and 3 eighths behind.
    const ReplayCosts second = add();
    EXPECT_NEAR(second.bitsOf(ContextPolicy::PreviousPicture), costOf({3, 4, 5, 3, 4, 5}), kExact);
    EXPECT_NEAR(second.bitsOf(ContextPolicy::BlendColocated),
                costOf({4.25, 5.4375, 6.578125, 1.921875, 3.19140625, 4.3935546875}), kExact);
}

TEST_F(ContextReplayTest, OtherTemporalLayersAndRandomAccessStartAfresh) {
    const double fresh = add().bitsOf(ContextPolicy::PreviousPicture);
    grid.summary.temporalId = 1;
    EXPECT_EQ(add().bitsOf(ContextPolicy::PreviousPicture), fresh);
    grid.summary.temporalId = 0;
    grid.summary.randomAccess = true;
    EXPECT_EQ(add().bitsOf(ContextPolicy::PreviousPicture), fresh);
    grid.summary.temporalId = 1;
    grid.summary.randomAccess = false;
    EXPECT_EQ(add().bitsOf(ContextPolicy::PreviousPicture), fresh);
}

TEST_F(ContextReplayTest, AContextThatWasNeverCodedKeepsItsOwnStart) {
    add();
    for (BinRecord& bin : grid.events.bins)
        bin.context = 1;
    grid.events.contextSyncs[0].seed.qp = -1;
    EXPECT_NEAR(add().bitsOf(ContextPolicy::PreviousPicture), costOf({3, 4, 5, 3, 4, 5}), kExact);
}

TEST_F(ContextReplayTest, NoPolicyCrossesASlice) {
    for (RecordIndex i = 3; i < 6; ++i)
        grid.events.ctus[i].slice = 1;
    grid.events.contextSyncs[2] = {SyncAction::Init, 3, kNoRecord, {.qp = -1}};
    const ReplayCosts costs = add();
    EXPECT_THAT(costs.bits, testing::Each(testing::DoubleNear(costOf({4, 5, 6, 5, 6, 7}), kExact)));
    EXPECT_EQ(costs.mismatches, 3U) << "the bins still carry the probabilities of a load";
}

TEST_F(ContextReplayTest, OriginsTellResetsLoadsAndKeptStates) {
    for (RecordIndex i = 2; i < 6; ++i)
        grid.events.ctus[i].unit = 1;
    EXPECT_EQ(describe(stateOrigin(grid.events, 0)), "reset to table 0 at QP 0, at the start of a slice");
    EXPECT_EQ(describe(stateOrigin(grid.events, 1)), "carried on from CTU 0");
    EXPECT_EQ(describe(stateOrigin(grid.events, 2)), "kept from CTU 1, at the start of a dependent slice segment");
    EXPECT_EQ(describe(stateOrigin(grid.events, 3)), "loaded from CTU 0, at the start of a row");
    EXPECT_TRUE(stateOrigin(grid.events, 3).saves);
    EXPECT_FALSE(stateOrigin(grid.events, 4).saves);
}

TEST(ContextRanking, OrdersByBitsOrByLoss) {
    std::vector<BinRecord> bins;
    // Context 0 pays a bit for each of two ones and two zeros, and context 2 for each of three ones.
    for (const auto& [context, value] : {std::pair(0, 1), {0, 0}, {0, 1}, {0, 0}, {2, 1}, {2, 1}, {2, 1}})
        bins.push_back(
            {.context = ContextIndex(context), .range = 400, .chosenRange = 200, .value = std::uint8_t(value)});
    bins.push_back({.coding = BinCoding::Bypass});
    ContextRanking ranking;
    ranking.add(bins);
    const std::vector<ContextTally> byBits = ranking.ranked(ContextRanking::Order::Bits);
    ASSERT_EQ(byBits.size(), 2U);
    EXPECT_EQ(byBits[0].context, 0);
    EXPECT_EQ(byBits[0].bits, 4);
    EXPECT_EQ(byBits[0].lostBits(), 0);
    const ContextTally worst = ranking.ranked(ContextRanking::Order::LostBits).front();
    EXPECT_EQ(worst.context, 2);
    EXPECT_EQ(worst.lostBits(), 3);
    EXPECT_EQ(tallyContext(bins, 0).bins, 4U);
}

TEST(ArithmeticStep, NarrowsAndRenormalises) {
    test::CtuGrid grid({1, 1});
    grid.events.ctus[0].bins = {0, 3};
    // The unlikely 1 has the top 70 of 400. 45 of 70 is 180 of 280, and the stream goes on with 1, 0 and 1.
    grid.events.bins = {{.p1 = 6000, .range = 400, .offset = 375, .chosenRange = 70, .value = 1},
                        {.range = 280, .offset = 182, .chosenRange = 280, .value = 1, .coding = BinCoding::Bypass},
                        {.range = 280, .offset = 85, .chosenRange = 278, .coding = BinCoding::Terminate}};
    const ArithmeticStep first = arithmeticStep(grid.events, 0);
    EXPECT_EQ(first.boundary, 330);
    EXPECT_EQ(first.keptOffset, 45);
    EXPECT_EQ(first.shift, 2);
    EXPECT_EQ(first.bitsRead, 0b10);
    const ArithmeticStep second = arithmeticStep(grid.events, 1);
    EXPECT_EQ(second.offset, 365);
    EXPECT_EQ(second.firstBit, 1);
    EXPECT_EQ(arithmeticStep(grid.events, 2).bitsRead, std::nullopt);
}

TEST(ArithmeticStep, AnIntervalCanBeDoubledBeforeItIsCut) {
    test::CtuGrid grid({1, 1});
    grid.events.ctus[0].bins = {0, 3};
    // 400 - 100 leaves 300. Then 300 - 60 would be under 256: 300 and 150 become 600 and 301, and the cut is at 496.
    grid.events.bins = {{.p1 = 6400, .range = 400, .offset = 150, .chosenRange = 300},
                        {.p1 = 3840, .range = 600, .offset = 301, .chosenRange = 496},
                        {.p1 = 3840, .range = 496, .offset = 301, .chosenRange = 436}};
    const ArithmeticStep first = arithmeticStep(grid.events, 0);
    EXPECT_EQ(first.bitCount(), 0);
    EXPECT_EQ(first.nextRange(), 300);
    EXPECT_EQ(first.nextOffset(), 150);
    const ArithmeticStep second = arithmeticStep(grid.events, 1);
    EXPECT_EQ(second.rangeBefore(), 300);
    EXPECT_EQ(second.offsetBefore, 150);
    EXPECT_EQ(second.firstBit, 1);
    EXPECT_EQ(second.boundary, 496);
    EXPECT_EQ(second.bitCount(), 1);
}

} // namespace

} // namespace codeclens
