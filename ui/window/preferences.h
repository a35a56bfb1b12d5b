#pragma once

#include "ui/api/theme.h"
#include "ui/window/cache_size.h"

#include <QStringList>

class QSettings;

namespace codeclens::ui {

/// What the window remembers from one run to the next.
struct Preferences {
    static constexpr int kFormatVersion = 1;
    static constexpr int kMostRecentFiles = 10;

    ThemeKind theme = ThemeKind::Dark;
    QStringList overlays{"blocks"};
    bool outputOrder = false;
    QStringList recentFiles; ///< Latest first.
    QByteArray geometry;
    QByteArray layout;
    CacheSize cache;
};

/// Settings that a later release wrote, in a format that this one does not know, give the defaults.
Preferences loadPreferences(const QSettings& settings);
/// Leaves the settings of a later format as they are.
/// False where the file cannot be written; it is then as it was.
bool savePreferences(const Preferences& preferences, QSettings& settings);

} // namespace codeclens::ui
