#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <random>

namespace codeclens::test {
namespace {

using namespace std::string_literals;
using nlohmann::json;
using testing::HasSubstr;

void expectRefusal(const std::vector<std::string>& arguments, const std::string& reason) {
    const Outcome outcome = runCli(arguments);
    EXPECT_EQ(outcome.status, 2) << reason;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(reason));
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
}

TEST(BadInput, AWrongCallIsRefusedInOneLine) {
    expectRefusal({"play", kDemo}, "play");
    expectRefusal({"info"}, "FILE");
    expectRefusal({"info", kDemo, "--md5"}, "--md5");
    expectRefusal({"stats", kDemo, "--json", "--csv"}, "excludes");
    expectRefusal({"decode", kDemo, "--threads", "-1"}, "--threads");
    expectRefusal({"decode", kDemo, "--md5", "-o", "-"}, "standard output");
    expectRefusal({"events", kDemo, "--kinds", "cu,blocks"}, "\"blocks\" is no kind");
    expectRefusal({"events", kDemo, "--pictures", "33-40"}, "the last is 32");
    expectRefusal({"info", kDemo, "--codec", "av1"}, "\"av1\" is no codec");
    expectRefusal({"decode", kDemo, "--track", "2"}, "has no track 2");
    for (const char* window : {"0", "1s", "nan", "-2", ""})
        expectRefusal({"info", kDemo, "--window", window}, "--window");
    for (const char* range : {"3-1", "a", "1-2-3", "1,2"})
        expectRefusal({"events", kDemo, "--pictures", range}, "takes a range");
    EXPECT_EQ(runCli({}).status, 2);
    EXPECT_EQ(runCli({"decode", "--help"}).status, 0);
}

TEST(BadInput, AFileThatCannotBeReadIsRefusedInOneLine) {
    const ScratchFolder folder;
    for (const char* command : {"info", "decode", "events", "stats"})
        expectRefusal({command, CODECLENS_SOURCE_DIR "/LICENSE"}, "holds no video");
    expectRefusal({"info", CODECLENS_CLI}, "holds no video"); // A program is full of start codes.
    expectRefusal({"info", folder.path()}, "is a directory");
    expectRefusal({"info", folder.path() / "absent"}, "does not exist");
    expectRefusal({"info", folder.write("empty.266", "")}, "is empty");
    expectRefusal({"info", folder.write("boxed.266", "\0\0\0\x18"s + "ftypisom" + readFile(kDemo))}, "MP4");
    expectRefusal({"info", folder.write("avc.266", "\0\0\1\x67\x64\0\x1F\xAC\0\0\1\x68\xEB\xE3"s)}, "H.264");
}

TEST(BadInput, AStreamWithoutPicturesShowsItsUnits) {
    const std::string demo = readFile(kDemo);
    const ScratchFolder folder;
    const std::string path = folder.write("s.266", demo.substr(0, sliceOffsets(demo).at(0)));
    const Outcome info = runCli({"info", path, "--json"});
    EXPECT_EQ(info.status, 1);
    EXPECT_EQ(jsonLines(info.out).at(0).at("pictures"), 0);
    EXPECT_THAT(runCli({"events", path}).out, HasSubstr(R"("name":"sps_pic_width_max_in_luma_samples","value":640,)"));
    for (const char* command : {"info", "decode", "stats"})
        EXPECT_EQ(runCli({command, path}).status, 1) << command;
}

TEST(BadInput, ATruncatedStreamKeepsWhatWasParsedAndNamesThePlace) {
    const std::string demo = readFile(kDemo);
    const std::vector<std::size_t> slices = sliceOffsets(demo);
    const std::size_t cut = (slices.at(2) + slices.at(3)) / 2;
    const ScratchFolder folder;
    const std::string path = folder.write("s.266", demo.substr(0, cut));

    const Outcome decode = runCli({"decode", path});
    EXPECT_EQ(decode.status, 1);
    EXPECT_THAT(decode.err, testing::ContainsRegex("^error: picture 2, unit [0-9]+, byte [0-9]+"));
    EXPECT_THAT(decode.err, HasSubstr("3 of 3 pictures decoded, 3 output; hashes: 2 matched"));

    const std::vector<json> events =
        jsonLines(runCli({"events", path, "--pictures", "2", "--kinds", "cu,diagnostic"}).out);
    ASSERT_GT(events.size(), 10U);
    EXPECT_EQ(events[5], demoEvents("2", "cu").at(5));
    EXPECT_EQ(events.back().at("severity"), "error");
    EXPECT_GT(events.back().at("byte_offset"), slices[2]);
    EXPECT_LE(events.back().at("byte_offset"), cut + 4);
}

class DamagedStream : public testing::TestWithParam<unsigned> {};

TEST_P(DamagedStream, IsReportedWithoutACrash) {
    std::string stream = readFile(kDemo);
    const std::vector<std::size_t> slices = sliceOffsets(stream);
    stream.resize(slices.at(6));
    std::mt19937 random(GetParam());
    // One byte of slice data, which is sure to be noticed, and some in the headers.
    stream[slices[2] + 20 + random() % 100] ^= char(1 + random() % 255);
    for (int i = 0; i < 2; ++i)
        stream[slices[random() % 6] + 3 + random() % 12] ^= char(1 << random() % 8);
    if (GetParam() % 2 == 0)
        stream[6 + random() % (slices[0] - 6)] ^= char(1 << random() % 8);

    const ScratchFolder folder;
    const std::string path = folder.write("s.266", stream);
    const Outcome decode = runCli({"decode", path, "--md5"});
    EXPECT_THAT(decode.status, testing::AnyOf(1, 2)) << decode.err;
    EXPECT_EQ(runCli({"decode", path, "--md5", "--threads", "1"}).out, decode.out);
    EXPECT_EQ(runCli({"events", path}).status, decode.status);
    EXPECT_THAT(runCli({"stats", path}).status, testing::AnyOf(0, 1, 2));
}

INSTANTIATE_TEST_SUITE_P(Seeds, DamagedStream, testing::Range(0U, 16U));

} // namespace
} // namespace codeclens::test
