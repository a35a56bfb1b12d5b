#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

/// The parameter is an instruction set. One that the processor lacks falls back to its best.
class InstructionSets : public testing::TestWithParam<std::string> {
protected:
    static void expectSameOutput(const std::vector<std::string>& arguments) {
        std::vector<std::string> call{"CODECLENS_INSTRUCTION_SET=" + GetParam(), CODECLENS_CLI};
        call.insert(call.end(), arguments.begin(), arguments.end());
        const std::string expected = runCli(arguments).out;
        EXPECT_FALSE(expected.empty());
        EXPECT_TRUE(runTool("env", call).out == expected) << arguments[1];
    }
};

TEST_P(InstructionSets, GiveTheSamePictures) {
    int streams = 0;
    for (const char* codec : {"vvc", "hevc", "avs3"}) {
        const auto folder = std::filesystem::path(CODECLENS_SOURCE_DIR "/tests/streams") / codec;
        for (const std::filesystem::path& file : std::filesystem::directory_iterator(folder)) {
            if (file.extension() == ".tsv")
                continue;
            expectSameOutput({"decode", file, "--md5"});
            ++streams;
        }
    }
    EXPECT_GT(streams, 0);
}

TEST_P(InstructionSets, GiveTheSameEvents) {
    for (const std::string extension : {"266", "265", "avs3"})
        expectSameOutput({"events", CODECLENS_SOURCE_DIR "/resources/samples/demo." + extension, "--pictures", "1-2"});
}

INSTANTIATE_TEST_SUITE_P(Narrower, InstructionSets, testing::Values("scalar", "sse4"));

} // namespace
} // namespace codeclens::test
