#include "ui/window/shortcuts.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QDialog>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QShortcut>
#include <QTextBrowser>

namespace codeclens::ui {

namespace {

/// Keys that are handled as events, or bound without a text, or by panels that are only made when first shown.
std::vector<Shortcut> undeclaredShortcuts() {
    const QString picture = "In the picture or the timeline";
    return {{picture, {"Left", "Right"}, "Previous or next picture"},
            {picture, {"PgUp", "PgDown"}, "Ten pictures back or on"},
            {picture, {"Home", "End"}, "First or last picture"},
            {picture, {"Shift+arrow"}, "Select the neighbouring block"},
            {picture, {"Shift+click"}, "Select a chroma block"},
            {picture, {"Wheel", "drag"}, "Zoom, pan"},
            {picture, {"Double click"}, "Whole picture or selected block"},
            {"Anywhere", {"Esc"}, "Cancel work, and go to the picture"},
            {"Anywhere", {"Ctrl+T"}, "Choose among several video tracks"},
            {"In a drawing or a plot", {"Arrows", "Enter"}, "Point, click"},
            {"In a drawing or a plot", {"PgUp", "PgDown"}, "Zoom a plot"},
            {"Lenses", {"F3"}, "Next block that uses the lens's tool"},
            {"Lenses", {"[", "]"}, "Previous or next bin, in the stepper"},
            {"In Replay", {"PgUp", "PgDown"}, "Ten steps back or on"},
            {"In Replay", {"Return", "Enter"}, "Play or pause"},
            {"Compare", {"Shift+F7", "F7"}, "Previous or next block that differs"}};
}

void addShortcut(std::vector<Shortcut>& list, const QString& group, const QList<QKeySequence>& sequences,
                 const QString& meaning) {
    QStringList keys;
    for (const QKeySequence& sequence : sequences) {
        if (!sequence.isEmpty())
            keys.append(sequence.toString());
    }
    if (!keys.isEmpty() && !meaning.isEmpty())
        list.push_back({group, keys, meaning});
}

void addMenuShortcuts(std::vector<Shortcut>& list, const QString& group, const QMenu& menu, const QString& prefix) {
    for (const QAction* action : menu.actions()) {
        const QString text = prefix + action->text().remove('&').remove("...");
        if (action->menu())
            addMenuShortcuts(list, group, *action->menu(), text + ": ");
        else
            addShortcut(list, group, action->shortcuts(), text);
    }
}

void addToolShortcuts(std::vector<Shortcut>& list, const QDockWidget& dock) {
    const QString group = dock.windowTitle();
    const auto meaningOf = [](const QString& toolTip, QString text) {
        return toolTip.isEmpty() || Qt::mightBeRichText(toolTip) ? text.remove('&') : toolTip.section(" (", 0, 0);
    };
    for (const auto* button : dock.findChildren<QAbstractButton*>())
        addShortcut(list, group, {button->shortcut()}, meaningOf(button->toolTip(), button->text()));
    for (const auto* action : dock.findChildren<QAction*>())
        addShortcut(list, group, action->shortcuts(), meaningOf(action->toolTip(), action->text()));
    for (const auto* shortcut : dock.findChildren<QShortcut*>())
        addShortcut(list, group, shortcut->keys(), shortcut->whatsThis());
}

/// Three columns, which break between groups.
QString shortcutsHtml(const std::vector<Shortcut>& list) {
    const QString column = "<td width='33%' valign=top><table cellpadding=1>";
    QString html = "<table width='100%'><tr>" + column;
    std::size_t columns = 1;
    for (std::size_t i = 0; i < list.size(); ++i) {
        if (i == 0 || list[i].group != list[i - 1].group) {
            const auto length = std::size_t(std::ranges::count(list, list[i].group, &Shortcut::group));
            if (3 * (i + length / 2) > columns * list.size()) {
                html += "</table></td>" + column;
                ++columns;
            }
            html += "<tr><td colspan=2 style='padding-top:8px'><b>" + list[i].group.toHtmlEscaped() + "</b></td></tr>";
        }
        html += QString("<tr><td width=110>%1</td><td>%2</td></tr>")
                    .arg(list[i].keys.join(", ").toHtmlEscaped(), list[i].meaning.toHtmlEscaped());
    }
    return html + "</table></td></tr></table>";
}

} // namespace

std::vector<Shortcut> shortcutsOf(const QMainWindow& window) {
    std::vector<Shortcut> list = undeclaredShortcuts();
    for (const QAction* menu : window.menuBar()->actions())
        addMenuShortcuts(list, menu->iconText(), *menu->menu(), {});
    for (const auto* dock : window.findChildren<QDockWidget*>()) {
        if (dock->objectName().endsWith("Tool"))
            addToolShortcuts(list, *dock);
    }
    return list;
}

void showShortcuts(QMainWindow& window) {
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Keys");
    auto* text = new QTextBrowser;
    text->setObjectName("keyList");
    text->document()->setDocumentMargin(10);
    text->setHtml(shortcutsHtml(shortcutsOf(window)));
    (new QVBoxLayout(dialog))->addWidget(text);
    dialog->resize(QSize(1140, 820).boundedTo(window.size()));
    dialog->show();
}

} // namespace codeclens::ui
