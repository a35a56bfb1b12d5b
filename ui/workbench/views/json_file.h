#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

#include <optional>
#include <stdexcept>

// Reading the JSON files that people may edit and pass on.

namespace codeclens::ui {

/// The message is one sentence for the user.
class FileError : public std::runtime_error {
public:
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

struct JsonFormat {
    const char* id;   ///< The file's `format`.
    const char* noun; ///< Completes "is not ...".
    int version;
};

inline constexpr qint64 kLargestJsonFile = 16 << 20;

/// Whether the file starts like a JSON object, as no video stream does.
bool startsLikeJson(const QString& path);
/// Throws FileError.
QByteArray readSmallFile(const QString& path);

/// An object of a file. Getters give an empty value for an absent field. All throws FileError, which names the place.
class JsonFields {
public:
    /// The whole file, in UTF-8 or with a byte order mark. It has `format` and `format_version` beside `known`.
    static JsonFields parse(const QByteArray& content, const QString& path, const JsonFormat& format,
                            const QStringList& known);

    [[nodiscard]] bool has(const QString& key) const { return object_.contains(key); }
    void require(const QStringList& keys) const;
    [[noreturn]] void refuse(const QString& key, const QString& expected) const;

    [[nodiscard]] QString text(const QString& key) const;
    [[nodiscard]] bool flag(const QString& key) const;
    [[nodiscard]] std::optional<double> positive(const QString& key) const;
    [[nodiscard]] std::optional<qint64> count(const QString& key, qint64 most = INT_MAX) const;
    [[nodiscard]] std::optional<std::pair<int, int>> pair(const QString& key) const;
    [[nodiscard]] QStringList texts(const QString& key) const;
    [[nodiscard]] QMap<QString, QString> textsByName(const QString& key) const;
    [[nodiscard]] JsonFields object(const QString& key, const QStringList& known) const;
    [[nodiscard]] std::vector<JsonFields> objects(const QString& key, const QStringList& known) const;
    /// With those fields of `defaults` that it lacks.
    [[nodiscard]] JsonFields over(const JsonFields& defaults) const;

private:
    /// An unknown field is refused: it is a slip, or something that saving would lose.
    JsonFields(QJsonObject object, QString file, QString place, const QStringList& known);
    [[nodiscard]] QJsonValue typed(const QString& key, QJsonValue::Type type, const QString& expected) const;

    QJsonObject object_;
    QString file_;
    QString place_; ///< "bookmarks[2].view."
};

} // namespace codeclens::ui
