#pragma once

#include <QWidget>

namespace codeclens::ui {

/// Frames the widget that the keyboard went to, and lets Space work it. After a click, Space still plays.
void addKeyboardFocus(QWidget& window);

/// For Tab. Qt's own would stop in the panels behind the front tabs, and leap over controls to a panel's focus proxy.
bool focusNextInSight(QWidget& window, bool forwards);

/// Also where the widget lies in a floating panel, or the focus does.
void giveFocus(QWidget& widget, Qt::FocusReason reason = Qt::ShortcutFocusReason);

} // namespace codeclens::ui
