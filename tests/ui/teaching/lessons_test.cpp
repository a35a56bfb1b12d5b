#include "tests/ui/teaching/teaching_test.h"
#include "ui/workbench/teaching/lesson.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBrowser>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

const QDir kLessonFolder(CODECLENS_SOURCE_DIR "/resources/lessons");

std::vector<std::string> lessonFileNames() {
    std::vector<std::string> names;
    for (const QFileInfo& file : kLessonFolder.entryInfoList({"*.json"})) {
        if (file.baseName() != "catalogue")
            names.push_back(file.baseName().toStdString());
    }
    return names;
}

class LessonsTest : public TeachingTest {
protected:
    std::string shownText() { return find<QTextBrowser>("lessonText").toPlainText().toStdString(); }

    void start(const QString& lesson) {
        window->applyToolOptions({{"lesson", lesson}});
        settle();
    }

    /// Of one step on the costliest block of the sample's text.
    QString writeLesson(const std::string& text, const std::string& expect, const std::string& moreView = {}) {
        return pathText(scratch.write("own.json", R"({"format": "codeclens-lesson", "format_version": 1, "title": "Own",
            "steps": [{"title": "<i>One", "text": [")" +
                                                      text + R"("], "expect": {)" + expect + R"(},
                       "view": {"position": [43, 80], "stream": ")" +
                                                      kDemoPath.string() + '"' + moreView + "}}]}"));
    }

    void expectLandedOn(const LessonStep& step) {
        const WindowView& wanted = step.view;
        ASSERT_TRUE(session.picture());
        EXPECT_TRUE(std::filesystem::equivalent(session.stream()->path(), toPath(wanted.stream)));
        EXPECT_EQ(session.picture()->index(), wanted.picture);
        EXPECT_EQ(selection().position, wanted.place.position);
        EXPECT_TRUE(view().rect().contains(pixelOf(*wanted.place.position)));
        EXPECT_THAT(window->overlays(), testing::UnorderedElementsAreArray(wanted.overlays));
        EXPECT_EQ(view().display().plane, wanted.plane);
        for (const QString& panel : wanted.panels)
            EXPECT_FALSE(window->panel(panel)->visibleRegion().isEmpty()) << panel.toStdString();
        for (const QString& panel : wanted.pages.keys())
            EXPECT_EQ(pageOf(panel), wanted.pages[panel]);
        for (const QString& option : wanted.tools.keys())
            EXPECT_EQ(window->toolOptions()[option], wanted.tools[option]);

        const Facts facts = factsOf(session);
        EXPECT_FALSE(step.expected.isEmpty());
        for (const QString& name : step.expected.keys())
            EXPECT_EQ(facts[name], step.expected[name]) << name.toStdString();
        EXPECT_EQ(labelText("lessonProblem"), "");
        EXPECT_EQ(session.failure(), "");
        EXPECT_THAT(shownText(), testing::StartsWith(step.title.toStdString() + '\n'));
        EXPECT_THAT(shownText(), testing::Not(testing::ContainsRegex("[{}`]|\\*\\*")));
        for (const auto& quote : QRegularExpression("{([^{}]+)}").globalMatch(step.paragraphs.join(' ')))
            EXPECT_THAT(shownText(), HasSubstr(facts.value(quote.captured(1), "no such fact").toStdString()));
    }
};

class EveryLessonTest : public LessonsTest, public testing::WithParamInterface<std::string> {};

TEST_P(EveryLessonTest, LeadsFromTheStartPageToWhatEachStepDescribes) {
    const QString name = toQString(GetParam());
    clickOn("start-" + name);
    for (const LessonStep& step : readLesson(kLessonFolder.filePath(name + ".json")).steps) {
        SCOPED_TRACE(step.title.toStdString());
        expectLandedOn(step);
        // Figures come from the stream. Names such as AVS3 and A1, and the standards' constants as `code`, do not.
        const QString prose = step.paragraphs.join(' ').remove(QRegularExpression("{[^{}]+}|`[^`]+`"));
        EXPECT_FALSE(prose.contains(QRegularExpression(R"(\b\d)"))) << prose.toStdString();
        EXPECT_FALSE(inSight("startPage"));
        clickOn("lessonNext");
    }
    EXPECT_TRUE(inSight("lesson-basics"));
}

INSTANTIATE_TEST_SUITE_P(Bundled, EveryLessonTest, testing::ValuesIn(lessonFileNames()),
                         [](const auto& lesson) { return lesson.param; });

TEST_F(LessonsTest, EachLensLeadsOnToItsLesson) {
    for (const std::string_view lens : kLensNames) {
        const QString name = toQString(lens);
        window->showPanel(name);
        settle();
        EXPECT_FALSE(inSight(name + "GuidedLesson"));
        clickOn(name + "Lesson");
        clickOn(name + "GuidedLesson");
        EXPECT_EQ(window->toolOptions()["lesson"], name + ":1");
        EXPECT_FALSE(inSight(name + "LessonText"));
    }
}

TEST_F(LessonsTest, QuotesWhatTheDocumentedExampleWorksOut) {
    start("blend:6");
    EXPECT_THAT(shownText(), HasSubstr("23 − 18 = 5"));
    EXPECT_THAT(shownText(), HasSubstr("(771 × 5 + 750 × 3 + 4) >> 3 = 763"));
}

TEST_F(LessonsTest, KeysTurnThePagesAndAgainReturnsFromAnExcursion) {
    start("ibc:2");
    press(Qt::Key_Right, Qt::AltModifier);
    press(Qt::Key_Right, Qt::AltModifier);
    press(Qt::Key_Left, Qt::AltModifier);
    EXPECT_THAT(labelText("lessonProgress"), HasSubstr("Step 3 of"));
    const std::string text = shownText();
    open(kDemoPath.parent_path() / "demo.avs3");
    EXPECT_EQ(shownText(), text);
    clickOn("lessonAgain");
    expectLandedOn(readLesson(kLessonFolder.filePath("ibc.json")).steps[2]);
}

TEST_F(LessonsTest, TheLastOfHastyClicksWins) {
    start("splits:6");
    for (const char* button : {"lessonNext", "lessonBack"}) // The next step is in another stream.
        QTest::mouseClick(&find<QWidget>(button), Qt::LeftButton);
    settle();
    expectLandedOn(readLesson(kLessonFolder.filePath("splits.json")).steps[5]);
}

TEST_F(LessonsTest, AStepThatTheStreamDoesNotBearOutSaysSo) {
    start(writeLesson("<img src=x> {block.size} {blend.mask}", R"("block.mode": "intra")"));
    EXPECT_EQ(shownText(), "<i>One\n<img src=x> 8×32 ?");
    EXPECT_THAT(labelText("lessonProblem"), HasSubstr("block.mode is ibc, not intra. There is no blend.mask here."));
    start(writeLesson("", "", R"(, "element": "merge_gpm_idx0")"));
    EXPECT_THAT(labelText("lessonProblem"), HasSubstr("no such merge_gpm_idx0"));
}

TEST_F(LessonsTest, WrongNamesAndLessonsThatWouldReadFilesAreRefused) {
    const std::vector<std::pair<QString, std::string>> cases{
        {"split", "The lessons are: basics, splits"},
        {"splits:0", "the steps are 1 to"},
        {"splits:99", "the steps are 1 to"},
        {writeLesson("", "", R"(, "tools": {"bookmarks": "x"})"), "'steps[0].view.tools' must be without options"}};
    for (const auto& [lesson, message] : cases) {
        start(lesson);
        EXPECT_THAT(labelText("lessonProblem"), HasSubstr(message));
        EXPECT_FALSE(session.stream());
    }
}

TEST_F(TeachingTest, TheStartPageOffersEverySampleAndComesBackFromTheMenu) {
    EXPECT_EQ(bundledCatalogue().problem, "");
    open(scratch.write("notes.txt", "No video here.\n"));
    EXPECT_TRUE(inSight("problem"));
    for (const auto& sample : std::filesystem::directory_iterator(kDemoPath.parent_path())) {
        clickOn("start-" + pathText(sample.path().filename()));
        EXPECT_TRUE(std::filesystem::equivalent(session.stream()->path(), sample.path()));
        EXPECT_FALSE(inSight("startPage"));
        EXPECT_TRUE(view().hasFocus());
        press(Qt::Key_F1, Qt::ShiftModifier);
    }
    const auto before = session.stream();
    clickOn("startRecent");
    EXPECT_NE(session.stream(), before);
    EXPECT_EQ(session.stream()->path(), before->path());
    press(Qt::Key_F1, Qt::ShiftModifier);
    press(Qt::Key_Escape);
    EXPECT_FALSE(inSight("startPage"));
}

} // namespace

} // namespace codeclens::ui
