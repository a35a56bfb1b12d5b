#include "ui/window/command_line.h"

#include "ui/workbench/bookmarks/bookmark_file.h"
#include "ui/workbench/tools.h"

#include <QCommandLineParser>

namespace codeclens::ui {

namespace {

QString sortedList(QStringList names) {
    names.sort();
    return names.join(", ");
}

QStringList knownNames(const QStringList& values, const QStringList& known, const QString& kind) {
    QStringList names;
    for (const QString& written : values.join(',').split(',')) {
        const QString name = written.trimmed().toLower();
        const bool lens = std::find(kLensNames.begin(), kLensNames.end(), name.toStdString()) != kLensNames.end();
        if (!known.contains(name))
            throw UsageError(
                (lens ? "The lens '" + name + "' is not installed." : "There is no " + kind + " '" + written + "'.") +
                " The " + kind + "s are: " + sortedList(known) + '.');
        names.append(name);
    }
    return names;
}

std::optional<int> wholeNumber(const QString& text) {
    bool valid = false;
    const int number = text.toInt(&valid);
    return valid && number >= 0 ? std::optional(number) : std::nullopt;
}

PictureIndex parsePicture(const QString& text) {
    if (const auto number = wholeNumber(text))
        return PictureIndex(*number);
    throw UsageError("--picture takes a picture's number in decode order, from 0, not '" + text + "'.");
}

Point parsePosition(const QString& text) {
    const auto x = wholeNumber(text.section(',', 0, 0));
    const auto y = wholeNumber(text.section(',', 1));
    if (!x || !y)
        throw UsageError("--select takes a luma position such as 64,32, not '" + text + "'.");
    return {*x, *y};
}

unsigned parseTrack(const QString& text) {
    if (const auto number = wholeNumber(text))
        return unsigned(*number);
    throw UsageError("--track takes a track's number, from 0, not '" + text + "'.");
}

CacheSize parseCacheSize(const QString& text) {
    if (const auto size = CacheSize::parse(text))
        return *size;
    throw UsageError(QString("--cache takes a size from %1M to %2G, such as 512M or 2G, not '%3'.")
                         .arg(CacheSize::kLeastMebibytes)
                         .arg(CacheSize::kMostMebibytes / 1024)
                         .arg(text));
}

QStringList panelNames(const Registry& registry) {
    QStringList names = registry.panelNames();
    for (const Tool& tool : workbenchTools())
        names.append(tool.name);
    return names;
}

std::vector<Tool::Option> toolOptions() {
    std::vector<Tool::Option> options;
    for (const Tool& tool : workbenchTools())
        options.insert(options.end(), tool.options.begin(), tool.options.end());
    return options;
}

ThemeKind parseTheme(const QString& text) {
    return knownNames({text}, {"dark", "light"}, "theme").back() == "light" ? ThemeKind::Light : ThemeKind::Dark;
}

} // namespace

Options parseCommandLine(const QStringList& arguments, const Registry& registry) {
    QCommandLineParser parser;
    for (const char* name : {"picture", "overlay", "select", "panel", "theme", "screenshot", "codec", "track", "cache"})
        parser.addOption({name, {}, "value"});
    for (const Tool::Option& option : toolOptions())
        parser.addOption({option.name, {}, "value"});
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    parser.addOption(QCommandLineOption("version"));
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText() + " See codeclens --help.");
    if (parser.positionalArguments().size() > 1)
        throw UsageError("Give one file at most.");

    Options options{.help = parser.isSet("help"), .version = parser.isSet("version")};
    if (!parser.positionalArguments().isEmpty())
        options.file = parser.positionalArguments().front();
    if (parser.isSet("picture"))
        options.picture = parsePicture(parser.value("picture"));
    if (parser.isSet("overlay"))
        options.overlays = knownNames(parser.values("overlay"), registry.overlayNames() << "none", "overlay");
    if (parser.isSet("select"))
        options.select = parsePosition(parser.value("select"));
    if (parser.isSet("panel"))
        options.panels = knownNames(parser.values("panel"), panelNames(registry), "panel");
    if (parser.isSet("theme"))
        options.theme = parseTheme(parser.value("theme"));
    if (parser.isSet("screenshot"))
        options.screenshot = parser.value("screenshot");
    if (parser.isSet("codec"))
        options.opening.codec = parser.value("codec").toStdString();
    if (parser.isSet("track"))
        options.opening.track = parseTrack(parser.value("track"));
    if (parser.isSet("cache"))
        options.cache = parseCacheSize(parser.value("cache"));
    for (const Tool::Option& option : toolOptions()) {
        if (parser.isSet(option.name))
            options.tools.insert(option.name, parser.value(option.name));
    }
    if (options.file && BookmarkFile::recognises(*options.file)) {
        if (options.tools.contains("bookmarks"))
            throw UsageError("Give one file of bookmarks at most.");
        options.tools.insert("bookmarks", *std::exchange(options.file, std::nullopt));
    }
    if (!options.file && (options.picture || options.select))
        throw UsageError("--picture and --select need a stream as FILE.");
    return options;
}

QString helpText(const Registry& registry) {
    QString toolHelp;
    for (const Tool::Option& option : toolOptions())
        toolHelp += QString("  --%1 %2\n").arg((option.name + ' ' + option.valueName).leftJustified(19), option.help);
    return QString(R"(Usage: codeclens [FILE] [OPTION]...
Inspect a video stream. FILE can also be a file of bookmarks.

  --picture N           show picture N, counted from 0 in decode order
  --overlay NAME,...    show these overlays and no others
  --select X,Y          select the block at this luma position
  --panel NAME,...      bring these panels to the front
  --codec NAME          read the stream as vvc, hevc or avs3, whatever it looks like
  --track N             read this track of a container
%3  --cache SIZE          keep decoded pictures within this memory, such as 512M or 2G
  --theme dark|light
  --screenshot OUT.png  save the window once it is complete, and exit; needs no display
  -h, --help
  --version

Overlays: %1
Panels: %2

Exit status: 0 done; 1 the screenshot shows a stream with errors; 2 wrong call, unreadable
file, unsupported feature, or a screenshot that could not be written.
)")
        .arg(sortedList(registry.overlayNames()) + ", none", sortedList(panelNames(registry)), toolHelp);
}

} // namespace codeclens::ui
