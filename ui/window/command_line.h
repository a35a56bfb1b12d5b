#pragma once

#include "ui/api/theme.h"
#include "ui/window/cache_size.h"
#include "ui/workbench/tool.h"

#include <QStringList>

#include <stdexcept>

namespace codeclens::ui {

struct Options {
    std::optional<QString> file;
    std::optional<PictureIndex> picture;
    std::optional<QStringList> overlays;
    std::optional<Point> select;
    QStringList panels;
    std::optional<ThemeKind> theme;
    std::optional<QString> screenshot;
    bool help = false;
    bool version = false;
    OpenOptions opening;
    ToolOptions tools;
    std::optional<CacheSize> cache;
};

/// A wrong call. The message says what would be right.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// `arguments` starts with the program's name. Throws UsageError.
Options parseCommandLine(const QStringList& arguments, const Registry& registry);
QString helpText(const Registry& registry);

} // namespace codeclens::ui
