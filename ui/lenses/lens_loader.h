#pragma once

#include "ui/api/lens.h"

namespace codeclens::ui {

/// The folders in CODECLENS_PLUGIN_PATH, then the one beside the library that holds the window.
QStringList pluginFolders();

/// Adds the lens of each plugin in the folders. One that fails is skipped, and named in Registry::problems.
void loadLenses(const QStringList& folders, Registry& registry);

} // namespace codeclens::ui
