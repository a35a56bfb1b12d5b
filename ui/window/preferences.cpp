#include "ui/window/preferences.h"

#include <QDir>
#include <QSaveFile>
#include <QSettings>

namespace codeclens::ui {

namespace {

int storedFormatVersion(const QSettings& settings) {
    return settings.value("formatVersion", 0).toInt();
}

/// QSettings takes a write that a full disk cut short for a success, and replaces the older file (QTBUG-75077).
bool hasRoomForSettings(const QString& path) {
    constexpr qsizetype kAmple = 1 << 16;
    QSaveFile trial(path);
    return QFileInfo(path).dir().mkpath(".") && trial.open(QIODevice::WriteOnly) &&
           trial.write(QByteArray(kAmple, ' ')) == kAmple && trial.flush();
}

} // namespace

Preferences loadPreferences(const QSettings& settings) {
    Preferences preferences;
    if (storedFormatVersion(settings) != Preferences::kFormatVersion)
        return preferences;
    preferences.theme = settings.value("theme").toString() == "light" ? ThemeKind::Light : ThemeKind::Dark;
    if (settings.contains("overlays"))
        preferences.overlays = settings.value("overlays").toStringList();
    preferences.outputOrder = settings.value("outputOrder").toBool();
    preferences.recentFiles = settings.value("recentFiles").toStringList().mid(0, Preferences::kMostRecentFiles);
    preferences.geometry = settings.value("geometry").toByteArray();
    preferences.layout = settings.value("layout").toByteArray();
    preferences.cache = CacheSize::parse(settings.value("cacheMiB").toString()).value_or(CacheSize{});
    return preferences;
}

bool savePreferences(const Preferences& preferences, QSettings& settings) {
    if (storedFormatVersion(settings) > Preferences::kFormatVersion)
        return true;
    if (!hasRoomForSettings(settings.fileName()))
        return false;
    settings.setValue("formatVersion", Preferences::kFormatVersion);
    settings.setValue("theme", preferences.theme == ThemeKind::Light ? "light" : "dark");
    settings.setValue("overlays", preferences.overlays);
    settings.setValue("outputOrder", preferences.outputOrder);
    QStringList recentFiles = preferences.recentFiles;
    recentFiles.removeIf(std::not_fn(&QString::isValidUtf16)); // The settings cannot hold a name that is no UTF-8.
    settings.setValue("recentFiles", recentFiles);
    settings.setValue("geometry", preferences.geometry);
    settings.setValue("layout", preferences.layout);
    settings.setValue("cacheMiB", preferences.cache.mebibytes);
    settings.sync();
    return settings.status() != QSettings::AccessError; // The status is the first error, which can be from reading.
}

} // namespace codeclens::ui
