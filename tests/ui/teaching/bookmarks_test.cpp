#include "analyzer/naming.h"
#include "tests/support/full_disk.h"
#include "tests/ui/teaching/teaching_test.h"
#include "ui/workbench/bookmarks/bookmark_file.h"
#include "ui/workbench/tools.h"
#include "ui/workbench/views/place.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QStringEncoder>
#include <QTableView>

#include <random>

namespace codeclens::ui {

namespace {

using testing::HasSubstr;

const QString kVersion1 = CODECLENS_SOURCE_DIR "/tests/ui/teaching/version1.bookmarks";

std::string refusalOf(const std::function<void()>& attempt) {
    try {
        attempt();
    } catch (const FileError& error) {
        return error.what();
    }
    return "accepted";
}

class BookmarksTest : public TeachingTest {
protected:
    // A dialog that nobody answers would hold the test for ever.
    BookmarksTest() {
        QObject::connect(&watchdog, &QTimer::timeout, [] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                ADD_FAILURE() << "unanswered: " << dialog->windowTitle().toStdString();
                dialog->close();
            }
        });
        watchdog.start(30'000);
    }

    /// Has the next dialog of a kind answered, once it is up.
    template <typename Dialog>
    void onDialog(const std::function<void(Dialog&)>& answer) {
        auto* watch = new QTimer(window.get());
        QObject::connect(watch, &QTimer::timeout, [watch, answer] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                watch->stop();
                answer(*dialog);
            }
        });
        watch->start(5);
    }

    void willChooseFile(const std::filesystem::path& path) {
        onDialog<QFileDialog>([path](QFileDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(pathText(path));
            static_cast<QDialog&>(dialog).accept();
        });
    }

    void willAnswer(QMessageBox::StandardButton button) {
        onDialog<QMessageBox>([button](QMessageBox& box) { box.button(button)->click(); });
    }

    void addBookmark(const QString& note) {
        press(Qt::Key_B, Qt::ControlModifier);
        type(note);
    }

    void openBookmarks(const std::filesystem::path& path) {
        window->openFile(pathText(path));
        settle();
    }

    void chooseBookmark(int row) {
        auto& list = find<QTableView>("bookmarkList");
        clickRow(list, list.model()->index(row, 0));
    }

    /// The fixture in the scratch folder, with one piece of its text replaced.
    std::filesystem::path edited(const QString& before, const QString& after) {
        QString text = QString::fromStdString(test::readFile(toPath(kVersion1)));
        text.replace(before, after).replace("../../../resources", CODECLENS_SOURCE_DIR "/resources");
        return scratch.write("edited.bookmarks", text.toStdString());
    }

    QString note() { return find<QPlainTextEdit>("bookmarkNote").toPlainText(); }

    QTimer watchdog;
};

TEST_F(BookmarksTest, AFileOfVersionOneOpensWholeWhenDropped) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(kVersion1)});
    QDragEnterEvent enter({700, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({700, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    settle();
    ASSERT_TRUE(session.picture());
    EXPECT_EQ(labelText("bookmarksNotice"), "");
    EXPECT_EQ(note(), "<b>Seam</b> & ramp\nThe second line, with ünïcödé.");
    EXPECT_EQ(find<QTableView>("bookmarkList").model()->index(0, 0).data().toString(), "<b>Seam</b> & ramp");
    EXPECT_EQ(session.picture()->index(), 2U);
    EXPECT_EQ(selection().area, (Rect{400, 208, 16, 16}));
    EXPECT_EQ(nameOf(events().syntax[selection().syntax]), "merge_gpm_partition_idx");
    EXPECT_EQ(selection().bin, session.picture()->binsOf(selection().syntax).begin + 1);
    EXPECT_EQ(nameOf(session.picture()->codec().contexts[*selection().context]), "merge_idx[0]");
    EXPECT_THAT(window->overlays(), testing::UnorderedElementsAre("blocks", "blend"));
    EXPECT_THAT(window->frontPanels(), testing::UnorderedElementsAre("units", "hex", "blend", "bookmarks"));
    EXPECT_EQ(pageOf("blend"), "Masks");
    EXPECT_EQ(view().display().plane, Cb);
    EXPECT_TRUE(view().display().cropped);
    EXPECT_DOUBLE_EQ(view().viewport().zoom, 6.5);

    chooseBookmark(1);
    EXPECT_EQ(selection().area, (Rect{320, 64, 32, 32}));
    EXPECT_TRUE(events().splits[selection().split].chroma);
    EXPECT_EQ(session.stream()->fileBit(*selection().unit, selection().bits.offset), 84U);
    EXPECT_FALSE(view().display().plane);
    EXPECT_EQ(labelText("bookmarksNotice"), "There is no panel 'an-absent-lens'.");
    press(Qt::Key_Period);
    chooseBookmark(1);
    EXPECT_EQ(session.picture()->index(), 0U);
}

TEST_F(BookmarksTest, SavingKeepsEveryFieldOfVersionOne) {
    const std::filesystem::path path =
        edited(R"("../../../resources/samples/demo.266")",
               R"("a.mp4", "codec": "vvc", "track": 1, "ctu": true, "tools": {"source": "../a.yuv", "find": "w > 8"})");
    const QJsonDocument before = QJsonDocument::fromJson(test::readFile(path).c_str());
    BookmarkFile::read(pathText(path)).save();
    EXPECT_EQ(QJsonDocument::fromJson(test::readFile(path).c_str()), before);
}

TEST_F(BookmarksTest, AColleagueSeesWhatWasBookmarkedAfterTheFolderHasMoved) {
    std::filesystem::create_directories(scratch.path() / "mine/streams");
    open(scratch.write("mine/streams/a.266", test::readFile(kDemoPath)));
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_K})
        press(key);
    click(view(), pixelOf({60, 300}));
    press(Qt::Key_Z);
    press(Qt::Key_9, Qt::ControlModifier);
    click(pagesOf("ibc"), pagesOf("ibc").tabRect(2).center());
    const Rect area = selection().area;
    const double zoom = view().viewport().zoom;
    addBookmark("Why so big? m v q");
    willChooseFile(scratch.path() / "mine/review");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(labelText("bookmarksState"), "1 bookmark · review.bookmarks");
    EXPECT_THAT(test::readFile(scratch.path() / "mine/review.bookmarks"), HasSubstr(R"("stream": "streams/a.266")"));

    open(kDemoPath.parent_path() / "demo.avs3");
    std::filesystem::rename(scratch.path() / "mine", scratch.path() / "theirs");
    window->setOverlays({});
    click(pagesOf("ibc"), pagesOf("ibc").tabRect(0).center());
    openBookmarks(scratch.path() / "theirs/review.bookmarks");
    EXPECT_EQ(session.stream()->path().filename(), "a.266");
    EXPECT_EQ(session.picture()->index(), 2U);
    EXPECT_EQ(selection().area, area);
    EXPECT_DOUBLE_EQ(view().viewport().zoom, zoom);
    EXPECT_THAT(window->overlays(), testing::UnorderedElementsAre("blocks", "candidates"));
    EXPECT_EQ(pageOf("ibc"), "Flags");
    EXPECT_EQ(note(), "Why so big? m v q");
}

TEST_F(BookmarksTest, AnyRowOfAnySampleIsFoundAgain) {
    std::mt19937 random(6);
    for (const auto& sample : std::filesystem::directory_iterator(kDemoPath.parent_path())) {
        for (const PictureIndex picture : {0, 1}) {
            session.open(sample.path(), picture);
            settle();
            window->hide();
            for (int i = 0; i < 40; ++i) {
                const RecordIndex row = i == 0 ? 0 : random() % events().syntax.size();
                session.selectSyntax(row);
                const ViewPlace place = selectedPlace(session);
                session.selectSample({0, 0});
                ASSERT_EQ(selectPlace(session, place), "") << sample << ' ' << row;
                ASSERT_EQ(selection().syntax, row) << sample;
            }
        }
    }
}

TEST_F(BookmarksTest, AsksForAStreamThatIsElsewhereAndWarnsOfOneThatDiffers) {
    openBookmarks(edited("../../../resources/samples/", "gone/"));
    EXPECT_THAT(labelText("bookmarksNotice"), HasSubstr("gone/demo.266' is not there"));
    EXPECT_THAT(note().toStdString(), HasSubstr("Seam"));
    std::string other = test::readFile(kDemoPath);
    other[other.size() - 5] ^= 1;
    willChooseFile(scratch.write("other.266", other));
    clickOn("bookmarksRemedy");
    EXPECT_THAT(labelText("bookmarksNotice"), HasSubstr("differs"));
    EXPECT_EQ(session.picture()->index(), 2U);
    willChooseFile(kDemoPath);
    clickOn("bookmarksRemedy");
    EXPECT_EQ(labelText("bookmarksNotice"), "");
    chooseBookmark(1);
    EXPECT_EQ(session.stream()->path(), kDemoPath);

    openBookmarks(edited("\"picture\": 2", "\"picture\": 99"));
    EXPECT_EQ(labelText("bookmarksNotice"), "The stream has no picture 99.");
    openBookmarks(edited(R"("Masks"})", R"("Mask"}, "codec": "vvc")"));
    EXPECT_EQ(labelText("bookmarksNotice"), "There is no page 'Mask'.");
    EXPECT_EQ(session.stream()->options().codec, "vvc");
}

TEST_F(BookmarksTest, ReadsNoOtherFileUntilTheUserHasSeenItsNameAndAgreed) {
    for (const Tool& tool : workbenchTools()) {
        for (const Tool::Option& option : tool.options) {
            if (isGuide(tool.name) || !namesFile(option.name))
                continue;
            SCOPED_TRACE(option.name.toStdString());
            const QString other = pathText(scratch.write(option.name.toStdString(), test::readFile(kDemoPath)));
            openBookmarks(edited("\"bin\": 1", QString(R"("tools": {"%1": "%1"})").arg(option.name)));
            EXPECT_EQ(window->toolOptions().value(option.name), "");
            EXPECT_THAT(labelText("bookmarksNotice"), HasSubstr(other.toStdString()));
            clickOn("bookmarksRemedy");
            EXPECT_THAT(window->openTools(), testing::Contains(tool.name));
        }
    }
    openBookmarks(edited("\"bin\": 1", R"("tools": {"lesson": "ibc"})"));
    EXPECT_THAT(window->openTools(), testing::ElementsAre("bookmarks"));
}

TEST_F(BookmarksTest, UnsavedNotesAreNeverLostSilently) {
    open(kDemoPath);
    addBookmark("Mine");
    open(kDemoPath.parent_path() / "demo.avs3");
    clickOn("bookmarksRemove");
    clickOn("bookmarksRemedy");
    willAnswer(QMessageBox::Cancel);
    openBookmarks(toPath(kVersion1));
    willAnswer(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
    EXPECT_EQ(note(), "Mine");
    EXPECT_EQ(labelText("bookmarksState"), "1 bookmark · not saved");

    willAnswer(QMessageBox::Save);
    onDialog<QFileDialog>([](QFileDialog& dialog) { dialog.reject(); });
    EXPECT_FALSE(window->close());
    willAnswer(QMessageBox::Save);
    willChooseFile(scratch.path() / "kept.bookmarks");
    EXPECT_TRUE(window->close());
    EXPECT_EQ(BookmarkFile::read(pathText(scratch.path() / "kept.bookmarks")).bookmarks.at(0).note, "Mine");
}

TEST_F(BookmarksTest, NamesThatAreNoUtf8AreFoundAndNotReplacedUnasked) {
    const std::filesystem::path stream = scratch.write("caf\xE9 \"1\".266", test::readFile(kDemoPath));
    const std::filesystem::path saved = scratch.path() / "caf\xE9 1.266.bookmarks";
    open(stream);
    BookmarkFile older;
    older.bookmarks.push_back({"First", captureView(*window)});
    older.saveAs(pathText(saved));

    addBookmark("Second");
    bool asked = false;
    onDialog<QMessageBox>([&asked](QMessageBox& box) {
        asked = true;
        box.button(QMessageBox::No)->click();
    });
    onDialog<QFileDialog>([](QFileDialog& dialog) {
        static_cast<QDialog&>(dialog).accept();
        dialog.reject();
    });
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(asked);

    open(kDemoPath.parent_path() / "demo.265");
    willAnswer(QMessageBox::Discard);
    openBookmarks(saved);
    EXPECT_EQ(find<QPlainTextEdit>("bookmarkNote").toPlainText(), "First");
    EXPECT_EQ(session.stream()->path(), stream);
}

TEST_F(BookmarksTest, WhatCannotBeReadIsRefusedByNameAndNeverReplaced) {
    BookmarkFile good = BookmarkFile::read(kVersion1);
    const std::vector<std::array<const char*, 3>> cases{
        {"\"format_version\": 1", "\"format_version\": 2", "has format version 2"},
        {"codeclens-bookmarks", "codeclens-lesson", "is not a file of bookmarks"},
        {"\"bin\": 1,", "\"bin\": 1", "a fault in line 16"},
        {"\"bin\"", "\"bins\"", "'bookmarks[0].view.bins' must be one of the known fields"},
        {"\"picture\": 0", "\"picture\": -1", "'bookmarks[1].view.picture' must be a whole number"},
        {"\"picture\": 0", "\"picture\": 0.5", "must be a whole number"},
        {"[407, 213]", "[407]", "two whole numbers"},
        {"6.5", "0", "above 0"},
        {"\"Cb\"", "\"U\"", "Y, Cb or Cr"},
        {"#2", "#x", "occurrence"},
        {"\"note\": \"\"", "\"note\": 5", "must be text"}};
    for (const auto& [before, after, message] : cases) {
        const std::filesystem::path path = edited(before, after);
        const std::string content = test::readFile(path);
        openBookmarks(path);
        EXPECT_THAT(labelText("bookmarksNotice"), HasSubstr(message));
        EXPECT_THAT(refusalOf([&] { good.saveAs(pathText(path)); }), HasSubstr("not replaced"));
        EXPECT_EQ(test::readFile(path), content);
    }
}

TEST_F(BookmarksTest, SavingIsAtomicAndSparesAnothersChanges) {
    const std::filesystem::path path = edited("Seam", "Old");
    BookmarkFile file = BookmarkFile::read(pathText(path));
    std::filesystem::create_hard_link(path, scratch.path() / "reader");
    file.bookmarks.clear();
    file.save();
    EXPECT_THAT(test::readFile(scratch.path() / "reader"), HasSubstr("Old")); // It was not written in place.
    edited("Seam", "Theirs");
    EXPECT_THAT(refusalOf([&] { file.save(); }), HasSubstr("has been changed"));
    EXPECT_THAT(test::readFile(path), HasSubstr("Theirs"));
    EXPECT_THAT(refusalOf([&] { file.saveAs(pathText(scratch.path() / "no/folder")); }),
                HasSubstr("cannot be written"));
}

TEST_F(BookmarksTest, AFullDiskIsReportedAndLeavesTheOlderFileWhole) {
    const std::filesystem::path path = edited("Seam", "Old");
    const std::string older = test::readFile(path);
    const auto names = test::namesIn(scratch.path());
    BookmarkFile file = BookmarkFile::read(pathText(path));
    std::string refusals;
    {
        const test::FullDisk disk(100);
        refusals = refusalOf([&] { file.save(); }) + refusalOf([&] { file.saveAs(pathText(scratch.path() / "new")); });
    }
    EXPECT_THAT(refusals, HasSubstr("edited.bookmarks\" cannot be written: File too large."));
    EXPECT_THAT(refusals, HasSubstr("new\" cannot be written: File too large."));
    EXPECT_EQ(test::readFile(path), older);
    EXPECT_EQ(test::namesIn(scratch.path()), names);
}

TEST_F(BookmarksTest, ReadsWhatEditorsOnWindowsSave) {
    const QString text = QString::fromStdString(test::readFile(toPath(kVersion1))).replace("\n", "\r\n");
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text);
        const QString path = pathText(scratch.write("saved.txt", bytes.toStdString()));
        EXPECT_TRUE(BookmarkFile::recognises(path));
        EXPECT_TRUE(BookmarkFile::read(path).bookmarks.at(0).note.endsWith("ünïcödé."));
    }
    const QString latin = pathText(scratch.write("latin.txt", text.toLatin1().toStdString()));
    EXPECT_THAT(refusalOf([&] { BookmarkFile::read(latin); }), HasSubstr("not text in UTF-8"));
}

} // namespace

} // namespace codeclens::ui
