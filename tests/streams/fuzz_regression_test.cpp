#include "tests/fuzz/harness/targets.h"
#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

/// Each has made a fuzzer fail. `tests/fuzz/run check` replays them under the sanitizers.
TEST(FuzzFindings, KeepAllPromises) {
    int count = 0;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(CODECLENS_SOURCE_DIR "/tests/fuzz/regressions")) {
        const std::string target = entry.path().parent_path().filename();
        if (!entry.is_regular_file() || target == "stored") // That one needs Qt.
            continue;
        ++count;
        for (unsigned way = 0; way < fuzz::kDecodingWays; ++way)
            EXPECT_NO_THROW(fuzz::exercise(target, readFile(entry.path()), way)) << entry.path();
    }
    EXPECT_GT(count, 0);
}

} // namespace
} // namespace codeclens::test
