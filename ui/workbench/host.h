#pragma once

#include "ui/workbench/tool.h"

namespace codeclens::ui {

/// The desk as those need it that arrange the whole window: bookmarks, lessons and the start page.
class Host : public Desk {
public:
    /// A stream, or a file of bookmarks.
    virtual void openFile(const QString& path) = 0;
    virtual void openWithDialog() = 0;
    /// Latest first.
    [[nodiscard]] virtual QStringList recentFiles() const = 0;
    virtual void addRecentFile(const QString& path) = 0;

    /// The content of a panel or a tool, or null for an unknown name.
    [[nodiscard]] virtual QWidget* panel(const QString& name) const = 0;
    /// In front or not.
    [[nodiscard]] virtual QStringList openTools() const = 0;
    virtual void closeTool(const QString& name) = 0;
};

/// Whether a tool leads through views. Such a one stays in sight beside the panels, and is itself no part of a view.
bool isGuide(const QString& tool);

inline Host& hostOf(Desk& desk) {
    return dynamic_cast<Host&>(desk);
}

} // namespace codeclens::ui
