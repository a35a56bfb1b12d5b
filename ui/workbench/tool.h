#pragma once

#include "ui/api/registry.h"

#include <QMap>
#include <QWidget>

class QMainWindow;

namespace codeclens::ui {

class PicturePane;
class ToolPanel;

/// The values of the tools' options, by name.
using ToolOptions = QMap<QString, QString>;

/// What the window offers to the tools that are built into it.
class Desk {
public:
    enum class Menu : std::uint8_t { Export, Tools, Help };

    virtual ~Desk() = default;
    [[nodiscard]] virtual Session& session() const = 0;
    [[nodiscard]] virtual const Registry& registry() const = 0;
    [[nodiscard]] virtual QMainWindow& mainWindow() = 0;
    [[nodiscard]] virtual PicturePane& picturePane() const = 0;
    virtual QAction* addCommand(Menu menu, const QString& text, const QStringList& keys,
                                const std::function<void()>& run) = 0;

    [[nodiscard]] virtual QStringList overlays() const = 0;
    /// The panels and tools that are in front.
    [[nodiscard]] virtual QStringList frontPanels() const = 0;
    [[nodiscard]] virtual ToolOptions toolOptions() const = 0;
    // These ignore unknown names.
    virtual void setOverlays(const QStringList& names) = 0;
    virtual void showPanel(const QString& name) = 0;
    /// Each tool that is named by one of the options takes them, and comes to the front.
    virtual void applyToolOptions(const ToolOptions& options) = 0;
};

class ToolPanel : public QWidget {
public:
    /// Gets the tool's own options only; an empty value clears one. A stream need not be open. What is wrong with
    /// them goes to Activity::failed.
    virtual void applyOptions(const ToolOptions& /*options*/) {}
    /// The options that would bring the tool into its present state.
    [[nodiscard]] virtual ToolOptions options() const { return {}; }
};

/// A part of the workbench. Its panel stays hidden until it is called up, and then replaces the other tool on its side.
struct Tool {
    /// `--NAME VALUE` on the command line. Bookmarks and lessons use the name too, so it never changes.
    struct Option {
        QString name;
        QString valueName;
        QString help;
    };

    QString name; ///< For --panel.
    QString title;
    QString key;
    Panel::Side side = Panel::Side::Bottom;
    std::vector<Option> options;
    /// Called once, before a file is open.
    std::function<ToolPanel*(Desk&)> create;
};

} // namespace codeclens::ui
