#pragma once

#include <QStringList>

#include <vector>

class QMainWindow;

namespace codeclens::ui {

struct Shortcut {
    QString group;
    QStringList keys; ///< Or a gesture of the mouse.
    QString meaning;
};

/// Every key of the window, group by group: those of its menus, and those that panels and tools have bound.
std::vector<Shortcut> shortcutsOf(const QMainWindow& window);
void showShortcuts(QMainWindow& window);

} // namespace codeclens::ui
