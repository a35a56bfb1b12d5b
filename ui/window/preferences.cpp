#include "ui/window/preferences.h"

#include <QSettings>

namespace codeclens::ui {

namespace {

int storedFormatVersion(const QSettings& settings) {
    return settings.value("formatVersion", 0).toInt();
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

void savePreferences(const Preferences& preferences, QSettings& settings) {
    if (storedFormatVersion(settings) > Preferences::kFormatVersion)
        return;
    settings.setValue("formatVersion", Preferences::kFormatVersion);
    settings.setValue("theme", preferences.theme == ThemeKind::Light ? "light" : "dark");
    settings.setValue("overlays", preferences.overlays);
    settings.setValue("outputOrder", preferences.outputOrder);
    settings.setValue("recentFiles", preferences.recentFiles);
    settings.setValue("geometry", preferences.geometry);
    settings.setValue("layout", preferences.layout);
    settings.setValue("cacheMiB", preferences.cache.mebibytes);
}

} // namespace codeclens::ui
