#include "tests/project/project_files.h"

#include <gmock/gmock.h>

namespace codeclens::test {

namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

/// Returns what it printed.
std::string succeed(const std::vector<std::string>& command) {
    const Outcome outcome = runProgram(command);
    if (outcome.status != 0)
        throw std::runtime_error(command.front() + " failed: " + outcome.out + outcome.err);
    return outcome.out;
}

class InstallationTest : public testing::Test {
protected:
    /// By component, which leaves the manifest of a real installation alone.
    void installAndMove() const {
        succeed({CODECLENS_CMAKE, "--install", kBuildFolder, "--component", "Unspecified", "--prefix",
                 scratch.path() / "first"});
        fs::rename(scratch.path() / "first", prefix);
    }

    [[nodiscard]] std::string screenshot(std::vector<std::string> arguments) const {
        const fs::path image = scratch.path() / "shot.png";
        arguments.insert(arguments.begin(), {prefix / "bin/codeclens", "--screenshot", image});
        succeed(arguments);
        return readFile(image);
    }

    void expectToWorkByItself() const {
        for (const std::string& file : filesBelow(prefix)) {
            if (fs::is_symlink(prefix / file)) {
                EXPECT_TRUE(fs::read_symlink(prefix / file).is_relative()) << file;
            } else if (readFile(prefix / file).starts_with("\177ELF")) {
                EXPECT_THAT(succeed({"readelf", "--dynamic", prefix / file}), Not(HasSubstr(kBuildFolder.string())));
            }
        }
        const std::string lenses = "splits,candidates,ibc,blend,resampling,entropy";
        for (const char* name : {"demo.266", "demo.265", "demo.avs3"}) {
            const std::string sample = prefix / "share/codeclens/samples" / name;
            EXPECT_THAT(succeed({prefix / "bin/codeclens-cli", "info", sample}), HasSubstr("4:2:0"));
            EXPECT_THAT(screenshot({sample, "--overlay", lenses, "--panel", lenses}), HasSubstr("IEND"));
        }
        EXPECT_THAT(screenshot({"--lesson", "blend"}), HasSubstr("IEND"));
    }

    ScratchFolder scratch;
    fs::path prefix = scratch.path() / "moved here";
};

TEST_F(InstallationTest, OpensItsSamplesWithAllLensesWhereverItLies) {
    installAndMove();
    expectToWorkByItself();
}

TEST_F(InstallationTest, TheDesktopKnowsItsEntryAndItsFileTypes) {
    installAndMove();
    const fs::path share = prefix / "share";
    EXPECT_EQ(succeed({"desktop-file-validate", share / "applications/codeclens.desktop"}), "");
    EXPECT_TRUE(fs::exists(share / "icons/hicolor/scalable/apps/codeclens.svg"));
    succeed({"update-mime-database", share / "mime"});
    EXPECT_THAT(readFile(share / "mime/globs"), HasSubstr("video/x-h266:*.266\n"));
    for (const std::string& type : linesOf(readFile(share / "mime/types")))
        EXPECT_THAT(readFile(share / "applications/codeclens.desktop"), HasSubstr(type + ';'));
}

TEST_F(InstallationTest, ItsHeadersNeedOnlyEachOtherQtAndTheStandardLibrary) {
    installAndMove();
    const fs::path headers = prefix / "include/codeclens";
    for (const std::string& file : filesBelow(headers)) {
        for (const std::string& header : includesOf(headers / file))
            EXPECT_TRUE(!fs::path(header).has_extension() || fs::exists(headers / header)) << file << ": " << header;
    }
}

TEST_F(InstallationTest, TheExampleLensBuildsAgainstItAndLoads) {
    installAndMove();
    const fs::path build = scratch.path() / "build";
    succeed({CODECLENS_CMAKE, "-S", prefix / "share/doc/codeclens/examples/skips", "-B", build, "-G", "Ninja",
             "-DCMAKE_PREFIX_PATH=" + prefix.string(), std::string("-DCMAKE_CXX_COMPILER=") + CODECLENS_COMPILER,
             "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror"});
    const std::string commands = succeed({CODECLENS_CMAKE, "--build", build, "--verbose"});
    EXPECT_THAT(commands, Not(HasSubstr(kSourceFolder.string() + '/')));
    succeed({CODECLENS_CMAKE, "--install", build});

    // Its overlay fills areas and its panel counts them, so both must change what is seen.
    const auto view = [this](const char* overlay, const char* panel) {
        return screenshot(
            {prefix / "share/codeclens/samples/demo.266", "--picture", "1", "--overlay", overlay, "--panel", panel});
    };
    const std::string both = view("skips", "skips");
    EXPECT_TRUE(both != view("none", "skips"));
    EXPECT_TRUE(both != view("skips", "syntax"));
}

TEST_F(InstallationTest, TheDebianPackageNamesWhatItNeedsAndWorks) {
    if (!fs::exists("/etc/debian_version"))
        GTEST_SKIP() << "only Debian's family can tell which packages have the libraries";
    succeed({CODECLENS_CPACK, "--config", kBuildFolder / "CPackConfig.cmake", "-B", scratch.path()});
    std::string package;
    for (const auto& entry : fs::directory_iterator(scratch.path())) {
        if (entry.path().extension() == ".deb")
            package = entry.path();
    }
    EXPECT_EQ(succeed({"dpkg-deb", "--field", package, "Package"}), "codeclens\n");
    const std::string depends = succeed({"dpkg-deb", "--field", package, "Depends"});
    for (const char* name :
         {"libavformat[0-9]+", "libqt6charts", "libqcustomplot", "libhwy", "qt6-qpa-plugins", "fonts-"})
        EXPECT_THAT(depends, testing::ContainsRegex(name));
    succeed({"dpkg-deb", "--extract", package, scratch.path() / "root"});
    prefix = scratch.path() / "root/usr";
    for (const char* file : {"man/man1/codeclens.1.gz", "man/man1/codeclens-cli.1.gz", "doc/codeclens/copyright"})
        EXPECT_TRUE(fs::exists(prefix / "share" / file)) << file;
    expectToWorkByItself();
}

TEST(Build, LoadsNoLibraryFromTheCurrentFolder) {
    const ScratchFolder folder;
    for (const char* name : {"libstdc++.so.6", "libQt6Core.so.6", "libcodeclens_ui.so"})
        std::ignore = folder.write(name, "no library");
    for (const char* program : {"bin/codeclens", "bin/codeclens-cli"})
        EXPECT_EQ(runProgram({"env", "--chdir", folder.path(), kBuildFolder / program, "--version"}).status, 0);
}

} // namespace

} // namespace codeclens::test
