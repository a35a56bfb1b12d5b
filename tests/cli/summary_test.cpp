#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace codeclens::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

double total(const json& rows, const char* column) {
    double sum = 0;
    for (const json& row : rows)
        sum += row.at(column).get<double>();
    return sum;
}

TEST(Info, SummarisesTheStream) {
    const Outcome text = runCli({"info", kDemo});
    EXPECT_EQ(text.status, 0);
    EXPECT_EQ(text.err, "");
    EXPECT_THAT(text.out, HasSubstr("640x360 (17), 426x240 cropped from 432x240 (16)"));

    const json info = jsonLines(runCli({"info", "--json", kDemo}).out).at(0);
    EXPECT_EQ(info.at("format_version"), 1);
    EXPECT_EQ(info.at("codec"), "vvc");
    EXPECT_EQ(info.at("width"), 640);
    EXPECT_EQ(info.at("height"), 360);
    EXPECT_EQ(info.at("bit_depth"), 10);
    EXPECT_EQ(info.at("pictures"), 33);
}

TEST(Info, WritesValidJsonForAnyPath) {
    const ScratchFolder folder;
    const std::string valid = "\"a\\b\"\n\t\x01 é 测 🎞 ";
    // A stray byte, an overlong form, a surrogate, a code beyond Unicode, and a character that is cut short.
    const std::string invalid = "\xFF\xE0\x80\xAF\xED\xA0\x80\xF4\x90\x80\x80\xE6\xB5";
    const Outcome outcome = runCli({"info", folder.write(valid + invalid, readFile(kDemo)), "--json"});
    std::string expected = folder.path() / valid;
    for (std::size_t i = 0; i < invalid.size(); ++i)
        expected += "\uFFFD";
    EXPECT_EQ(jsonLines(outcome.out).at(0).at("file"), expected);
}

TEST(Stats, AccountForEverySampleAndNearlyEveryBit) {
    const Outcome outcome = runCli({"stats", kDemo, "--json"});
    EXPECT_EQ(outcome.status, 0);
    const json stats = jsonLines(outcome.out).at(0);
    EXPECT_EQ(stats.at("format_version"), 1);
    EXPECT_EQ(stats.at("pictures"), 33);
    EXPECT_EQ(total(stats.at("modes"), "count"), 12121);
    EXPECT_EQ(total(stats.at("block_sizes"), "area"), 17 * 640 * 360 + 16 * 432 * 240);
    // Start codes and the ends of substreams are in no element.
    EXPECT_NEAR(total(stats.at("elements"), "bits") / 8 / double(readFile(kDemo).size()), 0.985, 0.015);
}

TEST(Stats, HaveTheSameRowsInEveryFormat) {
    const json first = jsonLines(runCli({"stats", kDemo, "--json"}).out).at(0).at("modes").at(0);
    const std::string name = first.at("name");
    const std::string count = first.at("count").dump();
    EXPECT_THAT(runCli({"stats", kDemo, "--csv"}).out,
                testing::StartsWith("table,name,count,bits,area\nmodes," + name + "," + count + ","));
    EXPECT_THAT(runCli({"stats", kDemo}).out, testing::ContainsRegex("\n" + name + " +" + count + " "));
}

} // namespace
} // namespace codeclens::test
