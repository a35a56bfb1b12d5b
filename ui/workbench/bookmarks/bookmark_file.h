#pragma once

#include "ui/workbench/views/json_file.h"
#include "ui/workbench/views/view.h"

namespace codeclens::ui {

struct Bookmark {
    QString note; ///< Plain text.
    WindowView view;
};

/// Bookmarks and the file that they belong in. What fails throws FileError, and changes neither this nor any file.
class BookmarkFile {
public:
    static constexpr const char* kSuffix = "bookmarks";

    /// Whether File > Open should take a file for bookmarks rather than for a stream.
    static bool recognises(const QString& path);
    static BookmarkFile read(const QString& path);

    /// Empty until it has been read or saved.
    [[nodiscard]] const QString& path() const { return path_; }
    /// Refuses if someone else has changed the file since.
    void save();
    /// Replaces nothing but bookmarks that it could have read.
    void saveAs(const QString& path);

    std::vector<Bookmark> bookmarks;

private:
    void write(const QString& path);

    QString path_;
    QByteArray stored_;
};

} // namespace codeclens::ui
