#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace codeclens::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

Outcome runWhatIf(std::vector<std::string> arguments, const std::string& file = kDemo) {
    arguments.insert(arguments.begin(), {"whatif", file});
    return runCli(std::move(arguments));
}

TEST(WhatIf, EachStatesItsAssumptionInTextAndJson) {
    std::istringstream help(runCli({"whatif", "--help"}).out);
    std::vector<std::string> names;
    bool listing = false;
    for (std::string line; std::getline(help, line); listing = listing || line == "What-ifs:")
        if (listing && line.find_first_not_of(' ') == 2)
            names.push_back(line.substr(2, line.find(':') - 2));
    ASSERT_THAT(names, testing::Contains("splits"));

    for (const std::string& name : names) {
        SCOPED_TRACE(name);
        const Outcome outcome = runWhatIf({name, "--pictures", "1-2", "--json"});
        EXPECT_EQ(outcome.status, 0);
        const json report = jsonLines(outcome.out).at(0);
        EXPECT_EQ(report.at("format_version"), 1);
        EXPECT_EQ(report.at("whatif"), name);
        EXPECT_EQ(report.at("first_picture"), 1);
        EXPECT_EQ(report.at("picture_count"), 2);
        const std::string assumption = report.at("assumption");
        EXPECT_NE(assumption, "");
        EXPECT_THAT(runWhatIf({name, "--pictures", "1"}).out, HasSubstr(assumption));
    }
}

TEST(WhatIf, RefusesWrongCallsAndSaysWhatIsRight) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
        {{}, "NAME is required"},
        {{"split"}, "\"split\" is no what-if; the what-ifs are splits, "},
        {{"splits", "--set", "area=1"}, "\"area\" is no parameter of splits; its parameters are aspect_ratio, "},
        {{"splits", "--set", "small_area"}, "--set takes NAME=VALUE"},
        {{"splits", "--pictures", "33"}, "the last is 32"},
    };
    for (const auto& [arguments, message] : calls) {
        const Outcome outcome = runWhatIf(arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(message));
    }
    for (const std::string value : {"", "x", "4x", "-1", "65", "2.5", "nan", "inf", "1e999"}) {
        const Outcome outcome = runWhatIf({"splits", "--set", "aspect_ratio=" + value});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr("aspect_ratio takes a whole number from 0 to 64, not \"" + value + '"'));
    }
}

TEST(WhatIf, SplitsAgreeWithTheEvents) {
    std::size_t candidates = 0;
    std::size_t saved = 0;
    std::size_t hits = 0;
    json forbidden = json::array();
    for (const json& node : demoEvents("2", "split")) {
        const json& allowed = node.at("allowed");
        candidates += allowed.size();
        hits += node.at("pruned").size();
        if (node.at("w").get<int>() * node.at("h").get<int>() > 128 || allowed.at(0) != "none")
            continue;
        saved += allowed.size() - 1;
        if (node.at("chosen") != "none")
            forbidden.push_back({node.at("x"), node.at("y"), node.at("chosen")});
    }
    ASSERT_FALSE(forbidden.empty());

    const json report =
        jsonLines(runWhatIf({"splits", "--json", "--pictures", "2", "--set", "small_area=16", "--set", "small_area=128",
                             "--set", "list_limit=100000", "--set", "rules_by_picture=1"})
                      .out)
            .at(0);
    EXPECT_EQ(report.at("parameters").at("small_area"), 128);
    EXPECT_EQ(report.at("coded_total").at(0).at("candidates"), candidates);
    EXPECT_EQ(report.at("coded_pictures").at(0).at("rule_hits"), hits);
    EXPECT_EQ(report.at("coded_picture_rules").size(), report.at("coded_rules").size());
    const json& smallArea = report.at("proposals").at(6);
    EXPECT_EQ(smallArea.at("candidates_saved"), saved);
    EXPECT_EQ(smallArea.at("splits_forbidden"), forbidden.size());
    json listed = json::array();
    for (const json& row : report.at("forbidden"))
        if (row.at("proposals").get<std::string>().ends_with("small_area"))
            listed.push_back({row.at("x"), row.at("y"), row.at("chosen")});
    EXPECT_EQ(listed, forbidden);
}

TEST(WhatIf, ReportsWhatItCanOfADamagedStream) {
    const ScratchFolder folder;
    const std::string whole = readFile(kDemo);
    const std::string cut = whole.substr(0, sliceOffsets(whole).at(1) + 500);
    const Outcome outcome = runWhatIf({"splits", "--json"}, folder.write("cut.266", cut));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("error: picture 1"));
    EXPECT_GT(jsonLines(outcome.out).at(0).at("coded_pictures").at(1).at("nodes"), 0);
}

TEST(WhatIf, HevcsOwnPolicyIsTwoCtuInheritance) {
    const Outcome outcome =
        runWhatIf({"entropy", "--pictures", "0-2", "--json"}, CODECLENS_SOURCE_DIR "/resources/samples/demo.265");
    const json report = json::parse(outcome.out);
    std::map<std::string, double> bits;
    for (const json& row : report.at("policies"))
        bits[row.at("policy")] = row.at("bits");
    EXPECT_EQ(bits.size(), 8U);
    EXPECT_EQ(report.at("replay").at(0).at("mismatches"), 0);
    EXPECT_EQ(bits.at("own"), bits.at("inherit_2"));
    EXPECT_NE(bits.at("own"), bits.at("inherit_1"));
}

} // namespace
} // namespace codeclens::test
