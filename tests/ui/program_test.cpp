#include "tests/support/full_disk.h"
#include "tests/ui/window_test.h"
#include "ui/window/command_line.h"

#include <QProcess>

namespace codeclens::ui {

namespace {

/// Runs the real program without a display, and with a home of its own.
class ProgramTest : public testing::Test {
protected:
    int run(const QStringList& arguments) {
        QProcessEnvironment environment;
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
            environment.insert(name, pathText(home.path()));
        environment.insert("LANG", "C.UTF-8");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(CODECLENS_PROGRAM, arguments);
        EXPECT_TRUE(process.waitForFinished(120'000));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        errors = process.readAllStandardError().toStdString();
        return process.exitCode();
    }

    test::ScratchFolder home;
    const QString demo = pathText(kDemoPath);
    const QString shot = pathText(home.path() / "shot.png");
    std::string errors;
};

TEST_F(ProgramTest, AScreenshotNeedsNoDisplayAndLeavesTheSettingsAlone) {
    const QStringList arguments{demo,  "--picture",    "2", "--overlay", "modes,motion", "--select", "40,40", "--panel",
                                "hex", "--screenshot", shot};
    ASSERT_EQ(run(arguments), 0) << errors;
    const QImage first(shot);
    EXPECT_EQ(first.size(), QSize(1440, 900));
    EXPECT_FALSE(std::filesystem::exists(home.path() / "codeclens"));

    std::filesystem::create_directory(home.path() / "codeclens");
    const auto settings = home.write("codeclens/codeclens.ini", "[General]\nformatVersion=1\ntheme=light\n");
    ASSERT_EQ(run(arguments), 0);
    EXPECT_EQ(QImage(shot), first);
    EXPECT_EQ(test::readFile(settings), "[General]\nformatVersion=1\ntheme=light\n");
    ASSERT_EQ(run(arguments + QStringList{"--select", "200,100"}), 0);
    EXPECT_NE(QImage(shot), first);
}

TEST_F(ProgramTest, FailuresExitWithTwoAndSayWhy) {
    const QString text = pathText(home.write("notes.txt", "No video here.\n"));
    const std::vector<std::pair<QStringList, std::string>> cases{
        {{demo, "--overlay", "blocks,blokcs"}, "blocks, candidates"},
        {{demo, "--panel", "nothing"}, "hex, ibc, lessons, probability"},
        {{demo, "--picture", "9999"}, "the pictures are 0 to"},
        {{demo, "--select", "9999,0"}, "outside the picture"},
        {{"--lesson", "nothing"}, "The lessons are: basics"},
        {{"--bookmarks", text}, "not a file of bookmarks"},
        {{text}, "notes.txt"},
        {{text + ".absent"}, "notes.txt.absent"},
    };
    for (const auto& [arguments, message] : cases) {
        EXPECT_EQ(run(arguments + QStringList{"--screenshot", shot}), 2) << message;
        EXPECT_THAT(errors, testing::HasSubstr(message));
        EXPECT_FALSE(QFile::exists(shot));
    }
    EXPECT_EQ(run({demo, "--screenshot", shot + "/folder/shot.png"}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("cannot be written"));
    EXPECT_EQ(run({demo}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("no display"));
}

TEST_F(ProgramTest, ADamagedStreamGivesItsScreenshotAndExitsWithOne) {
    const QString cut = pathText(home.write("cut.266", test::readFile(kDemoPath).substr(0, 2000)));
    EXPECT_EQ(run({cut, "--screenshot", shot}), 1) << errors;
    EXPECT_FALSE(QImage(shot).isNull());
}

TEST_F(ProgramTest, ALessonNeedsNoFileAndBookmarksServeAsOne) {
    ASSERT_EQ(run({"--lesson", "blend:2", "--screenshot", shot}), 0) << errors;
    const QString bookmarks = CODECLENS_SOURCE_DIR "/tests/ui/teaching/version1.bookmarks";
    ASSERT_EQ(run({bookmarks, "--screenshot", shot}), 0) << errors;
    const QImage asFile(shot);
    ASSERT_EQ(run({"--bookmarks", bookmarks, "--screenshot", shot}), 0) << errors;
    EXPECT_EQ(QImage(shot), asFile);
}

TEST_F(ProgramTest, AFullDiskLeavesAnOlderScreenshotWhole) {
    ASSERT_EQ(run({demo, "--screenshot", shot}), 0) << errors;
    const std::string older = test::readFile(toPath(shot));
    const auto names = test::namesIn(home.path());
    for (const std::size_t room : {std::size_t(100), older.size() - 1}) {
        const test::FullDisk disk(room);
        EXPECT_EQ(run({demo, "--screenshot", shot}), 2);
        EXPECT_THAT(errors, testing::HasSubstr("shot.png\" cannot be written: File too large."));
    }
    EXPECT_TRUE(test::readFile(toPath(shot)) == older);
    EXPECT_EQ(test::namesIn(home.path()), names);
}

TEST(Settings, AFullDiskLeavesThemWhole) {
    const test::ScratchFolder folder;
    const std::filesystem::path path = folder.path() / "new/settings.ini";
    QSettings settings(pathText(path), QSettings::IniFormat);
    Preferences preferences;
    ASSERT_TRUE(savePreferences(preferences, settings));
    const std::string older = test::readFile(path);
    preferences.recentFiles = {QString(2000, 'x')};
    {
        const test::FullDisk disk(1000);
        EXPECT_FALSE(savePreferences(preferences, settings));
    }
    EXPECT_EQ(test::readFile(path), older);
    EXPECT_THAT(test::namesIn(path.parent_path()), testing::ElementsAre("settings.ini"));
}

TEST(Settings, ALineThatCannotBeReadIsNoFailureToWrite) {
    const test::ScratchFolder folder;
    QSettings settings(pathText(folder.write("settings.ini", "[General]\nno value\n")), QSettings::IniFormat);
    EXPECT_TRUE(savePreferences(loadPreferences(settings), settings));
    EXPECT_EQ(settings.status(), QSettings::FormatError);
}

TEST_F(WindowTest, HasTheIconOfTheDesktopEntry) {
    EXPECT_EQ(window->windowIcon().pixmap(32).toImage().pixelColor(8, 8), colours::kBlue);
}

TEST(CommandLine, RefusesMalformedValues) {
    const Registry registry = builtInRegistry();
    for (const char* line : {"f --picture -1", "f --picture 1.5", "f --picture 99999999999", "f --picture",
                             "--picture 1", "f --select 4", "f --select 4,", "f --select 1,2,3", "f --select -1,2",
                             "f --overlay=", "f --theme blue", "f --colour", "f g"})
        EXPECT_THROW(parseCommandLine(QString("codeclens %1").arg(line).split(' '), registry), UsageError) << line;
}

TEST(CommandLine, KeepsItsNames) {
    const QStringList overlays{"blocks",     "chroma-blocks",
                               "transforms", "chroma-transforms",
                               "ctus",       "slices",
                               "tiles",      "subpictures",
                               "modes",      "qp",
                               "bits",       "intra",
                               "motion",     "edges",
                               "deblocking", "ccalf",
                               "sao",        "alf",
                               "none"};
    const QStringList panels{"units", "syntax", "probability", "hex", "statistics", "diagnostics"};
    const Options options = parseCommandLine(
        {"codeclens", "--overlay", overlays.join(", "), "--panel=" + panels.join(','), "--select", "3, 4", "f"},
        builtInRegistry());
    EXPECT_EQ(options.overlays, overlays);
    EXPECT_EQ(options.panels, panels);
    EXPECT_EQ(options.select, (Point{3, 4}));
}

} // namespace

} // namespace codeclens::ui
