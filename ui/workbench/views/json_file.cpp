#include "ui/workbench/views/json_file.h"

#include "ui/api/text.h"
#include "ui/workbench/file_names.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QStringDecoder>

#include <fcntl.h>

namespace codeclens::ui {

namespace {

QStringDecoder decoderFor(const QByteArray& content) {
    return QStringDecoder(QStringConverter::encodingForData(content, u'{').value_or(QStringConverter::Utf8),
                          QStringConverter::Flag::Stateless);
}

bool isCount(const QJsonValue& value, qint64 most) {
    return value.toInteger(-1) >= 0 && value.toInteger() <= most;
}

QByteArray startOfFile(const QString& path, qint64 mostBytes) {
    if (std::error_code error; !std::filesystem::is_regular_file(toPath(path), error))
        throw FileError("'" + path + (fileExists(path) ? "' is not a regular file." : "' does not exist."));
    const int descriptor = open(toPath(path).c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        throw FileError("Cannot read '" + path + "': " + toQString(std::generic_category().message(errno)) + '.');
    QFile file;
    const bool opened = file.open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle);
    QByteArray content = opened ? file.read(mostBytes) : QByteArray();
    if (file.error() != QFile::NoError)
        throw FileError("Cannot read '" + path + "': " + file.errorString() + '.');
    return content;
}

} // namespace

bool startsLikeJson(const QString& path) {
    QByteArray start;
    try {
        start = startOfFile(path, 256);
    } catch (const FileError&) {
        return false;
    }
    return QString(decoderFor(start)(start)).simplified().remove(' ').startsWith("{\"");
}

QByteArray readSmallFile(const QString& path) {
    QByteArray content = startOfFile(path, kLargestJsonFile + 1);
    if (content.size() > kLargestJsonFile)
        throw FileError("'" + path + "' is too large for bookmarks or a lesson.");
    return content;
}

JsonFields JsonFields::parse(const QByteArray& content, const QString& path, const JsonFormat& format,
                             const QStringList& known) {
    const QString file = "'" + QFileInfo(path).fileName() + "'";
    const QString isNot = file + " is not " + format.noun;
    QStringDecoder decoder = decoderFor(content);
    const QByteArray utf8 = QString(decoder(content)).toUtf8();
    if (decoder.hasError())
        throw FileError(isNot + ": it is not text in UTF-8 or UTF-16.");
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(utf8, &error).object();
    if (error.error != QJsonParseError::NoError)
        throw FileError(isNot + ": its JSON has a fault in line " +
                        QString::number(utf8.left(error.offset).count('\n') + 1) + " (" + error.errorString() + ").");
    if (root["format"] != format.id)
        throw FileError(isNot + ": its 'format' is not '" + format.id + "'.");
    const qint64 version = root["format_version"].toInteger();
    if (version < 1)
        throw FileError(isNot + ": its 'format_version' is not a whole number from 1.");
    if (version > format.version)
        throw FileError(file + QString(" has format version %1, and this CodecLens reads up to version %2. Open it "
                                       "with a later release.")
                                   .arg(version)
                                   .arg(format.version));
    return {root, file, {}, known + QStringList{"format", "format_version"}};
}

JsonFields::JsonFields(QJsonObject object, QString file, QString place, const QStringList& known)
    : object_(std::move(object)), file_(std::move(file)), place_(std::move(place)) {
    for (const QString& key : object_.keys()) {
        if (!known.contains(key))
            refuse(key, "one of the known fields: " + known.join(", "));
    }
}

void JsonFields::require(const QStringList& keys) const {
    for (const QString& key : keys) {
        if (!has(key))
            refuse(key, "given");
    }
}

void JsonFields::refuse(const QString& key, const QString& expected) const {
    throw FileError("In " + file_ + ", '" + place_ + key + "' must be " + expected + '.');
}

QJsonValue JsonFields::typed(const QString& key, QJsonValue::Type type, const QString& expected) const {
    if (has(key) && object_[key].type() != type)
        refuse(key, expected);
    return object_[key];
}

QString JsonFields::text(const QString& key) const {
    return typed(key, QJsonValue::String, "text").toString();
}

bool JsonFields::flag(const QString& key) const {
    return typed(key, QJsonValue::Bool, "true or false").toBool();
}

std::optional<double> JsonFields::positive(const QString& key) const {
    if (!has(key))
        return std::nullopt;
    if (object_[key].toDouble() <= 0)
        refuse(key, "a number above 0");
    return object_[key].toDouble();
}

std::optional<qint64> JsonFields::count(const QString& key, qint64 most) const {
    if (!has(key))
        return std::nullopt;
    if (!isCount(object_[key], most))
        refuse(key, QString("a whole number from 0 to %1").arg(most));
    return object_[key].toInteger();
}

std::optional<std::pair<int, int>> JsonFields::pair(const QString& key) const {
    if (!has(key))
        return std::nullopt;
    const QJsonArray numbers = object_[key].toArray();
    if (numbers.size() != 2 || !isCount(numbers[0], INT_MAX) || !isCount(numbers[1], INT_MAX))
        refuse(key, "two whole numbers, such as [64, 32]");
    return std::pair{numbers[0].toInt(), numbers[1].toInt()};
}

QStringList JsonFields::texts(const QString& key) const {
    const QString expected = "a list of texts";
    const QJsonArray values = typed(key, QJsonValue::Array, expected).toArray();
    QStringList list;
    for (const QJsonValue value : values) {
        if (!value.isString())
            refuse(key, expected);
        list.append(value.toString());
    }
    return list;
}

QMap<QString, QString> JsonFields::textsByName(const QString& key) const {
    const QStringList names = object_[key].toObject().keys();
    const JsonFields fields = object(key, names);
    QMap<QString, QString> map;
    for (const QString& name : names)
        map.insert(name, fields.text(name));
    return map;
}

JsonFields JsonFields::object(const QString& key, const QStringList& known) const {
    return {typed(key, QJsonValue::Object, "an object").toObject(), file_, place_ + key + '.', known};
}

std::vector<JsonFields> JsonFields::objects(const QString& key, const QStringList& known) const {
    const QString expected = "a list of objects";
    const QJsonArray values = typed(key, QJsonValue::Array, expected).toArray();
    std::vector<JsonFields> list;
    for (const QJsonValue value : values) {
        if (!value.isObject())
            refuse(key, expected);
        list.push_back({value.toObject(), file_, place_ + key + QString("[%1].").arg(list.size()), known});
    }
    return list;
}

JsonFields JsonFields::over(const JsonFields& defaults) const {
    JsonFields merged = *this;
    for (const QString& key : defaults.object_.keys()) {
        if (!has(key))
            merged.object_.insert(key, defaults.object_[key]);
    }
    return merged;
}

} // namespace codeclens::ui
