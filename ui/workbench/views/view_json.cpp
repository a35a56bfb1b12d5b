#include "ui/workbench/views/view_json.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/workbench/file_names.h"

#include <QDir>

namespace codeclens::ui {

namespace {

/// Without links, so that ".." leads where it seems to.
QDir realFolderOf(const QString& path) {
    const std::filesystem::path folder = toPath(absolutePathText(path)).parent_path();
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(folder, error);
    return pathText(error ? folder : real);
}

QString storedPath(const QString& path, const QString& file) {
    return realFolderOf(file).relativeFilePath(realFolderOf(path).filePath(QFileInfo(path).fileName()));
}

QString resolvedPath(const QString& stored, const QString& file) {
    return QDir::cleanPath(realFolderOf(file).filePath(stored));
}

ToolOptions withPaths(ToolOptions options, QString (*convert)(const QString&, const QString&), const QString& file) {
    for (auto option = options.begin(); option != options.end(); ++option) {
        if (namesFile(option.key()) && !option->isEmpty())
            *option = convert(*option, file);
    }
    return options;
}

std::optional<ElementName> readElementName(const JsonFields& fields, const QString& key) {
    if (!fields.has(key))
        return std::nullopt;
    const QString text = fields.text(key);
    const ElementName element{text.section('#', 0, 0), text.contains('#') ? text.section('#', 1).toInt() : 1};
    if (element.name.isEmpty() || element.occurrence < 1)
        fields.refuse(key, "a name, or a name and its occurrence such as 'abs_remainder#2'");
    return element;
}

QString elementNameText(const ElementName& element) {
    return element.occurrence == 1 ? element.name : element.name + '#' + QString::number(element.occurrence);
}

ViewPlace readPlace(const JsonFields& fields) {
    ViewPlace place{.tree = fields.flag("chroma") ? Tree::Chroma : Tree::Luma,
                    .wholeCtu = fields.flag("ctu"),
                    .element = readElementName(fields, "element"),
                    .bin = fields.count("bin"),
                    .unit = fields.count("unit"),
                    .header = readElementName(fields, "header"),
                    .context = fields.text("context")};
    if (const auto position = fields.pair("position"))
        place.position = Point{position->first, position->second};
    if (const auto node = fields.pair("node"))
        place.node = Size{node->first, node->second};
    if (place.wholeCtu || place.node || place.element)
        fields.require({"position"});
    if (place.bin)
        fields.require({"element"});
    if (place.header)
        fields.require({"unit"});
    return place;
}

QJsonObject placeToJson(const ViewPlace& place) {
    QJsonObject json;
    if (place.position)
        json["position"] = QJsonArray{place.position->x, place.position->y};
    if (place.tree == Tree::Chroma)
        json["chroma"] = true;
    if (place.wholeCtu)
        json["ctu"] = true;
    if (place.node)
        json["node"] = QJsonArray{place.node->w, place.node->h};
    if (place.element)
        json["element"] = elementNameText(*place.element);
    if (place.bin)
        json["bin"] = *place.bin;
    if (place.unit)
        json["unit"] = qint64(*place.unit);
    if (place.header)
        json["header"] = elementNameText(*place.header);
    if (!place.context.isEmpty())
        json["context"] = place.context;
    return json;
}

/// As lenient as the command line.
QStringList readNames(const JsonFields& fields, const QString& key) {
    QStringList names = fields.texts(key);
    for (QString& name : names)
        name = name.trimmed().toLower();
    return names;
}

std::optional<Component> readPlane(const JsonFields& fields) {
    if (!fields.has("plane"))
        return std::nullopt;
    for (const Component component : {Luma, Cb, Cr}) {
        if (fields.text("plane") == toQString(nameOf(component)))
            return component;
    }
    fields.refuse("plane", "Y, Cb or Cr");
}

void insertTexts(QJsonObject& json, const QString& key, const QMap<QString, QString>& texts) {
    QJsonObject object;
    for (auto text = texts.begin(); text != texts.end(); ++text)
        object.insert(text.key(), text.value());
    if (!object.isEmpty())
        json[key] = object;
}

} // namespace

JsonFields viewFieldsOf(const JsonFields& owner) {
    return owner.object("view", {"stream", "size",  "sha256",  "codec", "track",   "picture", "position", "chroma",
                                 "ctu",    "node",  "element", "bin",   "unit",    "header",  "context",  "overlays",
                                 "panels", "pages", "tools",   "plane", "cropped", "zoom"});
}

WindowView readView(const JsonFields& fields, const QString& file) {
    fields.require({"stream"});
    WindowView view{.stream = resolvedPath(fields.text("stream"), file),
                    .opening{.track = fields.count("track")},
                    .picture = PictureIndex(fields.count("picture").value_or(0)),
                    .place = readPlace(fields),
                    .overlays = readNames(fields, "overlays"),
                    .panels = readNames(fields, "panels"),
                    .pages = fields.textsByName("pages"),
                    .tools = withPaths(fields.textsByName("tools"), resolvedPath, file),
                    .plane = readPlane(fields),
                    .cropped = fields.flag("cropped"),
                    .zoom = fields.positive("zoom")};
    if (fields.has("codec"))
        view.opening.codec = fields.text("codec").toStdString();
    if (fields.has("size") || fields.has("sha256")) {
        fields.require({"size", "sha256"});
        view.fingerprint = {std::uint64_t(*fields.count("size", LLONG_MAX)), fields.text("sha256").toLower()};
    }
    return view;
}

QJsonObject viewToJson(const WindowView& view, const QString& file) {
    QJsonObject json = placeToJson(view.place);
    json["stream"] = storedPath(view.stream, file);
    if (view.fingerprint) {
        json["size"] = qint64(view.fingerprint->size);
        json["sha256"] = view.fingerprint->sha256;
    }
    if (view.opening.codec)
        json["codec"] = toQString(*view.opening.codec);
    if (view.opening.track)
        json["track"] = qint64(*view.opening.track);
    json["picture"] = qint64(view.picture);
    json["overlays"] = QJsonArray::fromStringList(view.overlays);
    json["panels"] = QJsonArray::fromStringList(view.panels);
    insertTexts(json, "pages", view.pages);
    insertTexts(json, "tools", withPaths(view.tools, storedPath, file));
    if (view.plane)
        json["plane"] = toQString(nameOf(*view.plane));
    if (view.cropped)
        json["cropped"] = true;
    if (view.zoom)
        json["zoom"] = *view.zoom;
    return json;
}

} // namespace codeclens::ui
