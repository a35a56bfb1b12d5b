#include "ui/workbench/bookmarks/bookmark_file.h"

#include "analyzer/export/atomic_file.h"
#include "ui/api/text.h"
#include "ui/workbench/file_names.h"
#include "ui/workbench/views/view_json.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace codeclens::ui {

namespace {

constexpr JsonFormat kBookmarksFormat{"codeclens-bookmarks", "a file of bookmarks", 1};

} // namespace

bool BookmarkFile::recognises(const QString& path) {
    return QFileInfo(path).suffix() == kSuffix || startsLikeJson(path);
}

BookmarkFile BookmarkFile::read(const QString& path) {
    BookmarkFile file;
    file.path_ = absolutePathText(path);
    file.stored_ = readSmallFile(path);
    const JsonFields root = JsonFields::parse(file.stored_, path, kBookmarksFormat, {"bookmarks"});
    root.require({"bookmarks"});
    for (const JsonFields& entry : root.objects("bookmarks", {"note", "view"}))
        file.bookmarks.push_back({entry.text("note"), readView(viewFieldsOf(entry), path)});
    return file;
}

void BookmarkFile::save() {
    if (fileExists(path_) && readSmallFile(path_) != stored_)
        throw FileError("'" + path_ + "' has been changed since it was read, so it was not replaced. Use Save As.");
    write(path_);
}

void BookmarkFile::saveAs(const QString& path) {
    try {
        if (fileExists(path) && !readSmallFile(path).isEmpty())
            read(path);
    } catch (const FileError& error) {
        throw FileError(QString::fromUtf8(error.what()) + " It was not replaced: choose another name.");
    }
    write(absolutePathText(path));
}

void BookmarkFile::write(const QString& path) {
    QJsonArray entries;
    for (const Bookmark& bookmark : bookmarks)
        entries.append(QJsonObject{{"note", bookmark.note}, {"view", viewToJson(bookmark.view, path)}});
    const QByteArray content = QJsonDocument(QJsonObject{{"format", kBookmarksFormat.id},
                                                         {"format_version", kBookmarksFormat.version},
                                                         {"bookmarks", entries}})
                                   .toJson();
    if (content.size() > kLargestJsonFile)
        throw FileError("The bookmarks were not saved: their notes are too long for the file to be read again.");
    try {
        AtomicFile file(toPath(path), AtomicFile::Content::Irreplaceable);
        file.write(content.toStdString());
        file.commit();
    } catch (const OutputError& error) {
        throw FileError(toQString(error.what()));
    }
    path_ = path;
    stored_ = content;
}

} // namespace codeclens::ui
