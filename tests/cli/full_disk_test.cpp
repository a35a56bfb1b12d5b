#include "tests/cli/cli_runner.h"
#include "tests/support/full_disk.h"

#include <gmock/gmock.h>

namespace codeclens::test {

namespace {

Outcome runWithRoomFor(rlim_t bytes, const std::vector<std::string>& arguments) {
    const FullDisk disk(bytes);
    return runCli(arguments);
}

TEST(FullDisk, LeavesNoNewFileAndAnOlderOneWhole) {
    const std::vector<std::pair<std::string, std::vector<std::string>>> calls{
        {"out.yuv", {"decode", kDemo}},
        {"out.y4m", {"decode", CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3"}},
        {"out.yuv", {"stages", kDemo, "--stage", "prediction"}},
        {"out.csv", {"export", kDemo, "--pictures", "0"}},
        {"out.json", {"export", kDemo, "--pictures", "0"}},
        {"out.vtmbmsstats", {"export", kDemo, "--pictures", "0"}},
    };
    for (auto [name, call] : calls) {
        SCOPED_TRACE(call.front() + ' ' + name);
        const ScratchFolder folder;
        const std::string path = folder.path() / name;
        call.insert(call.end(), {"-o", path});
        const Outcome outcome = runWithRoomFor(1000, call);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.err, "codeclens-cli: \"" + path + "\" cannot be written: File too large.\n");
        EXPECT_THAT(namesIn(folder.path()), testing::IsEmpty());

        ASSERT_EQ(runCli(call).status, 0);
        const std::string whole = readFile(path);
        EXPECT_EQ(runWithRoomFor(whole.size() - 1, call).status, 2);
        EXPECT_TRUE(readFile(path) == whole);
        EXPECT_THAT(namesIn(folder.path()), testing::ElementsAre(name));
    }
}

TEST(FullDisk, UnderStandardOutputIsAnError) {
    for (const std::vector<std::string>& call : {std::vector<std::string>{"--help"},
                                                 {"info", kDemo},
                                                 {"info", kDemo, "--json"},
                                                 {"events", kDemo, "--pictures", "0"},
                                                 {"stats", kDemo, "--csv"},
                                                 {"find", kDemo, "all", "--limit", "3"},
                                                 {"whatif", kDemo, "splits", "--pictures", "0"},
                                                 {"stages", kDemo},
                                                 {"buffers", kDemo},
                                                 {"compare", kDemo, kDemo}}) {
        const Outcome outcome = runWithRoomFor(100, call);
        EXPECT_EQ(outcome.status, 2) << call.front();
        EXPECT_THAT(outcome.err, testing::HasSubstr("Standard output cannot be written")) << call.front();
    }
}

} // namespace

} // namespace codeclens::test
