// Bookmarks and lessons. Settings are parsed by QSettings alone.

#include "tests/fuzz/harness/exercises.h"
#include "tests/fuzz/harness/memory_file.h"
#include "ui/workbench/bookmarks/bookmark_file.h"
#include "ui/workbench/teaching/lesson.h"
#include "ui/workbench/views/view_json.h"

#include <QJsonDocument>

#include <random>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace codeclens::ui {

/// The real one asks each tool, and would bring the whole window into this build.
bool namesFile(const QString& option) {
    return option == "source" || option == "compare";
}

namespace {

void readBookmarks(const QString& path) {
    for (const Bookmark& bookmark : BookmarkFile::read(path).bookmarks) {
        const QJsonObject saved{{"format", "view"}, {"format_version", 1}, {"view", viewToJson(bookmark.view, path)}};
        try {
            readView(
                viewFieldsOf(JsonFields::parse(QJsonDocument(saved).toJson(), path, {"view", "a view", 1}, {"view"})),
                path);
        } catch (const FileError&) {
            fuzz::promise(false, "a view that was read can be saved and read again");
        }
    }
}

void readLessonSteps(const QString& path) {
    for (const LessonStep& step : readLesson(path).steps) {
        fuzz::promise(!stepHtml(step, step.expected).contains("<img"), "a lesson's text stays text");
        mismatchesOf(step, {});
    }
}

/// Replaces, drops or adds one value somewhere in a tree.
QJsonValue mutated(const QJsonValue& value, std::mt19937& random) {
    static const QJsonArray kValues{QJsonValue(),     true,         0,   -1,     0.5,  1e300,   2147483648.0,
                                    9.3e18,           "",           "#", "a#-1", "Cb", "../..", "{x} **<img>** `",
                                    QJsonArray{1, 2}, QJsonObject()};
    static const QStringList kKeys{"size",   "sha256",  "codec", "track", "ctu",   "node",   "bin", "unit",
                                   "header", "context", "plane", "zoom",  "tools", "source", "x"};
    const auto below = [&](qsizetype end) { return qsizetype(random() % std::size_t(end)); };
    if (QJsonObject object = value.toObject(); !object.isEmpty() && below(16) > 0) {
        const QString key = below(8) == 0 ? kKeys[below(kKeys.size())] : object.keys()[below(object.size())];
        object.insert(key, below(16) == 0 ? QJsonValue(QJsonValue::Undefined) : mutated(object.value(key), random));
        return object;
    }
    if (QJsonArray array = value.toArray(); !array.isEmpty() && below(16) > 0) {
        const qsizetype place = below(array.size());
        array[place] = mutated(array.at(place), random);
        return array;
    }
    return kValues[below(kValues.size())];
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const fuzz::MemoryFile file({reinterpret_cast<const char*>(data), size});
    for (const auto read : {readBookmarks, readLessonSteps}) {
        try {
            read(QString::fromStdString(file.path()));
        } catch (const FileError& error) {
            fuzz::promise(*error.what() != '\0', "a refusal is explained");
        }
    }
    return 0;
}

/// Blind mutations mostly end in Qt's JSON parser.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed) {
    std::mt19937 random(seed);
    const QJsonObject root = QJsonDocument::fromJson({reinterpret_cast<const char*>(data), qsizetype(size)}).object();
    const QByteArray text = QJsonDocument(mutated(root, random).toObject()).toJson(QJsonDocument::Compact);
    if (seed % 2 == 0 || root.isEmpty() || std::size_t(text.size()) > room)
        return LLVMFuzzerMutate(data, size, room);
    std::ranges::copy(text, data);
    return std::size_t(text.size());
}
// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::ui
