#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// Up to the picture that first changes the size.
std::string firstDemoPicture() {
    const std::string demo = readFile(kDemo);
    return demo.substr(0, sliceOffsets(demo).at(1));
}

TEST(Decode, GivesTheReferenceMd5WithAnyThreadCount) {
    for (const char* threads : {"0", "1", "5"}) {
        const Outcome outcome = runCli({"decode", kDemo, "--md5", "--threads", threads});
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(outcome.out, std::string(kDemoMd5) + "\n");
        EXPECT_EQ(outcome.err, "33 of 33 pictures decoded, 33 output; hashes: 33 matched, 0 mismatched, 0 absent\n");
    }
}

TEST(Decode, WritesThePicturesToAFileOrStandardOutput) {
    const ScratchFolder folder;
    EXPECT_EQ(runCli({"decode", kDemo, "-o", folder.path() / "out.yuv"}).status, 0);
    EXPECT_EQ(md5Of(readFile(folder.path() / "out.yuv")), kDemoMd5);
    EXPECT_EQ(md5Of(runCli({"decode", kDemo, "-o", "-"}).out), kDemoMd5);
}

TEST(Decode, WritesTheSameSamplesAsY4m) {
    const ScratchFolder folder;
    const std::string stream = folder.write("one.266", firstDemoPicture());
    const Outcome outcome = runCli({"decode", stream, "-o", folder.path() / "out.Y4M", "--md5"});
    EXPECT_EQ(outcome.status, 0);
    const std::string y4m = readFile(folder.path() / "out.Y4M");
    const std::size_t headerEnd = y4m.find("\nFRAME\n");
    EXPECT_THAT(y4m.substr(0, headerEnd), testing::MatchesRegex("YUV4MPEG2 W640 H360 F[0-9:]+ Ip A[0-9:]+ C420p10 .*"));
    EXPECT_EQ(y4m.size() - headerEnd - 7, 640U * 360 * 3);
    EXPECT_THAT(outcome.out, StartsWith(md5Of(y4m.substr(headerEnd + 7))));
}

TEST(Decode, RefusesY4mForAChangingSizeAndLeavesTheFileAlone) {
    const ScratchFolder folder;
    const std::string path = folder.write("out.y4m", "precious");
    const Outcome outcome = runCli({"decode", kDemo, "-o", path});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("changes from 640x360"));
    EXPECT_EQ(readFile(path), "precious");
}

TEST(Decode, NeverOverwritesItsInput) {
    const ScratchFolder folder;
    const std::string stream = folder.write("in.266", readFile(kDemo));
    EXPECT_EQ(runCli({"decode", stream, "-o", folder.path() / "." / "in.266"}).status, 2);
    EXPECT_EQ(readFile(stream), readFile(kDemo));
}

TEST(Decode, ReportsOutputThatCannotBeWritten) {
    const ScratchFolder folder;
    for (const std::string& path : {(folder.path() / "absent" / "out.yuv").string(), std::string("/dev/full")}) {
        const Outcome outcome = runCli({"decode", kDemo, "-o", path});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(path + "\" cannot be written: "));
    }
}

TEST(Decode, SkipsJunkWithAWarningWhateverTheFileIsCalled) {
    const ScratchFolder folder;
    const std::string stream =
        folder.write("Vidéo 测试 #1: 100% {0}.mp4", "junk" + readFile(kDemo) + std::string(999, 0));
    const Outcome outcome = runCli({"decode", stream, "--md5"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, StartsWith(std::string(kDemoMd5)));
    EXPECT_THAT(outcome.err, StartsWith("warning: "));
}

TEST(Decode, TakesAWrongHashForAnErrorAndStillOutputsEverything) {
    std::string stream = readFile(kDemo);
    stream[stream.size() - 3] ^= 0x55; // In the last picture's hash.
    const Outcome outcome = runCli({"decode", ScratchFolder().write("s.266", stream), "--md5"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, StartsWith(std::string(kDemoMd5)));
    EXPECT_THAT(outcome.err, StartsWith("error: picture 32, "));
    EXPECT_THAT(outcome.err, HasSubstr("32 matched, 1 mismatched"));
}

} // namespace
} // namespace codeclens::test
