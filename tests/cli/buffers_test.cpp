#include "tests/cli/cli_runner.h"
#include "tests/support/x265_clip.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace codeclens::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

const std::string kConstantRate = "--preset ultrafast --hrd --bitrate 200 --vbv-maxrate 200 --vbv-bufsize 100 "
                                  "--strict-cbr --keyint 6 --no-info";

TEST(Buffers, ListsAreThoseThatTheSlicesUseAndAllTheyNameIsHeld) {
    for (const char* name : {"demo.266", "demo.avs3", "demo.265"}) {
        const std::string path = CODECLENS_SOURCE_DIR "/resources/samples/" + std::string(name);
        const Outcome outcome = runCli({"buffers", path, "--json", "--pictures", "4"});
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        const json picture = json::parse(outcome.out).at("pictures").at(0);
        const std::vector<json> used = jsonLines(runCli({"events", path, "--pictures", "4", "--kinds", "ref"}).out);
        ASSERT_GE(used.size(), 2U) << name;
        for (const json& entry : used) {
            const json listed = picture.at("slices")
                                    .at(0)
                                    .at(entry.at("list") == 0 ? "list0" : "list1")
                                    .at(entry.at("index").get<std::size_t>());
            EXPECT_EQ(listed.at("poc"), entry.at("poc")) << name;
            EXPECT_TRUE(std::ranges::any_of(picture.at("held"), [&](const json& held) {
                return held.at("picture") == listed.at("picture") && held.at("marking") == "short_term";
            })) << name;
        }
    }
}

TEST(Buffers, AStreamWithoutAModelSaysSo) {
    EXPECT_THAT(runCli({"buffers", kDemo}).out, HasSubstr("does not describe its coded buffer"));
    EXPECT_THAT(runCli({"buffers", kDemo, "--csv", "--pictures", "0"}).out,
                testing::ContainsRegex("fault\n0,0,,,,1,[0-9]+,,,,,,,,\n$"));
    EXPECT_EQ(runCli({"buffers", kDemo, "--pictures", "99"}).status, 2);
}

TEST(Buffers, TheFullnessIsTheEncodersOwn) {
    const ScratchFolder folder;
    const std::string path = encodeWithX265(folder, kConstantRate, {.frames = 30});
    const Outcome outcome = runCli({"buffers", path, "--json"});
    EXPECT_EQ(outcome.err, "");
    const json pictures = json::parse(outcome.out).at("pictures");
    ASSERT_EQ(pictures.size(), 30U);
    std::size_t bits = 0;
    for (std::size_t i = 0; i < pictures.size(); ++i) {
        const json& coded = pictures[i].at("coded_buffer");
        EXPECT_NEAR(coded.at("removal").get<double>(),
                    pictures[0].at("coded_buffer").at("removal").get<double>() + double(i) / 25, 2e-4);
        EXPECT_EQ(coded.at("bit_rate"), 200'000);
        bits += coded.at("bits").get<std::size_t>();
    }
    EXPECT_EQ(bits, 8 * std::filesystem::file_size(path));

    // At a constant rate, each buffering period's delay is how long the buffer takes to fill to its present level.
    // x265 forgets the parameter sets before each period, which have some 100 bytes.
    constexpr double kForgottenBits = 900;
    int periods = 0;
    std::istringstream lines(runCli({"events", path, "--kinds", "syntax", "--pictures", "0-12"}).out);
    for (std::string line; std::getline(lines, line);) {
        if (line.find("nal_initial_cpb_removal_delay") == std::string::npos)
            continue;
        const json event = json::parse(line);
        const double claimed = event.at("value").get<double>() / 90'000 * 200'000;
        const double fullness = pictures.at(event.at("picture").get<std::size_t>()).at("coded_buffer").at("fullness");
        EXPECT_LE(fullness, claimed + 1);
        EXPECT_GE(fullness, claimed - kForgottenBits * ++periods);
    }
    EXPECT_GE(periods, 2);
}

TEST(Buffers, APaddedPictureUnderflowsWithAWarning) {
    const ScratchFolder folder;
    const std::string filler = std::string("\0\0\1\x4C\1", 5) + std::string(20'000, '\xFF') + '\x80';
    const std::string path =
        folder.write("padded.265", readFile(encodeWithX265(folder, kConstantRate, {.frames = 5})) + filler);
    const Outcome outcome = runCli({"buffers", path, "--json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("coded buffer underflows"));
    const json report = json::parse(outcome.out);
    EXPECT_EQ(report.at("underflows"), 1);
    EXPECT_EQ(report.at("pictures").at(4).at("coded_buffer").at("fault"), "underflow");
}

} // namespace
} // namespace codeclens::test
