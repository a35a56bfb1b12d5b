#include "tests/project/project_files.h"

#include <gmock/gmock.h>

namespace codeclens::test {

namespace {

using testing::HasSubstr;

/// A copy of `./run` on a made-up system, whose PATH has only stand-ins and a few harmless programs.
class RunScriptTest : public testing::Test {
protected:
    void SetUp() override {
        namespace fs = std::filesystem;
        fs::create_directory(system.path() / "bin");
        fs::copy(kSourceFolder / "run", system.path());
        fs::copy(kSourceFolder / ".ci", system.path() / ".ci");
        for (const std::string name : {"bash", "dirname", "env", "grep", "mkdir", "nproc", "readlink", "sort"})
            fs::create_symlink(linesOf(runProgram({"bash", "-c", "type -P " + name}).out).at(0),
                               system.path() / "bin" / name);
        standIn("id", "echo 1000");
        standIn("dpkg-query", "[[ $3 == @(libhwy-dev|qt6-svg-dev) ]] && echo not-installed || echo installed");
        for (const char* name : {"apt-get", "cmake", "cpack", "ctest", "true"})
            standIn(name, "echo \"${0##*/} $*\"");
    }

    void standIn(const std::string& name, const std::string& script) const {
        std::filesystem::permissions(system.write("bin/" + name, "#!/usr/bin/env bash\n" + script + '\n'),
                                     std::filesystem::perms::owner_all);
    }

    [[nodiscard]] Outcome runOn(const std::string& release, const std::string& mode = "build") const {
        return runProgram({"env", "-i", "PATH=" + (system.path() / "bin").string(),
                           "CODECLENS_OS_RELEASE=" + system.write("os-release", release).string(),
                           system.path() / "run", mode});
    }

    ScratchFolder system;
    const std::string debian = "ID=debian\nVERSION_ID=\"12\"\n";
};

TEST_F(RunScriptTest, InstallsWhatIsMissingThroughSudoAndBuildsWithout) {
    standIn("sudo", "echo -n 'as root: '; exec \"$@\"");
    const Outcome outcome = runOn(debian);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(outcome.out,
                HasSubstr("as root: apt-get install -y -qq --no-install-recommends libhwy-dev qt6-svg-dev\n"));
    EXPECT_THAT(outcome.out, HasSubstr("\ncmake --build"));
}

TEST_F(RunScriptTest, RootNeedsNoSudo) {
    standIn("id", "echo 0");
    EXPECT_THAT(runOn(debian).out, HasSubstr("\napt-get install"));
}

TEST_F(RunScriptTest, SaysWhatToAskForWhereSudoIsAbsentOrRefuses) {
    for (const char* reason : {"without sudo", "sudo does not let you"}) {
        const Outcome outcome = runOn(debian);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(reason));
        EXPECT_THAT(outcome.err,
                    HasSubstr("administrator to:\n  apt-get update && apt-get install libhwy-dev qt6-svg-dev\n"));
        standIn("sudo", "exit 1");
    }
}

TEST_F(RunScriptTest, NeedsNoRightsWhereNothingIsMissing) {
    standIn("dpkg-query", "echo installed");
    const Outcome outcome = runOn(debian, "package");
    EXPECT_EQ(outcome.err, "");
    EXPECT_THAT(outcome.out, HasSubstr("\ncpack "));
}

TEST_F(RunScriptTest, NamesTheMissingPackagesOfOtherDistributionsAndTriesToBuild) {
    standIn("rpm", "[[ $3 != *@(highway|svg|avformat)* ]]");
    standIn("pacman", "[[ $2 != @(highway|ffmpeg|qcustomplot-qt6) ]]");
    for (const auto& [release, advice] : std::vector<std::pair<std::string, std::string>>{
             {"ID=ubuntu\nID_LIKE=debian", "  apt-get install libhwy-dev qt6-svg-dev\n"},
             {"ID=fedora", "  dnf install highway-devel 'pkgconfig(libavformat)' qt6-qtsvg-devel\n"},
             {"ID=manjaro\nID_LIKE=arch", "--needed ffmpeg highway qcustomplot-qt6\nqcustomplot comes from the AUR.\n"},
             {"ID=opensuse-tumbleweed\nID_LIKE=\"opensuse suse\"",
              "  zypper install highway-devel 'pkgconfig(libavformat)' qt6-svg-devel\n"},
             {"ID=gentoo", "\n  QCustomPlot, built for Qt 6\n"},
             {"", "\n  Highway\n"}}) {
        const Outcome outcome = runOn(release);
        EXPECT_THAT(outcome.err, HasSubstr(advice));
        EXPECT_THAT(outcome.out, testing::StartsWith("cmake "));
    }
}

TEST_F(RunScriptTest, KnowsEveryPackageByOtherNamesToo) {
    standIn("dpkg-query", "exit 1");
    const std::string list = linesOf(runOn(debian, "test").err).at(0);
    const std::string table = readFile(kSourceFolder / ".ci/packages");
    EXPECT_THAT(list, HasSubstr(" x265"));
    std::istringstream names(list.substr(list.find(':') + 1));
    for (std::string name; names >> name;)
        EXPECT_THAT(table, HasSubstr('\n' + name + ' '));
}

} // namespace

} // namespace codeclens::test
