#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace codeclens::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

Outcome runStages(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"stages", kDemo});
    return runCli(std::move(arguments));
}

json stagesJson(std::vector<std::string> arguments) {
    arguments.emplace_back("--json");
    const Outcome outcome = runStages(std::move(arguments));
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return jsonLines(outcome.out).at(0);
}

/// The first picture is 640x360 in 10-bit 4:2:0, so signed or not, a sample has two bytes.
std::vector<int> writtenStage(const std::string& name) {
    const std::string bytes = runStages({"--stage", name, "-o", "-"}).out;
    EXPECT_EQ(bytes.size(), 640U * 360 * 3);
    std::vector<int> samples;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2)
        samples.push_back(std::int16_t(std::uint8_t(bytes[i]) | std::uint8_t(bytes[i + 1]) << 8));
    return samples;
}

TEST(Stages, ABlocksNumbersFollowTheStandardsArithmetic) {
    const json luma = stagesJson({"--at", "200,100"}).at("parts").at(0);
    ASSERT_EQ(luma.at("w"), 32);
    ASSERT_EQ(luma.at("qp"), 29);
    const json& grids = luma.at("grids");
    ASSERT_EQ(grids.at("levels").at(0).at(0), 2);
    // H.266, 8.7.3, at 10 bits with dependent quantisation: qP is 29 + 12 + 1, so (2 * 16 * (40 << 7) + 1024) >> 11.
    EXPECT_EQ(grids.at("scaled").at(0).at(0), 80);
    // The only coefficient: (80 * 64 + 64) >> 7 is 40, and (40 * 64 + 512) >> 10 is 3.
    EXPECT_EQ(grids.at("residual"), json(std::vector(32, std::vector(32, 3))));
    EXPECT_EQ(grids.at("unfiltered").at(5).at(7), grids.at("prediction").at(5).at(7).get<int>() + 3);
    EXPECT_EQ(luma.at("neighbours").at(0).at("above").size(), 65U);
    EXPECT_THAT(runStages({"--at", "200,100"}).out, HasSubstr("  scaled\n    80  0  0"));
}

TEST(Stages, TheListCountsWhatTheWrittenStagesDifferIn) {
    const std::vector<int> before = writtenStage("deblocking");
    std::vector<int> change = writtenStage("sao");
    std::transform(change.begin(), change.end(), before.begin(), change.begin(), std::minus());
    EXPECT_TRUE(change == writtenStage("sao-change"));

    const json stages = stagesJson({}).at("stages");
    const auto sao =
        std::find_if(stages.begin(), stages.end(), [](const json& s) { return s.at("name") == "sao-change"; });
    ASSERT_NE(sao, stages.end());
    change.resize(std::size_t{640} * 360);
    const json& luma = sao->at("components").at(0);
    EXPECT_EQ(luma.at("non_zero"), change.size() - std::count(change.begin(), change.end(), 0));
    EXPECT_EQ(luma.at("min"), *std::min_element(change.begin(), change.end()));
    EXPECT_LT(luma.at("min"), 0);
}

TEST(Stages, TheFinalStageIsWhatDecodeWrites) {
    const std::string stage = runStages({"--stage", "final", "-o", "-"}).out;
    ASSERT_FALSE(stage.empty());
    EXPECT_TRUE(runCli({"decode", kDemo, "-o", "-"}).out.starts_with(stage));
}

TEST(Stages, AReplayHasSplitsThenPredictionsThenResiduals) {
    const json steps = stagesJson({"--at", "200,100", "--replay"}).at("steps");
    std::vector<std::string> kinds;
    for (const json& step : steps)
        if (kinds.empty() || kinds.back() != step.at("kind"))
            kinds.push_back(step.at("kind"));
    EXPECT_THAT(kinds, testing::ElementsAre("start", "split", "prediction", "residual", "filter"));
}

TEST(Stages, RefusesWrongCallsAndSaysWhatIsRight) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
        {{"--picture", "33"}, "the last is 32"},
        {{"--at", "5"}, "such as 64,32"},
        {{"--at", "640,0"}, "which is 640x360"},
        {{"--stage", "soa", "-o", "-"}, "it has prediction, residual, unfiltered, lmcs, lmcs-change, deblocking"},
        {{"--stage", "sao"}, "needs -o"},
        {{"-o", "-"}, "needs --stage"},
        {{"--replay"}, "needs --at"},
    };
    for (const auto& [arguments, advice] : calls) {
        const Outcome outcome = runStages(arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(advice));
    }
}

} // namespace
} // namespace codeclens::test
