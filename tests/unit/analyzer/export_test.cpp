#include "analyzer/export/atomic_file.h"
#include "analyzer/export/table_writer.h"
#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

namespace codeclens {

namespace {

namespace fs = std::filesystem;

std::ptrdiff_t fileCount(const test::ScratchFolder& folder) {
    return std::distance(fs::directory_iterator(folder.path()), {});
}

TEST(AtomicFile, ChangesNothingUntilItIsCommitted) {
    const test::ScratchFolder folder;
    const fs::path old = folder.write("old", "before");
    AtomicFile(old).write("half");
    AtomicFile(folder.path() / "new").write("half");
    EXPECT_EQ(test::readFile(old), "before");
    EXPECT_EQ(fileCount(folder), 1);

    AtomicFile file(old);
    file.write("after");
    EXPECT_EQ(test::readFile(old), "before");
    file.commit();
    EXPECT_EQ(test::readFile(old), "after");
    EXPECT_EQ(fileCount(folder), 1);
}

TEST(AtomicFile, KeepsLinksAndPermissions) {
    const test::ScratchFolder folder;
    const fs::path target = folder.write("target", "before");
    const fs::perms personal = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(target, personal);
    fs::create_symlink("target", folder.path() / "link");
    AtomicFile file(folder.path() / "link");
    file.write("after");
    file.commit();
    EXPECT_TRUE(fs::is_symlink(folder.path() / "link"));
    EXPECT_EQ(test::readFile(target), "after");
    EXPECT_EQ(fs::status(target).permissions(), personal);
}

TEST(AtomicFile, ReportsFailureAndLeavesNoDraft) {
    const test::ScratchFolder folder;
    EXPECT_THROW(AtomicFile(folder.path() / "absent" / "file"), OutputError);
    EXPECT_THROW(AtomicFile{folder.path()}, OutputError);
    EXPECT_THROW(AtomicFile{""}, OutputError);
    {
        AtomicFile file(folder.path() / "taken");
        fs::create_directory(folder.path() / "taken");
        EXPECT_THROW(file.commit(), OutputError);
    }
    EXPECT_EQ(fileCount(folder), 1);
}

std::string awkwardTable(TableFormat format) {
    using Kind = TableCell::Kind;
    std::string text;
    TableWriter table(format, {"a", "b,\"c\""}, [&text](std::string_view piece) { text += piece; });
    table.addRow(std::array<TableCell, 2>{{{Kind::Literal, "-3"}, {Kind::Text, "=1+1"}}});
    table.addRow(std::array<TableCell, 2>{{{}, {Kind::Text, "x\n\xFF\\é"}}});
    table.addRow(std::array<TableCell, 2>{{{Kind::Words, "p q"}, {Kind::Text, "\t@x"}}});
    table.finish();
    return text;
}

TEST(TableWriter, TextStaysTextInCsv) {
    EXPECT_EQ(awkwardTable(TableFormat::Csv), "a,\"b,\"\"c\"\"\"\n-3,\"'=1+1\"\n,\"x\n\xFF\\é\"\np q,\"'\t@x\"\n");
}

TEST(TableWriter, TextStaysTextInJson) {
    EXPECT_EQ(awkwardTable(TableFormat::Json), R"({"format_version":1,"columns":["a","b,\"c\""],"rows":[
{"a":-3,"b,\"c\"":"=1+1"},
{"a":null,"b,\"c\"":"x\u000a\ufffd\\é"},
{"a":["p","q"],"b,\"c\"":"\u0009@x"}
]}
)");
}

} // namespace

} // namespace codeclens
